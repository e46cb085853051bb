import { BUILT_IN_TABLE, METHODS } from "../api/constants.js";
import { readNumberOrText, writeNumberOrText } from "../language/typed-numbers.js";

/** Marks a product or a basis that is one of the examples, not a stored one. No stored name has an at sign. */
export const EXAMPLE = "example@";

/** In years, in months and to an age. */
export const TERMS = ["termYears", "termMonths", "termToAge"];
export const PREMIUM_TERMS = ["premiumYears", "premiumMonths", "premiumToAge"];

const FIRST_CASE = {
  product: `${EXAMPLE}DWIGUNA`,
  sex: "MALE",
  age: 35,
  sumAssured: 100_000_000,
  termYears: 20,
  table: BUILT_IN_TABLE,
  interest: 0.0575,
  zillmerRate: 0.02,
};
const TEXTS = [
  "product",
  "sex",
  "sex2",
  "premiumFrequency",
  "basis",
  "table",
  "fractionalAges",
  "issueDate",
  "valuationDate",
];
const POLICY_NUMBERS = ["sumAssured", ...TERMS, ...PREMIUM_TERMS, "annualPremium", "indexAtIssue", "count"];
const NUMBERS = [
  ...["age", "mortalityFactor", "extraRate"].flatMap((name) => [name, `${name}2`]),
  ...POLICY_NUMBERS,
  "multiplier",
  "interest",
  "zillmerRate",
  "zillmerYears",
];
const ATTRIBUTE = "attributes.";

/** An issue date for a policy whose formulas may ask for the calendar year. */
export const today = () => new Date().toISOString().slice(0, 10);

/**
 * The inputs are kept in the address, so that a calculation can be sent to someone.
 * @param {Record<string, string | undefined>} query
 * @returns {Record<string, any>}
 */
export function inputsOf(query) {
  // With no prototype, an attribute may be called `constructor`.
  const attributes = Object.create(null);
  if (!query.product) return { ...FIRST_CASE, attributes };
  for (const [name, text = ""] of Object.entries(query)) {
    if (name.startsWith(ATTRIBUTE)) attributes[name.slice(ATTRIBUTE.length)] = readNumberOrText(text, "en");
  }
  const numbers = NUMBERS.filter((name) => query[name] && Number.isFinite(Number(query[name])));
  return Object.fromEntries([
    ...TEXTS.map((name) => [name, query[name]]),
    ...numbers.map((name) => [name, Number(query[name])]),
    ["attributes", attributes],
  ]);
}

/**
 * The parameters of the address for these inputs. Those that were emptied are there with no value, to clear them.
 * @param {Record<string, any>} inputs
 * @param {Record<string, string | undefined>} query the address as it is
 * @returns {import("../shell/address.js").Parameters}
 */
export const parametersOf = (inputs, query) =>
  Object.fromEntries([
    ...Object.keys(query).flatMap((name) => (name.startsWith(ATTRIBUTE) ? [[name, undefined]] : [])),
    ...[...TEXTS, ...NUMBERS].map((name) => [name, inputs[name]]),
    ...Object.entries(inputs.attributes).map(([name, value]) => [
      ATTRIBUTE + name,
      value === undefined ? undefined : writeNumberOrText(value, "en"),
    ]),
  ]);

/** @param {Product | undefined} product */
export const hasTwoLives = (product) => (product?.status ?? "SINGLE") !== "SINGLE";

/**
 * @param {Record<string, any>} inputs
 * @param {Product} product
 * @param {string[]} attributes those that the formulas read; the form may still hold others
 */
export function policyOf(inputs, product, attributes) {
  /** @type {(suffix: string, sex?: string) => object} */
  const life = (suffix, sex) => ({
    sex: inputs[`sex${suffix}`] ?? sex,
    age: inputs[`age${suffix}`],
    mortalityFactor: inputs[`mortalityFactor${suffix}`],
    extraRate: inputs[`extraRate${suffix}`],
  });
  return {
    lives: hasTwoLives(product) ? [life(""), life("2", "FEMALE")] : [life("")],
    ...Object.fromEntries([...POLICY_NUMBERS, "premiumFrequency", "issueDate"].map((name) => [name, inputs[name]])),
    attributes: Object.fromEntries(attributes.map((name) => [name, inputs.attributes[name]])),
  };
}

/**
 * @param {Record<string, any>} inputs
 * @param {Product} product
 * @param {Basis | string | undefined} basis absent for a table and a rate
 */
export function requestOf(inputs, product, basis) {
  const { table, multiplier, interest, fractionalAges, zillmerRate, zillmerYears, valuationDate } = inputs;
  return {
    // By its version, a stored product reads the lookups that it pinned and not the newest.
    product: product.code ? `${product.code}@${product.version}` : product,
    basis: basis ?? { mortality: { table, multiplier }, interest, fractionalAges },
    policy: policyOf(inputs, product, Object.keys(inputs.attributes)),
    methods: METHODS.map((type) => (type === "ZILLMER" ? { type, rate: zillmerRate ?? 0, years: zillmerYears } : type)),
    valuationDate,
  };
}

/**
 * The input behind a field of the request, such as `age2` for `policy.lives[1].age`.
 * @param {string} field
 */
export const inputBehind = (field) =>
  field.startsWith(`policy.${ATTRIBUTE}`)
    ? field.slice("policy.".length)
    : (field.split(".").at(-1) ?? "") + (field.includes("lives[1]") ? "2" : "");
