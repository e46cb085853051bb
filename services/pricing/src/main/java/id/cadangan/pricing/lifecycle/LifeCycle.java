package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.Amended;
import id.cadangan.contracts.documents.PolicyEvent.LifeDied;
import id.cadangan.contracts.documents.PolicyEvent.ProductCorrected;
import id.cadangan.contracts.documents.PolicyEvent.Reinstated;
import id.cadangan.contracts.documents.PolicyEvent.Retracted;
import id.cadangan.contracts.documents.PolicyEvent.Terminated;
import id.cadangan.contracts.events.AcceptedRevision;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.pricing.lifecycle.Decision.Applied;
import id.cadangan.pricing.lifecycle.Decision.Duplicate;
import id.cadangan.pricing.lifecycle.Decision.Rejected;
import id.cadangan.valuation.book.BookedPolicyFormat;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.SameEvent;
import id.cadangan.valuation.catalog.Catalog;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides on an event, given the record of its policy. An event that cannot be applied yet waits, and one whose ground is
 * retracted later loses its effect: so the policy ends the same, in whatever order its events come.
 */
public final class LifeCycle {

    /** Amendments of one policy, retracted ones and issues included: one a month for eighty years. */
    static final int MOST_AMENDMENTS = 1000;

    /** Deaths, terminations and reinstatements of one policy, retracted ones included. */
    static final int MOST_CHANGES = 200;

    /** The terms that hold at different dates, together, as stored. Every ledger entry of the policy carries them all. */
    static final int MOST_DATED_BYTES = 64 * 1024;

    private final Catalog catalog;
    private final Acceptances acceptances;

    public LifeCycle(Catalog catalog, PolicyValuer valuer) {
        this.catalog = catalog;
        this.acceptances = new Acceptances(catalog, valuer);
    }

    /** Decides on a valid event; {@code stored} is null until the policy has been issued. */
    public Decision decide(@Nullable PolicyRecord stored, PolicyEvent event, Origin origin) {
        PolicyRecord record = Objects.requireNonNullElse(stored, PolicyRecord.EMPTY);
        if (record.has(event) || record.hasRetracted(event)) {
            return new Duplicate();
        }
        try {
            return switch (EventKind.of(event)) {
                case ISSUED -> revise(record, event, origin);
                case AMENDED ->
                    record.isIssued() ? revise(record, event, origin) : unknownPolicy("policy.policyId", event);
                case LIFE_DIED, TERMINATED, REINSTATED ->
                    record.isIssued() ? change(record, event, origin) : unknownPolicy("policyId", event);
                case RETRACTED -> retract(record, (Retracted) event, origin);
                case PRODUCT_CORRECTED -> correctProduct(record, (ProductCorrected) event, origin);
            };
        } catch (InvalidInputException e) {
            return new Rejected(RejectionCode.CANNOT_PRICE, e.errors());
        }
    }

    private static Rejected unknownPolicy(String field, PolicyEvent event) {
        return new Rejected(
                RejectionCode.UNKNOWN_POLICY,
                field,
                "there is no policy \"" + event.policyId() + "\" yet; the event waits for it");
    }

    private Decision revise(PolicyRecord record, PolicyEvent event, Origin origin) {
        Revision revision = Objects.requireNonNull(Revision.in(event));
        Rejected obstacle = obstacleTo(revision, event, record);
        if (obstacle != null) {
            return obstacle;
        }
        PolicyRecord revised = record.with(event);
        List<AcceptedRevision> accepted = acceptances.lacking(revised);
        PolicyRecord next = revised.accepting(accepted);
        if (next.revision(revision.number()).orElseThrow().accepted() == null) {
            // Terms that do not hold must be fit to, or the order of arrival would decide whether they are taken.
            acceptances.of(next, revision.number());
        }
        BookedPolicy booked = next.booked();
        if (!booked.earlier().isEmpty() && BookedPolicyFormat.encode(booked).length > MOST_DATED_BYTES) {
            return tooMany("the policy's dated terms would take more than " + MOST_DATED_BYTES + " bytes");
        }
        Timeline timeline = next.timeline();
        String pricedOn = timeline.price(timeline.holding().get(0)).pricedOn();
        if (!next.isPlain() || (event instanceof Amended amended && amended.reason() != null)) {
            return new Applied(
                    next,
                    new LedgerEvent.PolicyPriced(
                            booked, event.type(), event.eventId(), pricedOn, null, null, origin, event, accepted));
        }
        boolean superseded = booked.revision() > revision.number();
        return new Applied(
                next,
                new LedgerEvent.PolicyPriced(
                        booked,
                        event.type(),
                        event.eventId(),
                        pricedOn,
                        superseded ? (Amended) event : null,
                        superseded || booked.policy().equals(revision.terms()) ? null : revision.terms(),
                        origin));
    }

    private @Nullable Rejected obstacleTo(Revision revision, PolicyEvent event, PolicyRecord record) {
        if (record.revision(revision.number()).stream()
                .flatMap(Revision::events)
                .anyMatch(other -> !SameEvent.inAnyAttempt(other, event))) {
            return conflict(revision.number(), event.policyId());
        }
        if (record.sequence() > MOST_AMENDMENTS
                && record.revisions().stream().flatMap(Revision::events).count() + retracted(record, true)
                        > MOST_AMENDMENTS) {
            return tooMany("the policy has " + MOST_AMENDMENTS + " amendments");
        }
        String product = revision.terms().product();
        return catalog.products().find(product, null).isPresent()
                ? null
                : new Rejected(
                        RejectionCode.UNKNOWN_PRODUCT,
                        "policy.product",
                        "there is no product \"" + product + "\" yet; the event waits for it");
    }

    private static Rejected conflict(int number, String policyId) {
        return number == 0
                ? new Rejected(
                        RejectionCode.CONFLICTING_ISSUE,
                        "policy.policyId",
                        "\"" + policyId + "\" was issued with other terms; send policy-amended to change them")
                : new Rejected(
                        RejectionCode.CONFLICTING_REVISION,
                        "revision",
                        number + " was sent with other terms; send a higher revision to change them");
    }

    private static Decision change(PolicyRecord record, PolicyEvent event, Origin origin) {
        if (record.changes().size() + retracted(record, false) >= MOST_CHANGES) {
            return tooMany("the policy has " + MOST_CHANGES + " deaths, terminations and reinstatements");
        }
        Rejected obstacle = switch (EventKind.of(event)) {
            case LIFE_DIED -> record.deaths().obstacleTo((LifeDied) event);
            case REINSTATED -> obstacleTo((Reinstated) event, record);
            case TERMINATED -> null;
            case ISSUED, AMENDED, RETRACTED, PRODUCT_CORRECTED -> throw EventKind.notAChange(event);
        };
        if (obstacle != null) {
            return obstacle;
        }
        PolicyRecord next = record.with(event);
        return new Applied(next, new LedgerEvent.PolicyChanged(next.booked(), event, origin));
    }

    private static @Nullable Rejected obstacleTo(Reinstated revival, PolicyRecord record) {
        return record.changes().stream()
                        .anyMatch(change -> change instanceof Terminated ending
                                && !ending.date().isAfter(revival.date()))
                ? null
                : new Rejected(
                        RejectionCode.NOT_TERMINATED,
                        "date",
                        "the policy has no termination on or before this date; the event waits for one");
    }

    private Decision retract(PolicyRecord record, Retracted retraction, Origin origin) {
        if (record.hasRetracted(retraction.event())) {
            return new Duplicate();
        }
        if (!record.has(retraction.event())) {
            return new Rejected(
                    RejectionCode.NOTHING_TO_RETRACT,
                    "event",
                    "the policy \"" + retraction.policyId() + "\" has no such "
                            + retraction.event().type()
                            + ", with those fields and that attempt; the event waits for it");
        }
        PolicyRecord without = record.with(retraction);
        return corrected(without, acceptances.lacking(without), retraction, origin);
    }

    private Decision correctProduct(PolicyRecord record, ProductCorrected event, Origin origin) {
        if (catalog.products()
                .find(event.product(), event.version())
                .filter(version -> version.corrects() != null)
                .isEmpty()) {
            return new Rejected(
                    RejectionCode.INVALID_EVENT,
                    "version",
                    "\"" + event.product() + "\" has no version " + event.version() + " that corrects another");
        }
        try {
            List<AcceptedRevision> moved = acceptances.corrected(record, event.product());
            return moved.isEmpty() ? new Duplicate() : corrected(record.with(event), moved, event, origin);
        } catch (InvalidInputException e) {
            return new Rejected(RejectionCode.CANNOT_CORRECT, e.errors());
        }
    }

    private static Applied corrected(
            PolicyRecord record, List<AcceptedRevision> accepted, PolicyEvent event, Origin origin) {
        PolicyRecord next = record.accepting(accepted);
        return new Applied(next, new LedgerEvent.PolicyCorrected(next.booked(), event, accepted, origin));
    }

    private static long retracted(PolicyRecord record, boolean withTerms) {
        return record.retracted().stream()
                .filter(event -> (EventKind.termsIn(event) != null) == withTerms)
                .count();
    }

    private static Rejected tooMany(String what) {
        return new Rejected(RejectionCode.TOO_MANY_EVENTS, "", what + ", which is the limit");
    }
}
