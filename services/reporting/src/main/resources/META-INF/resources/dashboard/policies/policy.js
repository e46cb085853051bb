import { liveBook } from "../api/live-book.js";
import { Action, Query } from "../api/query.js";
import { fieldName, fieldValue } from "../assumptions/changes.js";
import { differences } from "../assumptions/differences.js";
import { source } from "../book/rejections.js";
import { stepPicker, working } from "../calculator/working.js";
import { seriesChart } from "../charts/series-chart.js";
import { formulasCard } from "../formulas/formulas-card.js";
import { count, date, instant, money } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, here, path, withQuery } from "../shell/address.js";
import { downloads } from "../widgets/controls.js";
import { card, figures, heading, notice, statusBadge, warnings } from "../widgets/layout.js";
import { loaded, problem } from "../widgets/states.js";
import { numbers, table } from "../widgets/table.js";
import { explanations } from "./explanations.js";
import { terms } from "./terms.js";

/** @type {import("../shell/routes.js").Screen} */
export function policyScreen(id) {
  const address = path`/policies/${id}`;
  /** @type {Query<PolicyAnswer>} */
  const policy = new Query();
  /** @type {Query<PolicyHistory>} */
  const history = new Query();
  /** @type {Query<Calculation>} */
  const monthly = new Query();
  /** @type {Query<Calculation>} */
  const schedule = new Query();
  const saving = new Action();
  const explain = explanations();

  /** @param {PolicyAnswer} answer */
  function details(answer) {
    const { currency, failure } = answer;
    const members = answer.policy.count ?? 1;
    const { step } = currentQuery();
    const key = JSON.stringify(answer);
    history.read(`${address}/history`, key);
    const termsCard = card(t("Terms"), terms(answer));
    const past = loaded(history, (value) => historyCards(value, currency));
    if (failure) {
      return html`${notice("bad", html`${t("This policy could not be valued:")} <span lang="en">${failure}</span>`, html`<a href="#/bases">${t("Assumptions")}</a>`)}
      ${termsCard} ${past}`;
    }
    monthly.read(`${address}/schedule?step=MONTH&explain=true`, key);
    schedule.read(withQuery(`${address}/schedule`, { step, explain: true }), key);
    return html`
      ${headline(answer)}
      ${members > 1 ? notice("info", t("The figures above are for all {n} members. The calculations below are for one.", { n: count(members) })) : nothing}
      ${explain(answer, monthly, history)}
      <div class="with-side">
        ${card(
          t("Reserve curve"),
          loaded(monthly, ({ reserves }) => curve(reserves[0], answer)),
          { about: t("Month by month, on the live basis, with every life alive") },
        )}
        ${termsCard}
      </div>
      ${monthly.value ? formulasCard(monthly.value, currency) : nothing} ${past} ${problem(saving.error)}
      ${card(
        t("Schedule"),
        loaded(schedule, (value) => html`${working(value.reserves[0], currency)}${remarks(value.warnings)}`),
        {
          about: t("The reserve is the sum of the present values beside it"),
          actions: html`${stepPicker()}${downloads(saving, `${address}/schedule`, "schedule", { step })}`,
        },
      )}
    `;
  }

  return () => {
    const answer = policy.read(address, liveBook.bookKey).value;
    const about =
      answer && html`${statusBadge(answer.status)} ${t("Valued at {date}", { date: date(answer.valuationDate) })}`;
    return html`${heading(id, { back: ["#/policies", t("Policies")], about })}${loaded(policy, details)}`;
  };
}

/** @param {string[]} messages */
const remarks = (messages) =>
  messages.length
    ? html`<h3>${t("On the valuation basis")}</h3>
        ${warnings(messages)}`
    : nothing;

/** @param {PolicyAnswer} answer */
function headline({ reserve, heldReserve, premium, currency }) {
  /** @type {(figure: string, name: string, value: Amount | undefined) => Parameters<typeof figures>[0][number]} */
  const opening = (figure, name, value) => {
    const current = currentQuery().explain === figure;
    return {
      name,
      value: money(value, currency),
      current,
      href: here({ explain: current ? null : figure }),
      note: current ? t("Hide the explanation") : `${t("Explain")} ›`,
    };
  };
  return figures([
    opening("reserve", t("Reserve"), reserve),
    opening("held", t("Held reserve"), heldReserve),
    opening("contract", t("Contract premium"), premium.contract),
    opening("current", t("Current premium"), premium.current),
  ]);
}

/** @type {(reserve: Reserve, answer: PolicyAnswer) => unknown} */
function curve({ schedule, explanation, reserveAtDate = 0 }, { currency, valuationDate, status }) {
  const { completedMonths, fraction } = explanation?.atDate ?? {};
  const inForce = status === "IN_FORCE" && completedMonths !== undefined;
  return seriesChart({
    name: t("Reserve curve"),
    xName: t("Years since issue"),
    x: schedule.map((row) => row.month / 12),
    series: [{ name: t("Reserve"), shape: "area", values: schedule.map((row) => row.reserve) }],
    format: (value) => money(value, currency),
    mark: inForce ? { x: (completedMonths + fraction) / 12, y: reserveAtDate, name: date(valuationDate) } : undefined,
    tabulated: false,
  });
}

/** @type {(history: PolicyHistory, currency: string) => unknown} */
function historyCards({ events, runs }, currency) {
  const withTerms = events.filter((event) => event.policy);
  /** @param {PolicyHistory["events"][number]} event */
  const detail = (event) => {
    const { policy, life, reason } = event;
    if (!policy) return life ? t("Life {n}", { n: life }) : label(reason ?? "");
    const earlier = withTerms[withTerms.indexOf(event) - 1]?.policy;
    return earlier
      ? differences(earlier, policy).map(
          ({ field, from, to }) =>
            html`<div>${fieldName(field)}: ${fieldValue(field, from)} → ${fieldValue(field, to)}</div>`,
        )
      : `${t("Sum assured")} ${money(policy.sumAssured, currency)}`;
  };
  const inRuns = table(
    t("Reserve across runs"),
    runs.toReversed(),
    [
      [t("Run"), (run) => html`<a href="#/runs/${run.runId}">#${run.runId}</a><small>${label(run.trigger)}</small>`],
      [t("Valuation date"), (run) => date(run.valuationDate)],
      numbers(t("Reserve"), (run) =>
        run.status === "IN_FORCE" ? money(run.reserve, currency) : statusBadge(run.status),
      ),
    ],
    { tall: true },
  );
  return html`<div class="halves">
    ${card(
      t("History"),
      table(
        t("History"),
        events.toReversed(),
        [
          [t("Effective from"), (event) => date(event.date)],
          [t("Event"), (event) => html`${label(event.type)}<small>${detail(event)}</small>`, "prose"],
          [t("Received"), ({ origin }) => html`${instant(origin.receivedAt)}<small>${source(origin)}</small>`],
        ],
        { tall: true },
      ),
    )}
    ${runs.length ? card(t("Reserve across runs"), inRuns) : nothing}
  </div>`;
}
