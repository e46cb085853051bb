import { save } from "../api/client.js";
import { amountsIn } from "../book/totals.js";
import { seriesChart } from "../charts/series-chart.js";
import { formulasCard } from "../formulas/formulas-card.js";
import { amount, count, money, significant } from "../language/format.js";
import { choices, label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery } from "../shell/address.js";
import { downloadButton, picker } from "../widgets/controls.js";
import { icon } from "../widgets/icons.js";
import { badge, card, figures, notice, warnings } from "../widgets/layout.js";
import { problem } from "../widgets/states.js";
import { numbers, recordList, table } from "../widgets/table.js";
import { bothEnds, interpolation } from "./at-date.js";
import { methodName } from "./calculation.js";
import { methodFacts, stepPicker, timeColumn, working } from "./working.js";

/** @import { Action } from "../api/query.js" */
/** @import { Comparison, Request } from "./calculation.js" */

/**
 * The premiums, and every method in one chart.
 * @type {(comparison: Comparison, currency: string, members?: number) => unknown}
 */
export function summary({ premiums, reserves, refusals }, currency, members = 1) {
  /** @param {number | undefined} value */
  const forAll = (value) =>
    members > 1 && value !== undefined
      ? t("{amount} for all {n}", { amount: money(value * members, currency), n: count(members) })
      : undefined;
  // The methods lie within a few per cent of each other, which only their distance from net level shows.
  const relative = currentQuery().chart === "difference";
  const netLevel = reserves[0].schedule;
  const drawing = seriesChart({
    name: t("Reserve by method"),
    xName: t("Years since issue"),
    x: netLevel.map((row) => row.month / 12),
    series: reserves.map(({ method, applied, schedule }) => ({
      name: label(method),
      shape: applied === method && method !== "FACKLER" ? "line" : "dashed",
      values: schedule.map((row, index) => row.reserve - (relative ? netLevel[index].reserve : 0)),
    })),
    format: (value) => money(value, currency),
    tall: true,
    tabulated: false,
  });
  return html`
    ${figures([
      { name: t("Net single premium"), value: money(premiums.netSingle, currency), note: forAll(premiums.netSingle) },
      {
        name: t("Net premium"),
        value: money(premiums.net, currency),
        note: [`${t("Premium annuity")} ${significant(premiums.annuity, 8)}`, forAll(premiums.net)]
          .filter(Boolean)
          .join(" · "),
      },
      {
        name: t("Gross premium"),
        value: money(premiums.gross, currency),
        note: premiums.gross === undefined ? t("No premium pays for these benefits.") : forAll(premiums.gross),
      },
    ])}
    ${refused(refusals)}
    ${card(t("Reserve by method"), drawing, {
      actions: picker("chart", t("Show"), [
        ["", t("Reserve")],
        ["difference", t("Difference from net level")],
      ]),
    })}
  `;
}

/**
 * A part year or a premium pattern rules out most methods at once, so they share one notice.
 * @param {Comparison["refusals"]} refusals
 */
const refused = (refusals) =>
  refusals.length
    ? notice(
        "warning",
        html`<details ?open=${refusals.length === 1}>
          <summary>
            ${t("These methods do not apply: {names}", { names: refusals.map(({ method }) => label(method)).join(", ") })}
          </summary>
          ${refusals.map((refusal) => html`<p lang="en">${refusal.problem.message}</p>`)}
        </details>`,
      )
    : nothing;

/**
 * Every method in one table, why each applies or falls back, and the working of one.
 * @param {Comparison} comparison
 * @param {Request} request the one that it answers
 * @param {string} currency
 * @param {Action} saving
 */
export function details(comparison, request, currency, saving) {
  const { reserves, warnings: messages } = comparison;
  const rows = reserves[0].schedule.map(({ month }, index) => ({
    month,
    values: reserves.map((reserve) => reserve.schedule[index].reserve),
  }));
  const csv = () =>
    [["month", ...reserves.map((reserve) => reserve.method)], ...rows.map((row) => [row.month, ...row.values])].join(
      "\r\n",
    );
  const chosen = reserves.find((reserve) => reserve.method === currentQuery().method) ?? reserves[0];
  return html`
    ${card(
      t("Methods side by side"),
      table(
        t("Methods side by side"),
        rows,
        [
          timeColumn(rows),
          ...reserves.map(({ method }, index) =>
            numbers(label(method), (/** @type {typeof rows[number]} */ row) => amount(row.values[index], currency)),
          ),
        ],
        { tall: true },
      ),
      {
        about: amountsIn(currency),
        actions: html`${stepPicker()}<button
            @click=${() => save(new Blob([csv()], { type: "text/csv" }), "reserves.csv")}
          >
            ${icon("download")}CSV
          </button>`,
      },
    )}
    ${card(
      t("Which rule applies"),
      recordList(t("Which rule applies"), reserves, [
        [
          t("Method"),
          ({ method, applied }) =>
            html`${label(method)}${applied === method ? nothing : html`<small>${badge(`${t("Falls back to")} ${label(applied)}`, "warning")}</small>`}`,
        ],
        numbers("α", (reserve) => amount(reserve.alpha, currency)),
        numbers("β", (reserve) => amount(reserve.beta, currency)),
        chosen.reserveAtDate !== undefined &&
          numbers(t("At the valuation date"), (reserve) => amount(reserve.reserveAtDate, currency)),
        [t("Reason"), (reserve) => html`<span lang="en">${reserve.reason}</span>`, "prose"],
      ]),
    )}
    ${warnings(messages)}
    ${card(
      t("Working"),
      html`<div class="halves">${methodFacts(chosen, currency)}</div>
        ${working(chosen, currency)}`,
      {
        about: t("The reserve is the sum of the present values beside it"),
        actions: picker("method", t("Method"), choices(reserves.map((reserve) => reserve.method)), chosen.method),
      },
    )}
    ${chosen.explanation?.dateWorking ? atDate(chosen, request, currency, saving) : nothing}
    ${formulasCard(comparison, currency)}
  `;
}

/** @type {(reserve: Reserve, request: Request, currency: string, saving: Action) => unknown} */
function atDate(reserve, request, currency, saving) {
  const methods = request.methods.filter((method) => methodName(method) === reserve.method);
  return card(
    t("How the reserve is reached"),
    html`${problem(saving.error)}
      <div class="halves">
        <div class="stack">${interpolation(reserve, currency, [[t("Reserve"), reserve.reserveAtDate ?? 0]])}</div>
      </div>
      ${bothEnds(reserve, currency)}`,
    {
      about: `${t("At the valuation date")} · ${label(reserve.method)}`,
      actions: downloadButton(saving, t("Workbook"), "/calculations?format=xlsx", "explanation.xlsx", {
        ...request,
        methods,
      }),
    },
  );
}
