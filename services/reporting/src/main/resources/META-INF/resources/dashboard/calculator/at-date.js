// The reserve at a date, from the interpolation down to each month's rates.
import { amountsIn } from "../book/totals.js";
import { count, decimal, moneyToTheCent, percent, significant } from "../language/format.js";
import { label, legLabel } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, refine } from "../shell/address.js";
import { picker } from "../widgets/controls.js";
import { facts } from "../widgets/layout.js";
import { numbers, table } from "../widgets/table.js";
import { legMonths } from "./leg-months.js";

const ENDS = ["V(m)", "V(m+1)"];
const FACTOR_DIGITS = 8;

/**
 * @param {Reserve} reserve
 * @param {string} currency
 * @param {[name: string, value: Amount][]} results the figures that it arrives at
 */
export function interpolation({ explanation }, currency, results) {
  const terms = explanation?.atDate ?? {};
  /** @param {Amount} value */
  const cents = (value) => moneyToTheCent(value, currency);
  return html`<code>(1 − f) × (V(m) − D) + f × ((1 − w) × V(m+1) + w × S)</code> ${facts([
      [`${t("Completed months")}, m`, count(terms.completedMonths)],
      [`${t("Share of this month gone")}, f`, significant(terms.fraction)],
      [ENDS[0], cents(terms.reserveAtMonth)],
      [`${t("Outgo less income due at m")}, D`, cents(terms.outgoLessIncomeDue)],
      [ENDS[1], cents(terms.reserveAtNextMonth)],
      [`${t("Lapse")}, w`, percent(terms.lapseRate)],
      [`${t("Surrender value")}, S`, cents(terms.surrenderBenefit)],
      ...results.map(
        ([name, value]) => /** @type {[string, unknown]} */ ([name, html`<strong>${cents(value)}</strong>`]),
      ),
    ])}`;
}

/**
 * The legs behind both ends. Each opens into its months, and the rates lie under them.
 * @type {(reserve: Reserve, currency: string) => unknown}
 */
export function bothEnds({ explanation }, currency) {
  const working = explanation?.dateWorking;
  if (!working) return nothing;
  const { legs, curves } = working;
  const opened = legs.find((_, index) => String(index) === currentQuery().leg);
  /** @param {DateLeg} leg */
  const nameOf = (leg) => legLabel(leg.name) + (curves.length > 1 ? ` · ${curveName(curves[leg.curve])}` : "");
  /** @param {DateLeg} leg */
  const opener = (leg) =>
    html`<button
      type="button"
      class="link"
      aria-expanded=${leg === opened ? "true" : "false"}
      @click=${() => refine({ leg: leg === opened ? null : legs.indexOf(leg) })}
    >
      ${nameOf(leg)}
    </button>`;
  const total = {
    valueAtMonth: explanation.atDate.reserveAtMonth,
    valueAtNextMonth: explanation.atDate.reserveAtNextMonth,
  };
  const name = t("The legs behind both ends");
  return html`
    <h3>${name} <small>${amountsIn(currency)}</small></h3>
    ${table(
      name,
      [...legs, total],
      [
        [t("Leg"), (row) => (row === total ? t("Total") : opener(/** @type {DateLeg} */ (row))), "wrapped"],
        numbers(ENDS[0], (row) => decimal(row.valueAtMonth, 2)),
        numbers(ENDS[1], (row) => decimal(row.valueAtNextMonth, 2)),
      ],
      { isTotal: (row) => row === total },
    )}
    ${opened ? months(working, opened, nameOf(opened)) : html`<small>${t("Choose a leg to see its months.")}</small>`}
    ${rates(working)}
  `;
}

/** @param {DateWorking["curves"][number]} curve */
const curveName = ({ name }) => label(`curve.${name}`);

/** @type {(working: DateWorking, leg: DateLeg, legName: string) => unknown} */
function months(working, leg, legName) {
  const end = currentQuery().end === "1" ? 1 : 0;
  const rows = legMonths(working, leg, end);
  const total = { value: end ? leg.valueAtNextMonth : leg.valueAtMonth };
  const name = t("{name} by month", { name: legName });
  /** @typedef {Partial<typeof rows[number]>} Row */
  /** @type {(heading: string, field: keyof Row, digits?: number) => import("../widgets/table.js").Column<Row>} */
  const column = (heading, field, digits = FACTOR_DIGITS) =>
    numbers(heading, (row) => (field in row ? decimal(row[field], digits) : ""));
  return html`
    <header>
      <div>
        <h3>${name}</h3>
        <small>
          ${t("Each value is the product of the figures before it. Months that add nothing are left out.")}
          ${working.curves[leg.curve].sign < 0 ? t("Both lives are counted twice, so this part is taken off.") : nothing}
        </small>
      </div>
      <div class="row">${picker("end", t("Part of"), [...ENDS.entries()], end)}</div>
    </header>
    ${table(
      name,
      /** @type {Row[]} */ ([...rows, total]),
      [
        [t("Month"), (row) => row.month ?? t("Total")],
        column(t("Amount"), "amount", 2),
        column(t("Share in force"), "inForce"),
        column(t("Claims"), "claims"),
        column(t("Discount to the month"), "discount"),
        column(t("Discount within it"), "timing"),
        column(t("Present value"), "value", 2),
      ],
      { tall: true, isTotal: (row) => row === total },
    )}
  `;
}

/** @param {DateWorking} working */
function rates({ month, interest, discount, lapse, curves }) {
  const name = t("Rates and discount factors of each month");
  /** @type {(heading: string, figures: number[]) => import("../widgets/table.js").Column<number>} */
  const column = (heading, figures) => numbers(heading, (place) => decimal(figures[place], FACTOR_DIGITS));
  return html`<details>
    <summary>${name}</summary>
    ${table(
      name,
      [...interest.keys()],
      [
        [t("Month"), (place) => month + place],
        numbers(t("Interest"), (place) => percent(interest[place])),
        column(t("Discount"), discount),
        column(t("Lapse"), lapse),
        ...curves.flatMap((curve) => [
          column(`${curveName(curve)}: ${t("yearly rate of exit")}`, curve.rate),
          column(`${curveName(curve)}: ${t("survival of the month")}`, curve.survival),
        ]),
      ],
      { tall: true },
    )}
  </details>`;
}
