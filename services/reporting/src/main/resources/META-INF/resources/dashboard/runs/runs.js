import { liveBook } from "../api/live-book.js";
import { Action, Query } from "../api/query.js";
import { count, date, instant, money, percent } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, withQuery } from "../shell/address.js";
import { picker } from "../widgets/controls.js";
import { badge, heading, statusBadge } from "../widgets/layout.js";
import { empty, loaded, problem } from "../widgets/states.js";
import { numbers, PAGE_SIZE, pager, recordList } from "../widgets/table.js";
import { actuaryButton, moveValuationDate, startSensitivities, startWhatIf } from "./commands.js";

/** @type {import("../shell/routes.js").Screen} */
export function runsScreen() {
  /** @type {Query<Page<Run>>} */
  const runs = new Query();
  const starting = new Action();
  return () => {
    const { live, after } = currentQuery();
    runs.read(withQuery("/runs", { live, after, limit: PAGE_SIZE * 2 }), liveBook.runsKey);
    const actions = [
      actuaryButton(t("Sensitivities"), () => starting.run(startSensitivities)),
      actuaryButton(t("What-if"), () => startWhatIf()),
      actuaryButton(t("Move the valuation date"), moveValuationDate, "primary"),
    ];
    const none = empty(t("No runs yet"), t("A run starts when an assumption changes or the valuation date moves."));
    return html`
      ${heading(t("Runs"), { about: t("Each run values one consistent cut of the book, and can be replayed from the log."), actions })}
      ${problem(starting.error)}
      <div class="card">
        <div class="row controls">
          ${picker("live", t("Show"), [
            ["", t("All runs")],
            ["true", t("Runs of the live book")],
          ])}
        </div>
        ${loaded(runs, (page) => (page.items.length ? html`${list(page.items)}${pager(page)}` : none))}
      </div>
    `;
  };
}

/** @param {Run} run */
function replayBadge({ identical, withinRounding }) {
  if (identical === undefined) return nothing;
  if (identical) return badge(t("Identical"), "good");
  return withinRounding ? badge(t("Within rounding"), "good") : badge(t("Differs"), "bad");
}

/** @param {Run} run */
export function runBadges(run) {
  const running = liveBook.update?.running.find(({ id }) => id === run.id);
  return html`
    ${running && run.status === "RUNNING" ? badge(`${t("Running")} ${percent(running.progress, 0)}`, "info") : statusBadge(run.status)}
    ${run.id === liveBook.update?.portfolio?.runId ? badge(t("Live"), "info") : nothing}
    ${run.closed ? badge(t("Closed")) : nothing} ${replayBadge(run)}
    ${run.failed ? badge(t("{n} failed", { n: count(run.failed) }), "bad") : nothing}
  `;
}

/**
 * The runs of one sensitivity table take one row: that of its unshocked run.
 * @param {Run[]} runs
 */
function list(runs) {
  const shown = runs.filter((run) => (run.sensitivityOf ?? run.id) === run.id);
  return recordList(t("Runs"), shown, [
    [
      t("Run"),
      (run) =>
        run.sensitivityOf
          ? html`<a href="#/sensitivities/${run.id}">#${run.id} ${t("Sensitivities")}</a>`
          : html`<a href="#/runs/${run.id}">#${run.id} ${label(run.trigger)}</a>`,
    ],
    [t("Reason"), (run) => (run.sensitivityOf ? "" : run.reason), "prose"],
    [t("Status"), runBadges],
    [t("Valuation date"), (run) => date(run.valuationDate)],
    numbers(t("Policies"), (run) => count(run.policies)),
    numbers(t("Reserve"), (run) =>
      run.totals?.length ? run.totals.map((total) => html`<div>${money(total.reserve, total.currency)}</div>`) : "–",
    ),
    [t("Started"), (run) => html`${instant(run.startedAt)}<small>${run.author}</small>`, "wrapped"],
  ]);
}
