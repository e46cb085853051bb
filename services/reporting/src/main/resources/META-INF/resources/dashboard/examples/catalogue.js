// The files of examples/, which the build copies beside the dashboard.

/** @typedef {"lookups" | "bases" | "products"} ExampleKind */

/** @type {Record<ExampleKind, string[]>} */
export const CLASSIC = {
  lookups: [],
  bases: ["pricing", "statutory"],
  products: [
    "ANUITAS",
    "BEASISWA",
    "BERJANGKA",
    "DWIGUNA",
    "DWIGUNA-BONUS",
    "DWIGUNA-MURNI",
    "INDEKS",
    "JIWA-KREDIT",
    "PASANGAN",
    "PROTEKSI-DIRI",
    "SEUMUR-HIDUP",
    "TABUNGAN",
    "WARISAN",
  ],
};

/**
 * Those of examples/as-sold. `policy` is how a policy that suits it differs from the usual one.
 * @type {Record<ExampleKind, Record<string, {shows: Phrase, format?: "csv", policy?: Record<string, unknown>}>>}
 */
export const AS_SOLD = {
  lookups: {
    "cash-values": { shows: "Cash values per thousand, as a grid with ages down and years across.", format: "csv" },
    lapses: { shows: "Lapse rates by sales channel, in bands of policy years." },
  },
  bases: {
    "smoker-rates": {
      shows: "Smoker rates, mortality improvement, and lapses by sales channel.",
      policy: { termYears: 20, attributes: { smoker: "Y", channel: "Agency" } },
    },
    "standard-pricing": {
      shows: "For pricing, with hospital stays by age and a commission that depends on the premium term.",
    },
    "standard-valuation": { shows: "For valuation, with the same causes and commission as the pricing basis." },
  },
  products: {
    "ANAK-SEJAHTERA": {
      shows: "A child's lien: the cover is 20% at age 0, and rises to the whole sum at age 4.",
      policy: { age: 0, termToAge: 18 },
    },
    "ANUITAS-PASTI": {
      shows: "A monthly life annuity that rises by 3% a year, whose first ten years are guaranteed.",
      policy: { age: 58, premiumFrequency: "SINGLE" },
    },
    "BERJANGKA-PILIHAN": {
      shows: "Smoker rates and mortality improvement, with lapses by sales channel, all in its basis.",
      policy: { termYears: 20, attributes: { smoker: "Y" }, basis: "smoker-rates" },
    },
    "DWIGUNA-TUNAI": {
      shows: "A table of cash values per thousand, by entry age and year.",
      policy: { termYears: 20 },
    },
    "KREDIT-BULANAN": {
      shows: "Credit life with a term in months. The cover is the balance of a loan at the policy's own rate.",
      policy: { termMonths: 30, premiumFrequency: "SINGLE", attributes: { loanRate: 0.12 } },
    },
    "PREMI-BERTAHAP": {
      shows: "Stepped premiums, which rise by a quarter every five years.",
      policy: { termToAge: 65 },
    },
    "PREMI-KEMBALI": {
      shows: "Return of premium. The benefits depend on the premium, so the gross premium is solved for.",
      policy: { termYears: 20, premiumYears: 10 },
    },
    "PROTEKSI-DIRI-2": {
      shows: "A double sum on accidental death, which is no further exit.",
      policy: { termYears: 15 },
    },
    "SANTUNAN-RS": {
      shows: "Hospital cash after a month's wait. A claim does not end the policy.",
      policy: { termYears: 10 },
    },
  },
};

/** @type {(kind: ExampleKind, name: string | undefined) => (typeof AS_SOLD)[ExampleKind][string] | undefined} */
const asSold = (kind, name = "") => (Object.hasOwn(AS_SOLD[kind], name) ? AS_SOLD[kind][name] : undefined);

/** @param {ExampleKind} kind */
export const exampleNames = (kind) => [...CLASSIC[kind], ...Object.keys(AS_SOLD[kind])];

/** @type {(kind: ExampleKind, name: string | undefined) => Phrase | undefined} */
export const aboutExample = (kind, name) => asSold(kind, name)?.shows;

/**
 * Its path under examples/.
 * @type {(kind: ExampleKind, name: string) => string}
 */
export function exampleFile(kind, name) {
  const example = asSold(kind, name);
  return `${example ? "as-sold/" : ""}${kind}/${encodeURIComponent(name)}.${example?.format ?? "json"}`;
}

/**
 * A policy that shows an example at work, and a basis for a product, as the calculator's inputs.
 * @type {(kind: ExampleKind, name: string | undefined) => Record<string, any> | undefined}
 */
export function suitedPolicy(kind, name) {
  const policy = asSold(kind, name)?.policy;
  return policy && { age: 35, premiumFrequency: "ANNUAL", basis: "standard-pricing", ...policy };
}
