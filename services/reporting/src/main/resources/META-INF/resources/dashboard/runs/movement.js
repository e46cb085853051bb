import { difference } from "../api/amounts.js";
import { liveBook } from "../api/live-book.js";
import { Query } from "../api/query.js";
import { changesTable } from "../assumptions/changes.js";
import { amountsIn } from "../book/totals.js";
import { waterfall } from "../charts/waterfall.js";
import { amount, date, money, moneyChange, moneyToTheCent, percentChange } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { policyLink } from "../policies/policies.js";
import { currentQuery, withQuery } from "../shell/address.js";
import { downloads, picker, plainChoices } from "../widgets/controls.js";
import { card, facts, figures } from "../widgets/layout.js";
import { empty, loaded, progress } from "../widgets/states.js";
import { numbers, table } from "../widgets/table.js";

/**
 * Why the reserve moved from another run to this one.
 * @param {import("../api/query.js").Action} saving
 */
export function movementView(saving) {
  /** @type {Query<Movement | PendingMovement>} */
  const movement = new Query({ unfinished: (answer) => "progress" in answer });
  /** @type {Query<Page<Run>>} */
  const runs = new Query();

  /** @type {(run: Run, currency: string) => unknown} */
  return (run, currency) =>
    loaded(runs.read("/runs?live=true&limit=200", liveBook.runsKey), ({ items }) => {
      const others = items.filter((other) => other.status === "COMPLETED" && other.id !== run.id);
      const from =
        currentQuery().from ??
        run.previousRun ??
        run.asOfRun ??
        others.find((other) => other.id < run.id)?.id ??
        others.at(-1)?.id;
      if (!from)
        return html`<div class="card">
          ${empty(t("There is no other run to compare with"), t("A run starts when an assumption changes or the valuation date moves."))}
        </div>`;
      const address = `/runs/${run.id}/movement`;
      const answer = movement.read(withQuery(address, { from, currency })).value;
      const ready = answer && "steps" in answer ? answer : undefined;
      return html`
        <div class="row controls">
          ${picker(
            "from",
            t("Compare with"),
            others.map((other) => [other.id, `#${other.id} · ${date(other.valuationDate)} · ${label(other.trigger)}`]),
            from,
          )}
          ${picker("product", t("Product"), [["", t("All")], ...plainChoices(ready?.products.map(({ product }) => product) ?? [])])}
          ${downloads(saving, address, `movement-${from}-${run.id}`, { from, currency })}
        </div>
        ${loaded(movement, (value) => ("steps" in value ? analysis(value) : html`<div class="card">${progress(t("Revaluing step by step…"), value.progress)}</div>`))}
      `;
    });
}

/** @param {Movement} movement */
function analysis(movement) {
  const { currency, from, to, fromDate, toDate } = movement;
  const shown = movement.products.find(({ product }) => product === currentQuery().product) ?? movement;
  const change = difference(shown.closing, shown.opening);
  /** @param {Amount} value */
  const exact = (value) => (Number(value) ? moneyToTheCent(value, currency) : "–");
  const steps = facts([
    [t("Opening"), html`<strong>${moneyToTheCent(shown.opening, currency)}</strong>`],
    ...shown.steps.map((step) => /** @type {[string, string]} */ ([label(step.name), exact(step.amount)])),
    [t("Closing"), html`<strong>${moneyToTheCent(shown.closing, currency)}</strong>`],
  ]);
  return html`
    ${figures([
      {
        name: t("Opening"),
        value: money(shown.opening, currency),
        note: `${t("Run {id}", { id: from })} · ${date(fromDate)}`,
      },
      { name: t("Change"), value: moneyChange(change, currency), note: percentChange(change, shown.opening) },
      {
        name: t("Closing"),
        value: money(shown.closing, currency),
        note: `${t("Run {id}", { id: to })} · ${date(toDate)}`,
      },
    ])}
    <div class="with-side">
      ${card(t("Why the reserve moved"), waterfall(shown, currency), { about: movement.reason })}
      ${card(t("Steps"), steps)}
    </div>
    ${movement.changes.map(changeCard)} ${byProduct(movement)} ${movers(movement)}
  `;
}

/** @param {Movement["changes"][number]} change */
function changeCard({ kind, name, fromVersion, toVersion, authors, reasons, fields }) {
  const versions = [fromVersion, toVersion]
    .filter(Boolean)
    .map((version) => `v${version}`)
    .join(" → ");
  return fields.length
    ? card(`${label(kind)} ${name} ${versions}`, changesTable(fields), { about: [...reasons, ...authors].join(" · ") })
    : nothing;
}

/** @param {Movement} movement */
function byProduct(movement) {
  const { products, currency } = movement;
  if (!products.length) return nothing;
  const total = { ...movement, product: t("Total") };
  /** @type {(row: Steps, name: string) => Amount} */
  const step = (row, name) => row.steps.find((candidate) => candidate.name === name)?.amount ?? 0;
  const moved = movement.steps
    .map(({ name }) => name)
    .filter((name) => products.some((row) => Number(step(row, name))));
  return card(
    t("By product"),
    table(
      t("By product"),
      [...products, total],
      [
        [t("Product"), (row) => row.product],
        numbers(t("Opening"), (row) => amount(row.opening, currency)),
        ...moved.map((name) => numbers(label(name), (/** @type {Steps} */ row) => amount(step(row, name), currency))),
        numbers(t("Closing"), (row) => amount(row.closing, currency)),
      ],
      { isTotal: (row) => row === total },
    ),
    { about: amountsIn(currency) },
  );
}

/** @param {Movement} movement */
function movers({ movers: rows, currency }) {
  const name = t("Policies that moved most");
  return rows.length
    ? card(
        name,
        table(
          name,
          rows,
          [
            [t("Policy id"), policyLink],
            [t("Product"), (row) => row.product],
            numbers(t("Opening"), (row) => money(row.opening, currency)),
            numbers(t("Change"), (row) => moneyChange(row.change, currency)),
            numbers(t("Closing"), (row) => money(row.closing, currency)),
          ],
          { tall: true },
        ),
      )
    : nothing;
}
