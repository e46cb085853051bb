import { seriesChart } from "../charts/series-chart.js";
import { significant } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";

/** @typedef {{name: string, firstAge: number, rates: number[], shape?: "dashed"}} Curve */

export const SEXES = /** @type {const} */ (["male", "female", "unisex"]);

/**
 * The rates of each sex that the table has.
 * @param {Table} table
 */
export const ratesBySex = (table) => SEXES.flatMap((sex) => (table[sex] ? [{ sex, ...table[sex] }] : []));

/** @param {Table} table */
export const sexesOf = (table) => ratesBySex(table).map(({ sex }) => sex);

/**
 * The ultimate rates of each sex, or of one.
 * @type {(table: Table, name: string, only?: string) => Curve[]}
 */
export const curvesOf = (table, name, only) =>
  ratesBySex(table)
    .filter(({ sex }) => !only || only === "unisex" || sex === only || sex === "unisex")
    .map(({ sex, firstAge, ultimate }) => ({ name: `${name} ${label(sex)}`.trim(), firstAge, rates: ultimate }));

/** @param {Curve[]} curves */
export function ratesChart(curves) {
  const first = Math.min(...curves.map((curve) => curve.firstAge));
  const end = Math.max(...curves.map((curve) => curve.firstAge + curve.rates.length));
  const ages = Array.from({ length: end - first }, (_, index) => first + index);
  return seriesChart({
    name: t("Yearly rate of death, on a log scale"),
    xName: t("Age"),
    x: ages,
    series: curves.map(({ name, shape, firstAge, rates }) => ({
      name,
      shape,
      values: ages.map((age) => rates[age - firstAge]),
    })),
    format: (rate) => significant(rate),
    scale: "log",
    tall: true,
  });
}
