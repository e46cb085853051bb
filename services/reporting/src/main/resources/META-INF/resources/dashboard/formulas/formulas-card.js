import { fieldName } from "../assumptions/changes.js";
import { moneyToTheCent, numberOrText, percent } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery } from "../shell/address.js";
import { picker } from "../widgets/controls.js";
import { card, facts } from "../widgets/layout.js";
import { isOfBenefit } from "./places.js";
import { policyYear, workingAt } from "./results.js";

/** @param {number} month */
const monthName = (month) => t("{month} (year {year})", { month, year: policyYear(month) });

/**
 * Each formula of a calculation with one month's values. That is the running month until another is chosen.
 * @type {(calculation: Calculation, currency: string) => unknown}
 */
export function formulasCard({ formulas, termMonths, reserves }, currency) {
  if (!formulas?.length) return nothing;
  const months = Array.from({ length: termMonths }, (_, month) => month);
  const running = Math.min(reserves[0].explanation?.atDate.completedMonths ?? 0, termMonths - 1);
  const chosen = months.find((month) => String(month) === currentQuery().month) ?? running;

  /** @param {FormulaWorking} working */
  const explained = (working) => {
    const { field, formula, life } = working;
    const { month, values, result, used } = workingAt(working, chosen);
    const name = fieldName(field) + (life > 1 ? ` · ${t("Life {n}", { n: life })}` : "");
    const note = used
      ? t("Worked out in month {month}, for the whole policy year.", { month })
      : t("Not used in this month. These are the values of month {month}.", { month: monthName(month) });
    return html`<div class="stack explained" role="group" aria-label=${name}>
      <h3>${name}</h3>
      <pre>${formula}</pre>
      ${month === chosen ? nothing : html`<small>${note}</small>`}
      ${facts([
        ...Object.entries(values).map(
          ([read, value]) => /** @type {[unknown, string]} */ ([html`<code>${read}</code>`, numberOrText(value)]),
        ),
        [
          t("Result"),
          html`<strong>${isOfBenefit(field) ? moneyToTheCent(result, currency) : percent(result, 6)}</strong>`,
        ],
      ])}
    </div>`;
  };
  return card(t("Formulas"), html`<div class="halves">${formulas.map(explained)}</div>`, {
    about: t("What each formula read and gave"),
    actions: picker(
      "month",
      t("Policy month"),
      months.map((month) => [month, monthName(month)]),
      chosen,
    ),
  });
}
