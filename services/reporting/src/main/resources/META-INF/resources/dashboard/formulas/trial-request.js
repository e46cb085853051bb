// A calculation needs a product and a basis. These stand in for the one that is not being edited.
import { BUILT_IN_TABLE } from "../api/constants.js";
import { formulasOf } from "./places.js";
import { namesIn } from "./words.js";

const INTEREST = 0.05;

/**
 * For a product whose pricing basis is not stored. It has lapses and every cause, so that each benefit is claimed.
 * @param {Product} product
 * @returns {Basis}
 */
export const standInBasis = ({ benefits, indexLink }) => ({
  mortality: { table: BUILT_IN_TABLE },
  interest: INTEREST,
  lapse: 0.05,
  decrements: Object.fromEntries(benefits.flatMap(({ cause }) => (cause ? [[cause, { rate: 0.001 }]] : []))),
  indices: indexLink?.index ? { [indexLink.index]: { level: 1, volatility: 0.2 } } : undefined,
});

/**
 * Term cover with a benefit on each of a basis's causes, since a cause that nothing is paid on is not worked out.
 * @param {Basis} basis
 * @returns {Product}
 */
export function standInProduct(basis) {
  const names = formulasOf(basis).flatMap(namesIn);
  return {
    status: names.some((name) => /^(entryAge|age|sex)2$/i.test(name)) ? "JOINT" : "SINGLE",
    benefits: [
      { type: "DEATH", ofSumAssured: 1 },
      ...Object.entries(basis.decrements ?? {})
        .filter(([, { rate }]) => typeof rate === "string")
        .map(([cause]) => ({ type: /** @type {const} */ ("DECREMENT"), cause, ofSumAssured: 1 })),
    ],
  };
}

/**
 * A basis can be tried before its interest rate is typed.
 * @param {Basis} basis
 * @returns {Basis}
 */
export const withSomeInterest = (basis) => ({ ...basis, interest: basis.interest ?? INTEREST });
