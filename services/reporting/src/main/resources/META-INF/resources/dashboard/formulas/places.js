// Where in a document a formula can stand.
import { attributesIn } from "./words.js";

/**
 * @param {EitherDocument} [document]
 * @returns {string[]}
 */
export const formulasOf = ({ benefits = [], premiumPattern, mortality, lapse, expenses, decrements = {} } = {}) =>
  [
    ...benefits.map((benefit) => benefit.amount),
    premiumPattern,
    mortality?.multiplier,
    lapse,
    expenses?.commission,
    ...Object.values(decrements).map((decrement) => decrement.rate),
  ].filter((value) => typeof value === "string");

/**
 * The attributes that a policy needs under these documents, unless the product has a default.
 * @param {...(Product | Basis | undefined)} documents
 */
export const attributesOf = (...documents) => attributesIn(documents.flatMap((document) => formulasOf(document)));

/**
 * A benefit's formula gives money and may read the premium. Every other gives a share or a rate.
 * @param {string} field
 */
export const isOfBenefit = (field) => /(^|\.)benefits\[\d+\]\.amount$/.test(field);

/**
 * The formula that gives the same as a figure, or as a list by policy year whose last entry repeats.
 * @param {number | number[] | undefined} figures
 * @param {boolean} inPercent
 */
export function spelledOut(figures, inPercent) {
  const entries = [figures ?? []]
    .flat()
    .map((figure) => (inPercent ? `${Number((figure * 100).toPrecision(15))}%` : String(figure)));
  return entries
    .slice(0, -1)
    .reduceRight((later, entry, index) => `if(year = ${index + 1}, ${entry}, ${later})`, entries.at(-1) ?? "");
}
