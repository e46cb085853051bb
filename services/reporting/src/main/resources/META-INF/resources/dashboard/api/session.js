import { t } from "../language/translate.js";
import { redraw } from "../shell/redraw.js";
import { get } from "./client.js";
import {
  borrowFromOtherTabs,
  forgetInEveryTab,
  onCredentialsEnded,
  storeCredentials,
  storedCredentials,
} from "./credentials.js";
import { beginSignIn, endSession, finishSignIn } from "./oidc.js";
import { Problem } from "./problem.js";

/** @type {{resuming: boolean, user?: User, provider?: Provider, error?: Problem}} */
export const session = { resuming: true };

/**
 * Only decides what to offer: the services enforce the roles.
 * @param {Role} role
 */
export const hasRole = (role) => session.user?.roles.includes(role) ?? false;

/** Moves the token of the link that `up` prints out of the address bar and the history. */
export function takeTokenFromAddress() {
  const token = /^#token=([^&]+)/.exec(location.hash)?.[1];
  if (token) {
    storeCredentials({ accessToken: decodeURIComponent(token) });
    history.replaceState(null, "", "/#/");
  }
  return Boolean(token);
}

/** @param {() => Promise<void>} step */
async function attempt(step) {
  session.error = undefined;
  try {
    await step();
  } catch (thrown) {
    session.error ??= Problem.from(thrown);
  }
  session.resuming = false;
  redraw();
}

export const resumeSession = () =>
  attempt(async () => {
    session.provider = (await get("/sign-in")).oidc;
    const fromProvider = await finishSignIn(Boolean(storedCredentials()));
    if (fromProvider) storeCredentials(fromProvider);
    if (!storedCredentials()) await borrowFromOtherTabs();
    if (storedCredentials()) session.user = await get("/me");
  });

/** @param {string} accessToken */
export function signInWithToken(accessToken) {
  storeCredentials({ accessToken });
  return resumeSession();
}

export const signInWithProvider = () => attempt(async () => session.provider && beginSignIn(session.provider));

export function signOut() {
  const idToken = storedCredentials()?.idToken;
  forgetInEveryTab();
  if (idToken && session.provider) endSession(session.provider, idToken);
}

onCredentialsEnded((wasRefused) => {
  session.user = undefined;
  session.error = wasRefused ? new Problem(t("The token is wrong, expired or revoked. Sign in again.")) : undefined;
  redraw();
});
