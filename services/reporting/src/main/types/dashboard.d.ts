/** English text that has a translation. */
type Phrase = keyof typeof import("../resources/META-INF/resources/dashboard/language/indonesian.js").indonesian;

type Renewal = { tokenEndpoint: string; clientId: string; refreshToken: string; expiresAt: number };

/** `idToken` is kept only to tell the provider whom to sign out. */
type Credentials = { accessToken: string; idToken?: string; renewal?: Renewal };
