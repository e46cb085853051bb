import { BUILT_IN_TABLE, METHODS } from "../api/constants.js";

/** Marks a product that is one of the examples, not a stored one. No stored name has an at sign. */
export const EXAMPLE = "example@";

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
const NUMBERS = [
  "age",
  "age2",
  "sumAssured",
  "termYears",
  "premiumYears",
  "annualPremium",
  "indexAtIssue",
  "multiplier",
  "interest",
  "zillmerRate",
  "zillmerYears",
];

/** Every input with no value, to clear from the address those that were emptied. */
export const NO_INPUTS = Object.fromEntries([...TEXTS, ...NUMBERS].map((name) => [name, undefined]));

/**
 * The inputs are kept in the address, so that a calculation can be sent to someone.
 * @param {Record<string, string | undefined>} query
 * @returns {Record<string, any>}
 */
export function inputsOf(query) {
  if (!query.product) return { ...FIRST_CASE };
  const numbers = NUMBERS.filter((name) => query[name] && Number.isFinite(Number(query[name])));
  return Object.fromEntries([
    ...TEXTS.map((name) => [name, query[name]]),
    ...numbers.map((name) => [name, Number(query[name])]),
  ]);
}

/** @param {Product | undefined} product */
export const hasTwoLives = (product) => (product?.status ?? "SINGLE") !== "SINGLE";

/**
 * @param {Record<string, any>} inputs
 * @param {Product} product
 */
export function requestOf(inputs, product) {
  const {
    sex,
    age,
    sex2,
    age2,
    sumAssured,
    termYears,
    premiumYears,
    premiumFrequency,
    annualPremium,
    indexAtIssue,
    issueDate,
  } = inputs;
  const { basis, table, multiplier, interest, fractionalAges, zillmerRate, zillmerYears, valuationDate } = inputs;
  const lives = [
    { sex, age },
    { sex: sex2 ?? "FEMALE", age: age2 },
  ].slice(0, hasTwoLives(product) ? 2 : 1);
  return {
    product,
    basis: basis ?? { mortality: { table, multiplier }, interest, fractionalAges },
    policy: { lives, sumAssured, termYears, premiumYears, premiumFrequency, annualPremium, indexAtIssue, issueDate },
    methods: METHODS.map((type) => (type === "ZILLMER" ? { type, rate: zillmerRate ?? 0, years: zillmerYears } : type)),
    valuationDate,
  };
}

/**
 * The input behind a field of the request, such as `age2` for `policy.lives[1].age`.
 * @param {string} field
 */
export const inputBehind = (field) => (field.split(".").at(-1) ?? "") + (field.includes("lives[1]") ? "2" : "");
