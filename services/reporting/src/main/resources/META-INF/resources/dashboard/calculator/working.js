import { amount, decimal, moneyToTheCent } from "../language/format.js";
import { label, legLabel } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html } from "../libraries.js";
import { picker } from "../widgets/controls.js";
import { facts } from "../widgets/layout.js";
import { numbers, table } from "../widgets/table.js";

export const stepPicker = () =>
  picker("step", t("Step"), [
    ["", t("Year")],
    ["MONTH", t("Month")],
  ]);

/**
 * The first column of a schedule: years, or months where the rows are monthly.
 * @template {{month: number}} Row
 * @param {Row[]} rows
 * @returns {import("../widgets/table.js").Column<Row>}
 */
export const timeColumn = (rows) =>
  rows[1]?.month === 1 ? [t("Month"), (row) => row.month] : [t("Year"), (row) => inYears(row.month)];

/**
 * A term in months ends in a part year.
 * @param {number} months
 */
const inYears = (months) =>
  months % 12 ? t("{years} y {months} m", { years: Math.floor(months / 12), months: months % 12 }) : months / 12;

/**
 * The method that applied, its valuation premiums, and the premiums that it compared.
 * @type {(reserve: Reserve, currency: string) => unknown}
 */
export function methodFacts({ method, applied, alpha, beta, modifiedYears, explanation }, currency) {
  /** @param {number | undefined} value */
  const cents = (value) => (value === undefined ? undefined : moneyToTheCent(value, currency));
  return facts([
    [t("Method"), label(method)],
    [t("Falls back to"), applied === method ? undefined : label(applied)],
    [t("First-year premium, α"), cents(alpha)],
    [t("Renewal premium, β"), cents(beta)],
    [t("Modified years"), modifiedYears],
    ...Object.entries(explanation?.yardsticks ?? {}).map(
      ([name, value]) => /** @type {[string, unknown]} */ ([label(name), cents(value)]),
    ),
  ]);
}

/**
 * Each reserve with the present value of every leg, and under it the rates and cash flows of each period.
 * @type {(reserve: Reserve, currency: string) => unknown}
 */
export function working({ schedule, explanation }, currency) {
  const periods = explanation?.periods ?? [];
  /** @param {Figures[]} rows */
  const namesIn = (rows) => [...new Set(rows.flatMap(Object.keys))];
  const rolled = periods.some((period) => period.facklerU !== undefined);
  const periodsName = t("Rates and expected cash flows of each period");
  return html`
    ${table(
      t("Schedule"),
      schedule,
      [
        timeColumn(schedule),
        numbers(t("Reserve"), (row) => html`<strong>${amount(row.reserve, currency)}</strong>`),
        ...namesIn(schedule.map((row) => row.presentValues)).map((leg) =>
          numbers(legLabel(leg), (/** @type {typeof schedule[number]} */ row) =>
            amount(row.presentValues[leg], currency),
          ),
        ),
      ],
      { tall: true },
    )}
    <details>
      <summary>${periodsName}</summary>
      ${table(
        periodsName,
        periods,
        [
          timeColumn(periods),
          ...namesIn(periods.map((period) => period.rates)).map((rate) =>
            numbers(`${t("Rate")}: ${legLabel(rate)}`, (/** @type {Period} */ period) =>
              decimal(period.rates[rate], 6),
            ),
          ),
          numbers(t("Survival"), (period) => decimal(period.survival, 6)),
          numbers(t("Discount"), (period) => decimal(period.discount, 6)),
          ...namesIn(periods.map((period) => period.cashFlows)).map((leg) =>
            numbers(legLabel(leg), (/** @type {Period} */ period) => amount(period.cashFlows[leg], currency)),
          ),
          rolled && numbers("Fackler u", (period) => decimal(period.facklerU, 6)),
          rolled && numbers("Fackler k", (period) => amount(period.facklerK, currency)),
        ],
        { tall: true },
      )}
    </details>
  `;
}
