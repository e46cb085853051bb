// Sign-in at a company's provider: the authorization code flow with PKCE (RFC 7636), as a public client. The page
// trusts no token itself; the services check the access token, and say who the user is.
import { t } from "../language/translate.js";
import { Problem } from "./problem.js";

const KEY = "cadangan.sign-in";

const redirectUri = () => `${location.origin}/`;

/** @param {Uint8Array} bytes */
const base64Url = (bytes) =>
  btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");

const randomText = () => base64Url(crypto.getRandomValues(new Uint8Array(32)));

/** @param {string} reason */
const failure = (reason) => new Problem(t("Signing in with the company account failed: {reason}", { reason }));

/**
 * @param {string} url
 * @param {RequestInit} [request]
 */
async function askProvider(url, request) {
  const response = await fetch(url, request).catch(() => {
    throw failure(t("{url} cannot be reached, or does not allow this site.", { url }));
  });
  const body = await response.json().catch(() => ({}));
  if (!response.ok) throw failure(body.error_description ?? body.error ?? `HTTP ${response.status}`);
  return body;
}

/**
 * @param {string} endpoint
 * @param {Record<string, string>} parameters
 */
function leaveFor(endpoint, parameters) {
  const url = new URL(endpoint);
  Object.entries(parameters).forEach(([name, value]) => url.searchParams.set(name, value));
  location.assign(url);
}

/**
 * Leaves the page for the provider's.
 * @param {Provider} provider
 */
export async function beginSignIn({ clientId, scopes, audience, authorizationEndpoint, tokenEndpoint }) {
  if (!isSecureContext) throw failure(t("the dashboard must be served over HTTPS."));
  const attempt = { state: randomText(), verifier: randomText(), clientId, tokenEndpoint, returnTo: location.hash };
  const challenge = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(attempt.verifier));
  sessionStorage.setItem(KEY, JSON.stringify(attempt));
  leaveFor(authorizationEndpoint, {
    response_type: "code",
    client_id: clientId,
    redirect_uri: redirectUri(),
    scope: scopes,
    state: attempt.state,
    code_challenge: base64Url(new Uint8Array(challenge)),
    code_challenge_method: "S256",
    audience,
  });
}

/**
 * If the provider has just sent the user back, clears its answer from the address and redeems the code.
 * @param {boolean} isSignedIn Back can lead such a user to the provider's page, whose second answer is then ignored
 */
export async function finishSignIn(isSignedIn) {
  const answer = Object.fromEntries(new URLSearchParams(location.search));
  if (!answer.code && !answer.error) return undefined;
  const attempt = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  sessionStorage.removeItem(KEY);
  history.replaceState(null, "", `/${attempt?.returnTo ?? ""}`);
  if (!attempt || attempt.state !== answer.state) {
    if (isSignedIn) return undefined;
    throw failure(t("it was not started in this tab."));
  }
  if (answer.error) throw failure(answer.error_description ?? answer.error);
  return redeem(attempt, {
    grant_type: "authorization_code",
    code: answer.code,
    redirect_uri: redirectUri(),
    code_verifier: attempt.verifier,
  });
}

/**
 * Ends the session at the provider too, or its next sign-in would need no password.
 * @param {Provider} provider
 * @param {string} idToken
 */
export function endSession({ endSessionEndpoint, clientId }, idToken) {
  if (endSessionEndpoint)
    leaveFor(endSessionEndpoint, {
      client_id: clientId,
      id_token_hint: idToken,
      post_logout_redirect_uri: redirectUri(),
    });
}

/** @param {Renewal} renewal */
export const renew = (renewal) => redeem(renewal, { grant_type: "refresh_token", refresh_token: renewal.refreshToken });

/**
 * @param {{tokenEndpoint: string, clientId: string}} client
 * @param {Record<string, string>} grant
 * @returns {Promise<Credentials>}
 */
async function redeem({ tokenEndpoint, clientId }, grant) {
  const tokens = await askProvider(tokenEndpoint, {
    method: "POST",
    body: new URLSearchParams({ ...grant, client_id: clientId }),
  });
  const refreshToken = tokens.refresh_token ?? grant.refresh_token;
  const expiresAt = Date.now() + tokens.expires_in * 1000;
  return {
    accessToken: tokens.access_token,
    idToken: tokens.id_token,
    renewal: refreshToken && tokens.expires_in ? { tokenEndpoint, clientId, refreshToken, expiresAt } : undefined,
  };
}
