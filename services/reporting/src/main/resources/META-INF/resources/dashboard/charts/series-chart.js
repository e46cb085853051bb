import { percent, short, significant } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { numbers, table } from "../widgets/table.js";
import { axisStyle, chart, legendEntry, palette } from "./chart.js";

/**
 * @typedef {object} Series
 * @property {string} name
 * @property {(Amount | undefined)[]} values one for each x
 * @property {"line" | "dashed" | "steps" | "area" | "bar"} [shape] bars are stacked
 * @property {number} [colour] its place in the palette, if not that of the series
 */

/**
 * Lines or bars over a common x, with the figures in a table for those who cannot see or point at them.
 * @param {object} parts
 * @param {string} parts.name
 * @param {string} parts.xName
 * @param {number[] | string[]} parts.x numbers make a scale, and strings make categories
 * @param {Series[]} parts.series
 * @param {(value: Amount | undefined) => string} parts.format
 * @param {"log" | "fitted" | "percent"} [parts.scale] the default is for money, and includes 0
 * @param {{x: number, y: Amount, name: string}} [parts.mark]
 * @param {boolean} [parts.tall]
 * @param {boolean} [parts.tabulated] false where the screen has its own table of the figures
 */
export function seriesChart({ name, xName, x, series, format, scale, mark, tall, tabulated = true }) {
  const colours = palette();
  const axis = axisStyle();
  // ECharts stacks bars only over categories.
  const stacked = series.some(({ shape }) => shape === "bar");
  const isScale = typeof x[0] === "number" && !stacked;
  /** @param {number} index */
  const colourOf = (index) => colours.series[(series[index].colour ?? index) % colours.series.length];
  /** @param {number} index */
  const xText = (index) => (isScale ? significant(x[index], 4) : String(x[index]));
  /** @param {Amount | undefined} value */
  const plotted = (value) => {
    if (value == null) return null;
    if (scale === "percent") return Number(value);
    // Money is plotted to the cent, or a rounding error just under 0 would give the axis a negative part.
    return scale === "log" ? Number(value) || null : Math.round(Number(value) * 100) / 100;
  };

  /** @type {any[]} */
  const drawn = series.map(({ values, shape = "line" }, index) => ({
    type: shape === "bar" ? "bar" : "line",
    data: values.map((value, at) => [isScale ? x[at] : at, plotted(value)]),
    color: colourOf(index),
    stack: shape === "bar" ? "bars" : undefined,
    step: shape === "steps" ? "end" : undefined,
    barMaxWidth: 32,
    showSymbol: x.length <= 12,
    symbol: "circle",
    symbolSize: 7,
    lineStyle: { width: 2, type: shape === "dashed" ? "dashed" : "solid" },
    areaStyle: shape === "area" ? { opacity: 0.12 } : undefined,
    emphasis: { disabled: true },
  }));
  if (mark) {
    drawn[0].markLine = {
      silent: true,
      symbol: "none",
      data: [{ xAxis: mark.x }],
      lineStyle: { color: colours.muted },
      label: { formatter: mark.name, color: colours.text },
    };
    drawn[0].markPoint = {
      silent: true,
      symbol: "circle",
      symbolSize: 10,
      data: [{ coord: [mark.x, Number(mark.y)] }],
      itemStyle: { color: colours.series[2] },
    };
  }

  const option = {
    xAxis: {
      ...axis,
      name: xName,
      splitLine: { show: false },
      axisLine: { ...axis.axisLine, onZero: false },
      ...(isScale
        ? {
            type: "value",
            min: "dataMin",
            max: "dataMax",
            minInterval: 1,
            axisLabel: { ...axis.axisLabel, formatter: (/** @type {number} */ value) => significant(value, 4) },
          }
        : {
            type: "category",
            data: x,
            axisLabel: { ...axis.axisLabel, interval: stacked && x.length > 30 ? 9 : "auto" },
          }),
    },
    yAxis: {
      ...axis,
      type: scale === "log" ? "log" : "value",
      scale: scale === "fitted",
      axisLine: { show: false },
      axisLabel: {
        ...axis.axisLabel,
        formatter: scale === "percent" ? (/** @type {number} */ value) => percent(value) : short,
      },
    },
    series: drawn,
  };
  /** @type {Parameters<typeof chart>[0]["describe"]} */
  const describe = (at) => ({
    title: `${xName}: ${xText(at)}`,
    lines: series.map((one, index) => [legendEntry(colourOf(index), one.name), format(one.values[at])]),
  });
  const columns = series.map((one) => numbers(one.name, (/** @type {number} */ at) => format(one.values[at])));
  return html`
    ${chart({ name, option: /** @type {any} */ (option), describe, tall })}
    ${series.length > 1 ? html`<div class="legend">${series.map((one, index) => legendEntry(colourOf(index), one.name))}</div>` : nothing}
    ${
      tabulated
        ? html`<details>
            <summary>${t("Show the figures")}</summary>
            ${table(name, [...x.keys()], [[xName, xText], ...columns], { tall: true })}
          </details>`
        : nothing
    }
  `;
}
