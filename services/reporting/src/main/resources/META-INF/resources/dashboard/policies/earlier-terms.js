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
    .at(-1)?.policy;

/** @param {HistoryEvent["event"]} event */
const dateOf = (event) => (event && "effectiveDate" in event ? event.effectiveDate : undefined);
