export const METHODS = [
  "NET_LEVEL",
  "FACKLER",
  "ZILLMER",
  "FULL_PRELIMINARY_TERM",
  "COMMISSIONERS",
  "ILLINOIS",
  "NEW_JERSEY",
  "CANADIAN",
  "GROSS_PREMIUM",
];

export const POLICY_STATUSES = ["IN_FORCE", "FAILED", "NOT_STARTED", "ENDED"];

export const TERMINATION_REASONS = ["LAPSE", "SURRENDER", "CLAIM", "CANCELLED"];

export const FREQUENCIES = ["ANNUAL", "SEMIANNUAL", "QUARTERLY", "MONTHLY"];

export const PREMIUM_FREQUENCIES = [...FREQUENCIES, "CONTINUOUS", "SINGLE"];

/** @type {Record<string, string[]>} */
export const LAW_PARAMETERS = {
  MAKEHAM: ["a", "b", "c"],
  GOMPERTZ: ["b", "c"],
  WEIBULL: ["shape", "scale"],
  CONSTANT_FORCE: ["mu"],
  DE_MOIVRE: ["omega"],
};

export const BUILT_IN_TABLE = "TMI-2019";
