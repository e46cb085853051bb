import { hasRole } from "../api/session.js";
import { source } from "../book/rejections.js";
import { recordAgain, takeBack } from "../corrections/events.js";
import { changedTerms, fromTo } from "../corrections/preview.js";
import { date, instant, money, significant } from "../language/format.js";
import { label } from "../language/labels.js";
import { t } from "../language/translate.js";
import { html, nothing } from "../libraries.js";
import { badge, card, statusBadge } from "../widgets/layout.js";
import { numbers, recordList, table } from "../widgets/table.js";
import { earlierTerms, termsOf } from "./earlier-terms.js";

/** These are put right by sending the event again, and by correcting the product again. */
const FINAL = ["event-retracted", "product-corrected"];

/** @param {HistoryEvent} event */
function title({ type, correction, reason }) {
  if (type === "policy-terminated") return `${label(type)} (${label(reason ?? "")})`;
  return type === "policy-amended" && correction ? t("Corrected") : label(type);
}

/** @param {HistoryEvent} event */
const name = (event) => `${title(event)}, ${date(event.date)}`;

/** @type {(event: HistoryEvent, events: HistoryEvent[], currency?: string) => unknown} */
function detail(event, events, currency) {
  const policy = termsOf(event);
  const { type, life, retracts, productVersion } = event;
  const retracted = events.find(({ sequence }) => sequence === retracts);
  if (retracted) return name(retracted);
  if (type === "product-corrected") return t("Moved to version {version}", { version: productVersion ?? "" });
  if (life) return t("Life {n}", { n: life });
  if (!policy || type === "event-retracted") return nothing;
  const earlier = earlierTerms(events, event);
  return earlier
    ? changedTerms(earlier, policy, currency).map(fromTo)
    : `${t("Sum assured")} ${currency ? money(policy.sumAssured, currency) : significant(policy.sumAssured, 17)}`;
}

/**
 * @param {PolicyHistory} history
 * @param {string | undefined} currency unknown once the policy is out of the book
 * @param {() => void} sent
 */
export function historyCard({ events }, currency, sent) {
  /** @param {HistoryEvent} event */
  const described = (event) =>
    html`${event.retracted ? html`<s>${title(event)}</s> ${badge(t("Taken back"), "warning")}` : title(event)}
      ${event.reason === "SUPERSEDED" ? badge(t("Superseded")) : nothing}
      <small>${detail(event, events, currency)}</small>`;

  /** @param {HistoryEvent} event */
  function action(event) {
    const { event: asSent, type, retracted } = event;
    if (!asSent || FINAL.includes(type)) return nothing;
    const [text, command] = retracted ? [t("Record again"), recordAgain] : [t("Take back"), takeBack];
    return html`<button aria-label="${text}: ${name(event)}" @click=${() => command(asSent, name(event), sent)}>
      ${text}
    </button>`;
  }

  return card(
    t("History"),
    recordList(t("History"), events.toReversed(), [
      [t("Event"), described, "prose"],
      [t("Effective from"), (event) => (FINAL.includes(event.type) ? nothing : date(event.date))],
      events.some(reasonGiven) && [t("Reason"), reasonGiven, "prose"],
      [t("Received"), ({ origin }) => html`${instant(origin.receivedAt)}<small>${source(origin)}</small>`],
      hasRole("producer") && [t("Action"), action],
    ]),
  );
}

/**
 * A person's words. The reason of a termination, and that of a late revision, are codes.
 * @param {HistoryEvent} event
 */
const reasonGiven = ({ type, reason }) =>
  type === "policy-terminated" || reason === "SUPERSEDED" ? undefined : reason;

/** @type {(history: PolicyHistory, currency: string) => unknown} */
export const runsCard = ({ runs }, currency) =>
  runs.length
    ? card(
        t("Reserve across runs"),
        table(
          t("Reserve across runs"),
          runs.toReversed(),
          [
            [t("Run"), (run) => html`<a href="#/runs/${run.runId}">#${run.runId}</a> ${label(run.trigger)}`],
            [t("Valuation date"), (run) => date(run.valuationDate)],
            numbers(t("Reserve"), (run) =>
              run.status === "IN_FORCE" ? money(run.reserve, currency) : statusBadge(run.status),
            ),
          ],
          { tall: true },
        ),
      )
    : nothing;
