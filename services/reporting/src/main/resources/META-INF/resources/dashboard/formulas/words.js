// Finds the words of a formula. Only the server parses one or works it out.
import { isBuiltIn } from "./names.js";

/** @typedef {{from: number, to: number}} Span */

const TOKEN = /(?<text>'(?:[^']|'')*'?)|[\d.]+(?:e[-+]?\d+)?%?|(?<name>[\p{L}_][\p{L}\p{N}_]*)|\S/giu;

/** @param {string} formula */
const tokensOf = (formula) =>
  [...formula.matchAll(TOKEN)].map(({ 0: written, index, groups }) => ({
    written,
    from: index,
    to: index + written.length,
    isName: Boolean(groups?.name),
    isText: Boolean(groups?.text),
  }));

/**
 * The names that a formula reads, without those that it calls.
 * @param {string} formula
 */
export const namesIn = (formula) =>
  tokensOf(formula)
    .filter((token, index, all) => token.isName && all[index + 1]?.written !== "(")
    .map((token) => token.written);

/**
 * Each name once, as it is first spelt, since letter case does not count.
 * @param {string[]} names
 */
export const distinct = (names) => names.filter((name, index) => names.findIndex(sameName(name)) === index);

/** @type {(name: string) => (other: string) => boolean} */
export const sameName = (name) => (other) => other.toLowerCase() === name.toLowerCase();

/** @param {string[]} formulas */
export const attributesIn = (formulas) => distinct(formulas.flatMap(namesIn).filter((name) => !isBuiltIn(name)));

/**
 * The name that is being typed at the caret, which is empty between words. There is none within a text or a number.
 * @type {(formula: string, caret: number) => Span | undefined}
 */
export function nameAt(formula, caret) {
  const token = tokensOf(formula).find(({ from, to }) => from < caret && caret <= to);
  if (token?.isName) return { from: token.from, to: token.to };
  return token && (token.isText || /^[\d.]/.test(token.written)) ? undefined : { from: caret, to: caret };
}

/**
 * What the server's refusal of a formula says: the word that it points at, the name that it suggests, and whether the
 * fault is only one policy's.
 * @param {string} formula
 * @param {string} message
 */
export function faultIn(formula, message) {
  // The formula is quoted first, and its own texts could hold any of these words.
  const forPolicy = /^the formula ".*" (fails in month \d+ .*)/s.exec(message)?.[1];
  const cause = forPolicy ?? message;
  const character = /at character (\d+): /.exec(cause)?.[1];
  const from = Math.min(Number(character) - 1, formula.length);
  const to = tokensOf(formula).find((token) => token.from <= from && from < token.to)?.to ?? from;
  return {
    cause,
    ofPolicy: forPolicy !== undefined,
    place: character ? { from, to } : undefined,
    nearest: /the nearest known name is (\S+)$/.exec(cause)?.[1],
  };
}
