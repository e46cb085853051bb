import { BENEFIT_VALUES, FUNCTIONS, VALUES } from "./names.js";

/**
 * @typedef {object} Suggestion
 * @property {string} name
 * @property {Phrase} meaning
 * @property {string} [parameters] of a function or a lookup
 */

/**
 * What a document adds to the names of the language.
 * @typedef {{lookups: {name: string, keys: string[]}[], attributes: string[]}} OwnNames
 */

/**
 * Every name that a formula may use in its place.
 * @type {(own: OwnNames, inBenefit: boolean) => Suggestion[]}
 */
export const vocabulary = ({ lookups, attributes }, inBenefit) => [
  ...Object.entries({ ...VALUES, ...(inBenefit ? BENEFIT_VALUES : {}) }).map(([name, meaning]) => ({ name, meaning })),
  ...attributes.map((name) => ({ name, meaning: /** @type {const} */ ("Attribute") })),
  ...lookups.map(({ name, keys }) => ({ name, meaning: /** @type {const} */ ("Lookup"), parameters: keys.join(", ") })),
  ...Object.entries(FUNCTIONS).map(([name, [parameters, meaning]]) => ({ name, meaning, parameters })),
];

/**
 * The names that hold what was typed: first those that begin with it, the shortest foremost.
 * @type {(names: Suggestion[], typed: string) => Suggestion[]}
 */
export function matching(names, typed) {
  const wanted = typed.toLowerCase();
  /** @param {Suggestion} suggestion */
  const rank = ({ name }) => (wanted && name.toLowerCase().startsWith(wanted) ? name.length : Number.MAX_SAFE_INTEGER);
  return names.filter(({ name }) => name.toLowerCase().includes(wanted)).sort((one, other) => rank(one) - rank(other));
}

/**
 * A formula with a name put in place of a word, and where the caret then stands: between the brackets of a call.
 * @param {string} formula
 * @param {import("./words.js").Span} word
 * @param {{name: string, parameters?: string}} suggestion
 */
export function completed(formula, { from, to }, { name, parameters }) {
  const rest = formula.slice(to);
  const brackets = parameters !== undefined && !rest.trimStart().startsWith("(") ? "()" : "";
  return {
    text: formula.slice(0, from) + name + brackets + rest,
    caret: from + name.length + (brackets ? 1 : 0),
  };
}
