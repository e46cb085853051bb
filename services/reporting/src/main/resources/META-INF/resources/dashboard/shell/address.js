import { redraw } from "./redraw.js";

/** @typedef {Record<string, string | number | boolean | null | undefined>} Parameters */

/**
 * A template tag for paths, in which each value is one encoded segment.
 * @param {TemplateStringsArray} parts
 * @param {...(string | number)} values
 */
export const path = (parts, ...values) => String.raw(parts, ...values.map(encodeURIComponent));

/**
 * Leaves out the parameters that have no value.
 * @param {string} base
 * @param {Parameters} parameters
 */
export function withQuery(base, parameters) {
  const given = Object.entries(parameters).filter(([, value]) => value != null && value !== "");
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${base}${base.includes("?") ? "&" : "?"}${query}` : base;
}

export const currentPath = () => location.hash.slice(1).split("?")[0] || "/";

/** @returns {Record<string, string | undefined>} */
export const currentQuery = () => Object.fromEntries(new URLSearchParams(/\?(.*)/.exec(location.hash)?.[1]));

/**
 * The address of this screen with some parameters changed.
 * @param {Parameters} changes
 */
export const here = (changes) => withQuery(`#${currentPath()}`, { ...currentQuery(), ...changes });

/** @param {string} address */
export function go(address) {
  location.hash = address;
  redraw();
}

/**
 * Changes a filter or a choice, without a step in the browser's history.
 * @param {Parameters} changes
 */
export function refine(changes) {
  history.replaceState(null, "", here(changes));
  redraw();
}
