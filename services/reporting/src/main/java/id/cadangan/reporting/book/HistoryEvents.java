package id.cadangan.reporting.book;

import id.cadangan.contracts.answers.PolicyHistory;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.AcceptedRevision;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.service.log.UnhandledCaseException;
import id.cadangan.valuation.book.SameEvent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a policy's ledger entries as the events of its history. */
final class HistoryEvents {
    private HistoryEvents() {}

    /** What an entry made of the terms that its event concerns. */
    private record Accepted(
            @Nullable Integer revision,
            @Nullable PolicyDocument policy,
            @Nullable Integer productVersion,
            @Nullable BigDecimal contractPremium,
            @Nullable String pricedOn) {
        static final Accepted NOTHING = new Accepted(null, null, null, null, null);
    }

    /** From all the entries of one policy, oldest first. */
    static List<PolicyHistory.Event> of(List<LedgerEvent.Entry> entries) {
        Map<Integer, Integer> retractedBy = new HashMap<>();
        Map<Integer, Integer> retracts = new HashMap<>();
        for (LedgerEvent.Entry entry : entries) {
            if (entry.sent() instanceof PolicyEvent.Retracted retraction) {
                for (LedgerEvent.Entry other : entries) {
                    if (SameEvent.goesWith(retraction.event(), other.sent())) {
                        retractedBy.putIfAbsent(
                                other.booked().sequence(), entry.booked().sequence());
                        retracts.put(entry.booked().sequence(), other.booked().sequence());
                    }
                }
            }
        }
        return entries.stream()
                .map(entry -> event(
                        entry,
                        retractedBy.get(entry.booked().sequence()),
                        retracts.get(entry.booked().sequence())))
                .toList();
    }

    private static PolicyHistory.Event event(
            LedgerEvent.Entry entry, @Nullable Integer retractedBy, @Nullable Integer retracts) {
        PolicyEvent sent = entry.sent();
        Accepted accepted = accepted(entry, sent);
        return new PolicyHistory.Event(
                entry.booked().sequence(),
                sent.type(),
                date(sent, entry.booked()),
                sent.eventId(),
                accepted.revision(),
                accepted.policy(),
                accepted.contractPremium(),
                accepted.pricedOn(),
                sent instanceof PolicyEvent.LifeDied death ? death.life() : null,
                reason(sent, entry.booked()),
                entry.origin(),
                sent,
                accepted.productVersion(),
                isCorrection(sent) ? true : null,
                retractedBy == null ? null : true,
                retractedBy,
                retracts);
    }

    private static LocalDate date(PolicyEvent event, BookedPolicy booked) {
        if (event instanceof PolicyEvent.Issued issue) {
            return issue.policy().requiredIssueDate();
        } else if (event instanceof PolicyEvent.Amended amendment) {
            return Objects.requireNonNullElse(
                    amendment.effectiveDate(), amendment.policy().requiredIssueDate());
        } else if (event instanceof PolicyEvent.LifeDied death) {
            return death.date();
        } else if (event instanceof PolicyEvent.Terminated end) {
            return end.date();
        } else if (event instanceof PolicyEvent.Reinstated back) {
            return back.date();
        } else if (event instanceof PolicyEvent.Retracted retraction) {
            return date(retraction.event(), booked);
        } else if (event instanceof PolicyEvent.ProductCorrected) {
            return booked.policy().requiredIssueDate();
        }
        throw new UnhandledCaseException(event);
    }

    private static @Nullable String reason(PolicyEvent event, BookedPolicy booked) {
        if (event instanceof PolicyEvent.Amended amendment) {
            return holding(booked, amendment.revision()).isPresent() ? amendment.reason() : "SUPERSEDED";
        } else if (event instanceof PolicyEvent.Terminated end) {
            return end.reason().name();
        } else if (event instanceof PolicyEvent.Retracted retraction) {
            return retraction.reason();
        }
        return event instanceof PolicyEvent.ProductCorrected correction ? correction.reason() : null;
    }

    private static boolean isCorrection(PolicyEvent event) {
        return event instanceof PolicyEvent.Retracted
                || event instanceof PolicyEvent.ProductCorrected
                || (event instanceof PolicyEvent.Amended amendment && amendment.correction() != null);
    }

    private static Accepted accepted(LedgerEvent.Entry entry, PolicyEvent sent) {
        if (sent instanceof PolicyEvent.Issued issue) {
            return terms(entry, 0, issue.policy());
        } else if (sent instanceof PolicyEvent.Amended amendment) {
            return terms(entry, amendment.revision(), amendment.policy());
        } else if (sent instanceof PolicyEvent.ProductCorrected correction) {
            return entry.booked().timeline().stream()
                    .filter(terms -> terms.policy().product().equals(correction.product())
                            && terms.productVersion() == correction.version())
                    .findFirst()
                    .map(terms -> new Accepted(
                            null,
                            null,
                            correction.version(),
                            terms.contractPremium(),
                            pricedOn(entry, terms.revision())))
                    .orElse(new Accepted(null, null, correction.version(), null, null));
        }
        return Accepted.NOTHING;
    }

    /** Terms that hold at no date show as they were sent, and with no premium. */
    private static Accepted terms(LedgerEvent.Entry entry, int revision, PolicyDocument asSent) {
        return holding(entry.booked(), revision)
                .map(terms -> new Accepted(
                        revision,
                        terms.policy(),
                        terms.productVersion(),
                        terms.contractPremium(),
                        pricedOn(entry, revision)))
                .orElse(new Accepted(revision, asSent, null, null, null));
    }

    private static Optional<BookedPolicy.DatedTerms> holding(BookedPolicy booked, int revision) {
        return booked.timeline().stream()
                .filter(terms -> terms.revision() == revision)
                .findFirst();
    }

    private static @Nullable String pricedOn(LedgerEvent.Entry entry, int revision) {
        if (entry instanceof LedgerEvent.PolicyPriced priced) {
            return priced.accepted().isEmpty() ? priced.pricedOn() : pricedOn(priced.accepted(), revision);
        }
        if (entry instanceof LedgerEvent.PolicyCorrected corrected) {
            return pricedOn(corrected.accepted(), revision);
        }
        if (entry instanceof LedgerEvent.PolicyChanged) {
            return null;
        }
        throw new UnhandledCaseException(entry);
    }

    private static @Nullable String pricedOn(List<AcceptedRevision> accepted, int revision) {
        return accepted.stream()
                .filter(terms -> terms.revision() == revision)
                .findFirst()
                .map(AcceptedRevision::pricedOn)
                .orElse(null);
    }
}
