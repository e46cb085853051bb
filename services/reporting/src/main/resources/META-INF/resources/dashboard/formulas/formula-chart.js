import { seriesChart } from "../charts/series-chart.js";
import { money, percent } from "../language/format.js";
import { t } from "../language/translate.js";
import { facts } from "../widgets/layout.js";
import { isOfBenefit } from "./places.js";
import { resultsByMonth } from "./results.js";

/**
 * What a formula gives in each month.
 * @param {string} name
 * @param {FormulaWorking[]} workings one for each life that it was worked out for
 * @param {number} termMonths
 * @param {string} currency
 */
export function formulaChart(name, workings, termMonths, currency) {
  const isMoney = isOfBenefit(workings[0].field);
  const results = workings.map((working) => resultsByMonth(working, termMonths));
  const months = [...new Set(results.flatMap((byMonth) => [...byMonth.keys()]))].sort((one, other) => one - other);
  /** @param {Amount | undefined} value */
  const format = (value) => (isMoney ? money(value, currency) : percent(/** @type {number} */ (value)));
  // A maturity has one month, and one point makes no chart.
  if (months.length === 1 && workings.length === 1)
    return facts([[t("Result in month {month}", { month: months[0] }), format(results[0].get(months[0]))]]);
  return seriesChart({
    name: t("{name} by month", { name }),
    xName: t("Policy month"),
    x: months,
    series: workings.map(({ life }, index) => ({
      name: workings.length > 1 ? t("Life {n}", { n: life }) : name,
      shape: "steps",
      values: months.map((month) => results[index].get(month)),
    })),
    format,
    scale: isMoney ? undefined : "percent",
  });
}
