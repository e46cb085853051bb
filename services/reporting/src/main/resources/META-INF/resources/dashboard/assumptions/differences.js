/**
 * A document as its leaves by path. A list of numbers is one leaf, but a table's rates are one for each age, and a
 * lookup's values one for each row.
 * @param {any} value
 * @param {string} field
 * @returns {[string, unknown][]}
 */
function leaves(value, field) {
  if (value == null) return [];
  if (typeof value !== "object" || typeof value[0] === "number") return [[field, value]];
  if (Array.isArray(value)) return value.flatMap((item, index) => leaves(item, `${field}[${index}]`));
  const byAge = value.ultimate ?? value.rates;
  if (Array.isArray(byAge)) {
    return [
      ...byAge.flatMap((rates, index) => leaves(rates, `${field}.q(${value.firstAge + index})`)),
      ...leaves(value.select, `${field}.select`),
    ];
  }
  const under = field ? `${field}.` : "";
  if (Array.isArray(value.rows)) return lookupLeaves(value).map(([name, leaf]) => [under + name, leaf]);
  return Object.entries(value).flatMap(([name, child]) => leaves(child, under + name));
}

/** @type {(lookup: Lookup) => [string, unknown][]} */
const lookupLeaves = ({ keys, bands, rows }) => [
  ["keys", keys.join(", ")],
  ["bands", bands?.join(", ") || undefined],
  ...rows.map((row) => /** @type {[string, unknown]} */ ([`(${row.slice(0, -1).join(", ")})`, row.at(-1)])),
];

/**
 * A list of one is the same as its number, but the text "1" is not.
 * @param {unknown} leaf
 */
const spelling = (leaf) => JSON.stringify([leaf].flat());

/**
 * The fields in which two documents differ.
 * @param {object} before
 * @param {object} after
 * @returns {FieldChange[]}
 */
export function differences(before, after) {
  const [old, current] = [new Map(leaves(before, "")), new Map(leaves(after, ""))];
  return [...new Set([...old.keys(), ...current.keys()])]
    .map((field) => ({ field, from: old.get(field), to: current.get(field) }))
    .filter(({ from, to }) => from !== to && spelling(from) !== spelling(to));
}
