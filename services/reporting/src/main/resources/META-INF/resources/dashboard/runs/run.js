import { liveBook } from "../api/live-book.js";
import { Action, Query } from "../api/query.js";
import { projectionCharts } from "../book/projection.js";
import { breakdown, failures, headline } from "../book/totals.js";
import { date, instant } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, path, withQuery } from "../shell/address.js";
import { currencyChoice, downloadButton, downloads } from "../widgets/controls.js";
import { card, facts, heading, notice, tabs } from "../widgets/layout.js";
import { loaded, problem, progress } from "../widgets/states.js";
import { actuaryButton, closeRun, replay, startSensitivities, startWhatIf } from "./commands.js";
import { movementView } from "./movement.js";
import { runPoliciesView } from "./run-policies.js";
import { runBadges } from "./runs.js";
import { describeShock } from "./sensitivities.js";

/** @type {import("../shell/routes.js").Screen} */
export function runScreen(id) {
  const address = path`/runs/${id}`;
  let closing = false;
  /** @type {Query<Run>} */
  const query = new Query({ unfinished: (run) => run.status === "RUNNING" || (closing && !run.closed) });
  /** @type {Query<Projection>} */
  const projection = new Query();
  const action = new Action();
  const movement = movementView(action);
  const policies = runPoliciesView(action);

  function awaitClosing() {
    closing = true;
    query.refresh();
  }

  /** @param {Run} run */
  const actions = (run) => [
    currencyChoice(run.totals ?? []).currencyPicker,
    downloadButton(action, t("Workbook"), `${address}/workbook`, `run-${run.id}.xlsx`),
    run.live
      ? [
          actuaryButton(t("What-if"), () => startWhatIf(run.id)),
          actuaryButton(t("Sensitivities"), () => action.run(() => startSensitivities(run.id))),
        ]
      : nothing,
    run.replayOf ? nothing : actuaryButton(t("Replay"), () => action.run(() => replay(run.id))),
    run.live && !run.closed
      ? actuaryButton(t("Close the run"), () => closeRun(run.id, awaitClosing), "primary")
      : nothing,
  ];

  /** @param {Run} run */
  function results(run) {
    const { currency } = currencyChoice(run.totals ?? []);
    /** @param {import("../shell/address.js").Parameters} parameters */
    const at = (parameters) => withQuery(`#${address}`, { currency: currentQuery().currency, ...parameters });
    const charts = () =>
      loaded(projection.read(withQuery(`${address}/projection`, { currency })), (value) =>
        projectionCharts(
          value,
          currency,
          downloads(action, `${address}/projection`, `run-${run.id}-projection`, { currency }),
        ),
      );
    /** @type {[view: string, name: string, draw: () => unknown][]} */
    const views = [
      [
        "",
        t("Summary"),
        () =>
          html`${headline(run, currency)}${record(run)}${breakdown(run, currency, (product) => at({ view: "policies", product }))}`,
      ],
      ["movement", t("Movement"), () => movement(run, currency)],
      [
        "projection",
        t("Projection"),
        () => (run.policies ? charts() : notice("info", t("No policy was in force in this run."))),
      ],
      ["policies", t("Policies"), () => policies(run)],
    ];
    const shown = views.find(([view]) => view === currentQuery().view) ?? views[0];
    return html`
      ${verdict(run)} ${failures(run.failed, at({ view: "policies", status: "FAILED" }))}
      ${tabs(
        t("Views of the run"),
        views.map(([view, name]) => [at({ view }), name, view === shown[0]]),
      )}
      ${shown[2]()}
    `;
  }

  return () => {
    const run = query.read(address, liveBook.runsKey).value;
    return html`
      ${heading(t("Run {id}", { id }), {
        back: ["#/runs", t("Runs")],
        about:
          run &&
          html`${runBadges(run)} ${label(run.trigger)} · ${t("Valued at {date}", { date: date(run.valuationDate) })}`,
        actions: run?.status === "COMPLETED" ? actions(run) : nothing,
      })}
      ${problem(action.error)}
      ${loaded(query, (value) => (value.status === "COMPLETED" ? results(value) : html`${incomplete(value)}${record(value)}`))}
    `;
  };
}

/** @param {Run} run */
function incomplete({ status, failure, progress: share }) {
  if (status === "RUNNING") return html`<div class="card">${progress(t("Valuing the book…"), share)}</div>`;
  return status === "FAILED"
    ? notice("bad", html`${t("The run failed. Mend the cause, and start another.")} <span lang="en">${failure}</span>`)
    : notice(
        "info",
        t("A later change replaced this run before it was complete."),
        html`<a href="#/runs">${t("All runs")}</a>`,
      );
}

/** @param {Run} run */
function verdict({ replayOf: id, identical, withinRounding, modelVersion: version, differences }) {
  if (!id || identical === undefined) return nothing;
  if (!identical && withinRounding)
    return notice(
      "good",
      t("Computed again on model version {version}, no policy differs from run {id} by more than 0.01.", {
        id,
        version,
      }),
    );
  return identical
    ? notice("good", t("Computed again from the event log, the result is identical to run {id}.", { id }))
    : notice(
        "bad",
        html`${t("Computed again from the event log, the result differs from what is stored of run {id}.", { id })}
          <ul lang="en">
            ${differences?.map((difference) => html`<li>${difference}</li>`)}
          </ul>`,
      );
}

/** @param {Run["whatIf"]} whatIf */
function tried({ bases = {}, method, shocks = {} } = {}) {
  const methods = method ? [label(typeof method === "string" ? method : method.type)] : [];
  return [
    ...Object.keys(bases).map((name) => `${t("Basis")} ${name}`),
    ...methods,
    ...Object.entries(shocks).map(describeShock),
  ].join("; ");
}

/** @param {Run} run */
function record(run) {
  /** @param {number | undefined} id */
  const link = (id) => id && html`<a href="#/runs/${id}">${t("Run {id}", { id })}</a>`;
  const bases = Object.entries(run.bases).map(
    ([name, version]) =>
      html`<div><a href=${withQuery(path`#/bases/${name}`, { version })}>${name} v${version}</a></div>`,
  );
  return html`<div class="halves">
    ${card(
      t("Record"),
      facts([
        [t("Reason"), run.reason],
        [t("Started"), `${instant(run.startedAt)} · ${run.author}`],
        [t("Ended"), run.endedAt && instant(run.endedAt)],
        [
          t("Closed"),
          run.closed ? [instant(run.closedAt), run.closedBy, run.closedReason].filter(Boolean).join(" · ") : undefined,
        ],
        [t("Follows"), link(run.previousRun)],
        [t("Replay of"), link(run.replayOf)],
        [t("Starts from"), link(run.asOfRun)],
      ]),
    )}
    ${card(
      t("Assumptions"),
      facts([
        [t("Bases"), bases.length ? bases : "–"],
        [t("What-if"), tried(run.whatIf)],
        [t("Model version"), String(run.modelVersion)],
        [t("Fingerprint"), run.fingerprint && html`<code>${run.fingerprint}</code>`],
      ]),
    )}
  </div>`;
}
