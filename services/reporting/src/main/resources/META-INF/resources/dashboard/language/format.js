import { locale } from "./translate.js";

const ABSENT = "–";

/** @type {Map<string, Intl.NumberFormat>} */
const formats = new Map();

/**
 * Intl reads a decimal string digit for digit, which keeps an amount past 2^53 exact.
 * @param {Amount | null | undefined} value
 * @param {Intl.NumberFormatOptions} options
 */
function formatted(value, options) {
  if (value == null) return ABSENT;
  const key = locale() + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(locale(), { signDisplay: "negative", ...options });
  formats.set(key, format);
  return format.format(/** @type {number} */ (value));
}

/** @param {number} digits */
const fixed = (digits) => ({ minimumFractionDigits: digits, maximumFractionDigits: digits });

/**
 * Rupiah are shown whole, and other currencies to the cent.
 * @param {string} currency
 */
const digitsOf = (currency) => fixed(currency === "IDR" ? 0 : 2);

/**
 * Only the rupiah gets a symbol: "$" would not tell one dollar from another.
 * @param {string} currency
 * @returns {Intl.NumberFormatOptions}
 */
const inCurrency = (currency) => ({
  style: "currency",
  currency,
  currencyDisplay: currency === "IDR" ? "narrowSymbol" : "code",
  ...digitsOf(currency),
});

/** @type {(value: Amount | null | undefined, currency: string) => string} */
export const money = (value, currency) => formatted(value, inCurrency(currency));

/** @type {(value: Amount | null | undefined, currency: string) => string} */
export const moneyChange = (value, currency) =>
  formatted(value, { ...inCurrency(currency), signDisplay: "exceptZero" });

/** @type {(value: Amount | null | undefined, currency: string) => string} */
export const moneyToTheCent = (value, currency) => formatted(value, { ...inCurrency(currency), ...fixed(2) });

/**
 * Money without its currency, for a table that names it once.
 * @type {(value: Amount | null | undefined, currency: string) => string}
 */
export const amount = (value, currency) => formatted(value, digitsOf(currency));

/** @type {(value: Amount | null | undefined) => string} */
export const count = (value) => formatted(value, fixed(0));

/** @type {(value: Amount | null | undefined, digits: number) => string} */
export const decimal = (value, digits) => formatted(value, fixed(digits));

/** @type {(value: Amount | null | undefined, digits?: number) => string} */
export const significant = (value, digits = 6) => formatted(value, { maximumSignificantDigits: digits });

/**
 * An attribute, a lookup's cell or a value in a formula. Four digits are not grouped, since they may be a year.
 * @type {(value: number | string | undefined) => string}
 */
export const numberOrText = (value) =>
  typeof value === "string" ? value : formatted(value, { maximumSignificantDigits: 12, useGrouping: "min2" });

/**
 * For axes: 1.2bn, or 1,2 M.
 * @type {(value: Amount) => string}
 */
export const short = (value) => formatted(value, { notation: "compact", maximumSignificantDigits: 7 });

/**
 * For a label on a bar. Three decimals would look like thousands in the other language.
 * @type {(value: Amount) => string}
 */
export const rough = (value) => formatted(value, { notation: "compact", maximumFractionDigits: 2 });

/** @type {(value: number | null | undefined, digits?: number, fewestDigits?: number) => string} */
export const percent = (value, digits = 4, fewestDigits = 0) =>
  formatted(value, { style: "percent", minimumFractionDigits: fewestDigits, maximumFractionDigits: digits });

/** @type {(change: Amount, base: Amount) => string} */
export const percentChange = (change, base) =>
  formatted(Number(base) ? Number(change) / Math.abs(Number(base)) : null, {
    style: "percent",
    signDisplay: "exceptZero",
    ...fixed(2),
  });

/**
 * A calendar date, which is the same in every time zone.
 * @type {(iso: string | undefined) => string}
 */
export const date = (iso) =>
  iso ? new Date(iso).toLocaleDateString(locale(), { dateStyle: "medium", timeZone: "UTC" }) : ABSENT;

/** @type {(iso: string | undefined) => string} */
export const instant = (iso) =>
  iso ? new Date(iso).toLocaleString(locale(), { dateStyle: "medium", timeStyle: "short" }) : ABSENT;
