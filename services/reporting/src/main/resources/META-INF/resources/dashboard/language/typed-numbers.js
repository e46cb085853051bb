/**
 * What a field holds. Only an amount may group its thousands, so that 5.125 typed as a rate is never 5125.
 * @typedef {"amount" | "percent" | "number" | "integer"} NumberKind
 */

/**
 * The value of what was typed, or NaN. A percentage gives its fraction.
 * @param {string} text
 * @param {NumberKind} kind
 * @param {string} language
 */
export function readNumber(text, kind, language) {
  let plain = text.trim().replace(kind === "percent" ? /\s*%$/ : /^Rp\s*/i, "");
  const [grouped, mark] =
    language === "id" ? [/^-?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/, "."] : [/^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/, ","];
  if (kind === "amount" && grouped.test(plain)) plain = plain.replaceAll(mark, "");
  if (language === "id") plain = plain.replace(",", ".");
  const [, digits, exponent = "0"] = /^([-+]?(?:\d+\.?\d*|\.\d+))(?:e([-+]?\d{1,2}))?$/i.exec(plain) ?? [];
  // Moving the exponent gives 0.0575 for 5.75%, where dividing by 100 can leave a stray last digit.
  const value = Number(`${digits}e${Number(exponent) - (kind === "percent" ? 2 : 0)}`);
  return kind === "integer" && !Number.isInteger(value) ? NaN : value;
}

/**
 * Entries are set apart by semicolons or white space, so a row or a column of a spreadsheet can be pasted.
 * @param {string} text
 * @param {NumberKind} kind
 * @param {string} language
 */
export function readNumbers(text, kind, language) {
  return text
    .split(/,?[;\s]+/)
    .filter(Boolean)
    .map((entry) => readNumber(entry, kind, language));
}

/**
 * @param {number} value
 * @param {NumberKind} kind
 * @param {string} language
 */
export function writeNumber(value, kind, language) {
  const shown = kind === "percent" ? value * 100 : value;
  return shown.toLocaleString(language, { maximumSignificantDigits: 15, useGrouping: kind === "amount" });
}

/**
 * An attribute as it was typed: a number, a percentage, or else a text. Single quotes make a text of `'007'`.
 * @param {string} text
 * @param {string} language
 */
export function readNumberOrText(text, language) {
  const plain = text.trim();
  const number = readNumber(plain, plain.endsWith("%") ? "percent" : "amount", language);
  return Number.isNaN(number) ? (/^'(.*)'$/s.exec(plain)?.[1] ?? plain) : number;
}

/**
 * @param {number | string} value
 * @param {string} language
 */
export function writeNumberOrText(value, language) {
  if (typeof value === "number")
    return value.toLocaleString(language, { maximumSignificantDigits: 17, useGrouping: Math.abs(value) >= 10_000 });
  return value && readNumberOrText(value, language) === value ? value : `'${value}'`;
}
