import { count, date, money, numberOrText, percent, significant } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html } from "../libraries.js";
import { path } from "../shell/address.js";
import { facts } from "../widgets/layout.js";

/** @param {Life} life */
export const describeLife = ({ sex, age, birthDate, deathDate, mortalityFactor, extraRate }) =>
  [
    label(sex),
    birthDate ? t("born {date}", { date: date(birthDate) }) : t("aged {age} at issue", { age: age ?? "" }),
    mortalityFactor !== undefined && t("mortality × {factor}", { factor: percent(mortalityFactor) }),
    extraRate !== undefined && t("extra rate {rate}", { rate: percent(extraRate) }),
    deathDate && t("died {date}", { date: date(deathDate) }),
  ]
    .filter(Boolean)
    .join(", ");

/** @type {(years?: number, months?: number, age?: number) => string | undefined} */
function inWords(years, months, age) {
  if (years) return years === 1 ? t("1 year") : t("{n} years", { n: years });
  if (months) return months === 1 ? t("1 month") : t("{n} months", { n: months });
  return age ? t("to age {age}", { age }) : undefined;
}

/** @param {Policy} policy */
export const term = ({ termYears, termMonths, termToAge }) =>
  inWords(termYears, termMonths, termToAge) ?? t("For life");

/** @param {Policy} policy */
export const premiumTerm = ({ premiumYears, premiumMonths, premiumToAge, premiumFrequency }) =>
  premiumFrequency === "SINGLE"
    ? label("SINGLE")
    : `${label(premiumFrequency)}, ${inWords(premiumYears, premiumMonths, premiumToAge) ?? t("whole term")}`;

/** @type {(policy: Policy) => [string, string][]} */
export const attributeFacts = ({ attributes = {} }) =>
  Object.entries(attributes).map(([name, value]) => [name, numberOrText(value)]);

/** @param {PolicyAnswer} answer */
export function terms({ policy, currency, productVersion, revision, effectiveDate, terminations }) {
  /** @type {(life: Life, index: number) => [string, string]} */
  const life = (one, index) => [
    policy.lives.length > 1 ? t("Life {n}", { n: index + 1 }) : t("Life"),
    describeLife(one),
  ];
  const ended = terminations.find((termination) => !termination.reinstatedOn);
  return facts([
    [
      t("Product"),
      html`<a href="${path`#/products/${policy.product}`}?version=${productVersion}"
        >${policy.product} v${productVersion}</a
      >`,
    ],
    [t("Issue date"), date(policy.issueDate)],
    ...policy.lives.map(life),
    [t("Sum assured"), money(policy.sumAssured, currency)],
    [label("count"), policy.count && count(policy.count)],
    [t("Term"), term(policy)],
    [t("Premiums"), premiumTerm(policy)],
    [t("Index at issue"), policy.indexAtIssue && significant(policy.indexAtIssue, 10)],
    ...attributeFacts(policy),
    [t("Revision"), revision],
    [t("Terms effective from"), effectiveDate && date(effectiveDate)],
    [t("Terminated"), ended && `${date(ended.date)}, ${label(ended.reason)}`],
  ]);
}
