/**
 * The terms that an amendment replaced: those of the highest lower revision that held at its date when it arrived.
 * @type {(events: HistoryEvent[], amendment: HistoryEvent) => HistoryEvent["policy"]}
 */
export const earlierTerms = (events, { sequence, revision = 0, date, event }) =>
  events
    .filter((other) => other.policy && other.sequence < sequence && (other.retractedBy ?? Infinity) > sequence)
    .filter((other) => (other.revision ?? 0) < revision)
    .filter((other) => !dateOf(other.event) || (dateOf(event) && other.date <= date))
    .toSorted((one, other) => (one.revision ?? 0) - (other.revision ?? 0))
    .map(termsOf)
    .at(-1);

/** @param {HistoryEvent["event"]} event */
const dateOf = (event) => (event && "effectiveDate" in event ? event.effectiveDate : undefined);

/**
 * An event's terms with the lives as it gave them, since a death that was reported before it is not its doing.
 * @param {HistoryEvent} event
 */
export const termsOf = ({ policy, event }) =>
  policy && event && "policy" in event ? { ...policy, lives: event.policy.lives } : policy;
