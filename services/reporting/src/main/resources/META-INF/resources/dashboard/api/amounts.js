const STRING = /"(?:[^"\\]|\\.)*"/.source;
/** Passed over whole: an attribute is no amount, and must not turn from a number into a text or back. */
const ATTRIBUTES = `"attributes":\\s*\\{(?:${STRING}|[^"}])*\\}`;
const STRING_OR_NUMBER = new RegExp(`${ATTRIBUTES}|${STRING}|-?\\d[\\d.eE+-]*`, "g");
const KEPT_AMOUNT = new RegExp(
  `${ATTRIBUTES}|("(?:sumAssured|annualPremium|indexAtIssue)":)"(\\d{14,}(?:\\.\\d+)?)"|${STRING}`,
  "g",
);
const TOO_LONG_FOR_CENTS = /^-?\d{14,}(\.\d+)?$/;

/**
 * As JSON.parse, but a number so large that a double could lose its cents stays a decimal string.
 * @param {string} text
 */
export function parseKeepingAmounts(text) {
  if (!/\d{14}/.test(text)) return JSON.parse(text);
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (TOO_LONG_FOR_CENTS.test(token) ? `"${token}"` : token)));
}

/**
 * As JSON.stringify, but a policy's amount that was kept as a string is a number again, with all its digits.
 * @param {unknown} value
 */
export const stringifyKeepingAmounts = (value) =>
  JSON.stringify(value)?.replace(KEPT_AMOUNT, (token, field, digits) => (field ? field + digits : token));

/** @param {Amount} amount */
function cents(amount) {
  const [whole, fraction = ""] = (typeof amount === "number" ? amount.toFixed(2) : amount).split(".");
  return BigInt(whole + fraction.padEnd(2, "0").slice(0, 2));
}

/**
 * The exact difference of two amounts of the book.
 * @param {Amount} to
 * @param {Amount} from
 */
export function difference(to, from) {
  const change = cents(to) - cents(from);
  const digits = String(change < 0n ? -change : change).padStart(3, "0");
  return `${change < 0n ? "-" : ""}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
