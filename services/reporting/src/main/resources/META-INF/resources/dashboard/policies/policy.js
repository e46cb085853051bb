import { liveBook } from "../api/live-book.js";
import { Action, Query } from "../api/query.js";
import { stepPicker, working } from "../calculator/working.js";
import { seriesChart } from "../charts/series-chart.js";
import { Arrival } from "../corrections/arrival.js";
import { formulasCard } from "../formulas/formulas-card.js";
import { count, date, money } from "../language/format.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { currentQuery, here, path, withQuery } from "../shell/address.js";
import { downloads } from "../widgets/controls.js";
import { isAsking } from "../widgets/dialog.js";
import { card, figures, heading, notice, statusBadge, warnings } from "../widgets/layout.js";
import { loaded, loading, problem } from "../widgets/states.js";
import { policyActions } from "./actions.js";
import { explanations } from "./explanations.js";
import { historyCard, runsCard } from "./history.js";
import { laterTerms } from "./later-terms.js";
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
  const arrival = new Arrival();
  let known = 0;
  const sent = () => arrival.expect(known);

  /** @param {PolicyAnswer} answer */
  function details(answer) {
    const { currency, failure } = answer;
    const members = answer.policy.count ?? 1;
    const { step } = currentQuery();
    const key = JSON.stringify(answer);
    const termsCard = card(t("Terms"), terms(answer));
    const past = loaded(history, (value) => html`${historyCard(value, currency, sent)}${runsCard(value, currency)}`);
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

  /** A policy whose issue was taken back has a history and nothing else. */
  const outOfBook = () =>
    history.value
      ? html`${notice("info", t("This policy is not in the book, because its issue was taken back."))}
        ${historyCard(history.value, undefined, sent)}`
      : history.error
        ? problem(policy.error)
        : loading();

  return () => {
    const events = history.read(`${address}/history`, `${liveBook.bookKey} ${arrival.looks}`).value?.events.length;
    // An event can arrive before the answer to its request does, so the count stands still while a dialog is open.
    if (!isAsking()) known = events ?? 0;
    policy.read(address, `${liveBook.bookKey} ${arrival.looks} ${events}`);
    const gone = policy.error?.status === 404;
    const answer = gone ? undefined : policy.value;
    return html`
      ${heading(id, {
        back: ["#/policies", t("Policies")],
        about:
          answer && html`${statusBadge(answer.status)} ${t("Valued at {date}", { date: date(answer.valuationDate) })}`,
        actions: answer && history.value && policyActions(answer, sent),
      })}
      ${arrival.draw(history.value)} ${answer ? laterTerms(answer, sent) : nothing}
      ${gone ? outOfBook() : loaded(policy, details)}
    `;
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
