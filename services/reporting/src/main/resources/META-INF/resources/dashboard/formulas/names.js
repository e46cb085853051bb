// The names of the formula language, for completion. A test compares them with the server's.

/**
 * The names that have a value in every formula, each with its meaning.
 * @type {Record<string, Phrase>}
 */
export const VALUES = {
  month: "The policy month, from 0",
  year: "The policy year, from 1",
  calendarYear: "The year in which the month begins",
  entryAge: "Age at issue",
  age: "The age at issue plus the completed years",
  sex: "'MALE' or 'FEMALE'",
  entryAge2: "The second life's age at issue",
  age2: "The second life's age",
  sex2: "The second life's sex",
  termMonths: "Term in months",
  premiumMonths: "Premium months",
  frequency: "Premiums a year",
  sumAssured: "Sum assured",
};

/** @type {Record<string, Phrase>} */
export const BENEFIT_VALUES = {
  premium: "The yearly contract premium",
  premiumsPaid: "The premiums due up to and including this month",
};

/** They have no value, and yet are no attributes. */
export const RESERVED = ["basePremium", "account", "accountAtStart"];

/** @type {Record<string, [parameters: string, meaning: Phrase]>} */
export const FUNCTIONS = {
  min: ["a, b, …", "The least value"],
  max: ["a, b, …", "The greatest value"],
  and: ["a, b, …", "1 if all hold"],
  or: ["a, b, …", "1 if any holds"],
  floor: ["a", "Rounded down to a whole number"],
  if: ["test, then, else", "One value or the other"],
  loanBalance: ["rate", "The share of a loan that is still owed"],
  annuityCertain: ["rate, months", "The value of 1 a year, paid monthly"],
};

const BUILT_IN = new Set(
  [...Object.keys({ ...VALUES, ...BENEFIT_VALUES, ...FUNCTIONS }), ...RESERVED].map((name) => name.toLowerCase()),
);

/** @param {string} name */
export const isBuiltIn = (name) => BUILT_IN.has(name.toLowerCase());
