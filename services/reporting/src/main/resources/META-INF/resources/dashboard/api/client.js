import { t } from "../language/translate.js";
import { withQuery } from "../shell/address.js";
import { parseKeepingAmounts, stringifyKeepingAmounts } from "./amounts.js";
import { accessToken, refused } from "./credentials.js";
import { Problem } from "./problem.js";

/**
 * Calls the public API, and throws a Problem for any refusal.
 * @param {string} method
 * @param {string} path under /api/v1
 * @param {{body?: unknown, signal?: AbortSignal}} [options] a body is a file, or a value to be sent as JSON
 */
export async function send(method, path, { body, signal } = {}) {
  const token = await accessToken();
  const headers = new Headers(token ? { Authorization: `Bearer ${token}` } : {});
  if (body !== undefined)
    headers.set("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");
  const content = body instanceof Blob ? body : stringifyKeepingAmounts(body);
  const response = await fetch(`/api/v1${path}`, { method, headers, body: content, signal, cache: "no-store" }).catch(
    () => {
      throw new Problem(t("The platform cannot be reached. Check that it is running, then try again."));
    },
  );
  if (response.ok) return response;
  if (response.status === 401) refused(token);
  throw await Problem.of(response);
}

/** In these, a large number must stay a number: a text would be sent back as a formula. */
const DOCUMENTS = /\/api\/v1\/(products|bases|lookups)\b/;

/** @type {(response: Response) => Promise<any>} */
const json = async (response) =>
  DOCUMENTS.test(response.url) ? response.json() : parseKeepingAmounts(await response.text());

/** @param {string} path */
export const get = (path) => send("GET", path).then(json);

/** @type {(path: string, body: unknown) => Promise<any>} */
export const post = (path, body) => send("POST", path, { body }).then(json);

/** @type {(path: string, body: unknown) => Promise<any>} */
export const put = (path, body) => send("PUT", path, { body }).then(json);

/**
 * Every item of a list that is short by nature, such as the products.
 * @param {string} path
 */
export async function getAll(path) {
  const items = [];
  let after = null;
  do {
    /** @type {Page<any>} */
    const page = await get(withQuery(path, { limit: 500, after }));
    items.push(...page.items);
    after = page.next;
  } while (after);
  return items;
}

/**
 * Saves an answer as a file, once it is ready. A plain link could not carry the token.
 * @param {string} path
 * @param {string} fileName
 * @param {unknown} [body] makes it a POST
 */
export async function download(path, fileName, body) {
  const ask = () => send(body === undefined ? "GET" : "POST", path, { body });
  let response = await ask();
  while (response.status === 202) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    response = await ask();
  }
  save(await response.blob(), fileName);
}

/**
 * @param {Blob} content
 * @param {string} fileName
 */
export function save(content, fileName) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
