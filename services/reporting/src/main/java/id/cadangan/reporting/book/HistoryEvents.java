package id.cadangan.reporting.book;

import id.cadangan.contracts.answers.PolicyHistory;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.service.log.UnhandledCaseException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Tells a ledger entry as an event of the policy's history. */
final class HistoryEvents {
    private HistoryEvents() {}

    static PolicyHistory.Event of(LedgerEvent.Entry entry) {
        if (entry instanceof LedgerEvent.PolicyPriced priced) {
            return terms(priced);
        } else if (entry instanceof LedgerEvent.PolicyChanged changed) {
            return change(changed);
        }
        throw new UnhandledCaseException(entry);
    }

    private static PolicyHistory.Event terms(LedgerEvent.PolicyPriced priced) {
        BookedPolicy booked = priced.booked();
        PolicyEvent.Amended late = priced.superseded();
        return late == null
                ? new PolicyHistory.Event(
                        booked.sequence(),
                        priced.cause(),
                        booked.policy().requiredIssueDate(),
                        priced.eventId(),
                        booked.revision(),
                        booked.policy(),
                        booked.contractPremium(),
                        priced.pricedOn(),
                        null,
                        null,
                        priced.origin())
                : new PolicyHistory.Event(
                        booked.sequence(),
                        priced.cause(),
                        late.policy().requiredIssueDate(),
                        priced.eventId(),
                        late.revision(),
                        late.policy(),
                        null,
                        null,
                        null,
                        "SUPERSEDED",
                        priced.origin());
    }

    private static PolicyHistory.Event change(LedgerEvent.PolicyChanged entry) {
        PolicyEvent event = entry.event();
        if (event instanceof PolicyEvent.LifeDied death) {
            return dated(entry, event, death.date(), death.life(), null);
        } else if (event instanceof PolicyEvent.Terminated end) {
            return dated(entry, event, end.date(), null, end.reason().name());
        } else if (event instanceof PolicyEvent.Reinstated back) {
            return dated(entry, event, back.date(), null, null);
        } else if (event instanceof PolicyEvent.Issued || event instanceof PolicyEvent.Amended) {
            throw new IllegalStateException(
                    "A " + event.type() + " belongs in a policy-priced entry, not in a " + entry.type());
        }
        throw new UnhandledCaseException(event);
    }

    private static PolicyHistory.Event dated(
            LedgerEvent.Entry entry,
            PolicyEvent event,
            LocalDate date,
            @Nullable Integer life,
            @Nullable String reason) {
        return new PolicyHistory.Event(
                entry.booked().sequence(),
                event.type(),
                date,
                event.eventId(),
                null,
                null,
                null,
                null,
                life,
                reason,
                entry.origin());
    }
}
