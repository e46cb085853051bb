package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.Amended;
import id.cadangan.contracts.documents.PolicyEvent.Issued;
import id.cadangan.contracts.documents.PolicyEvent.LifeDied;
import id.cadangan.contracts.documents.PolicyEvent.Reinstated;
import id.cadangan.contracts.documents.PolicyEvent.Terminated;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.pricing.lifecycle.Decision.Applied;
import id.cadangan.pricing.lifecycle.Decision.Duplicate;
import id.cadangan.pricing.lifecycle.Decision.Rejected;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.PolicyValuer.Price;
import id.cadangan.valuation.catalog.Catalog;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides on an event, given the record of its policy. Whatever an event can wait for, once there, stays there: so the
 * same events are applied in the end, in whatever order they come.
 */
public final class LifeCycle {
    /** Amendments of one policy: one a month for eighty years. */
    static final int MOST_AMENDMENTS = 1000;

    /** Deaths, terminations and reinstatements of one policy. */
    static final int MOST_CHANGES = 200;

    private final Catalog catalog;
    private final PolicyValuer valuer;

    public LifeCycle(Catalog catalog, PolicyValuer valuer) {
        this.catalog = catalog;
        this.valuer = valuer;
    }

    /** Decides on a valid event; {@code record} is null until the policy has been issued. */
    public Decision decide(@Nullable PolicyRecord record, PolicyEvent event, Origin origin) {
        return switch (EventKind.of(event)) {
            case ISSUED -> revise(record, 0, ((Issued) event).policy(), event, origin);
            case AMENDED -> {
                Amended amendment = (Amended) event;
                yield record == null
                        ? unknownPolicy("policy.policyId", event)
                        : revise(record, amendment.revision(), amendment.policy(), event, origin);
            }
            case LIFE_DIED, TERMINATED, REINSTATED ->
                record == null ? unknownPolicy("policyId", event) : change(record, event, origin);
        };
    }

    private static Rejected unknownPolicy(String field, PolicyEvent event) {
        return new Rejected(
                RejectionCode.UNKNOWN_POLICY,
                field,
                "there is no policy \"" + event.policyId() + "\" yet; the event waits for it");
    }

    private Decision revise(
            @Nullable PolicyRecord record, int number, PolicyDocument terms, PolicyEvent event, Origin origin) {
        List<Revision> known = record == null ? List.of() : record.revisions();
        for (Revision revision : known) {
            if (revision.number() == number) {
                return Terms.same(revision.terms(), terms) ? new Duplicate() : conflict(number, terms.policyId());
            }
        }
        if (known.size() > MOST_AMENDMENTS) {
            return new Rejected(
                    RejectionCode.TOO_MANY_EVENTS,
                    "",
                    "the policy has " + MOST_AMENDMENTS + " amendments, which is the limit");
        }
        AssumptionEvent.ProductChanged product =
                catalog.products().find(terms.product(), null).orElse(null);
        if (product == null) {
            return new Rejected(
                    RejectionCode.UNKNOWN_PRODUCT,
                    "policy.product",
                    "there is no product \"" + terms.product() + "\" yet; the event waits for it");
        }
        Revision.Acceptance accepted;
        try {
            accepted = record == null ? priced(terms, product.version()) : amended(record, terms, product.version());
        } catch (InvalidInputException e) {
            return new Rejected(RejectionCode.CANNOT_PRICE, e.errors());
        }
        boolean superseded = record != null && record.highest().number() > number;
        Revision revision = new Revision(number, terms, superseded ? null : accepted);
        PolicyRecord next = record == null ? PolicyRecord.issued(revision) : record.with(revision);
        BookedPolicy booked = next.booked();
        return new Applied(
                next,
                new LedgerEvent.PolicyPriced(
                        booked,
                        event.type(),
                        event.eventId(),
                        next.price().pricedOn(),
                        superseded ? (Amended) event : null,
                        superseded || booked.policy().equals(terms) ? null : terms,
                        origin));
    }

    /** Terms keep the version on which their product was accepted, and the premium that the same priced terms had. */
    private Revision.Acceptance amended(PolicyRecord record, PolicyDocument terms, int newestVersion) {
        int version = record.accepted(other -> other.product().equals(terms.product()))
                .map(Revision.Acceptance::productVersion)
                .orElse(newestVersion);
        if (terms.annualPremium() != null) {
            return priced(terms, version);
        }
        Price stated = record.statedPrice(terms);
        if (stated != null) {
            return new Revision.Acceptance(version, stated);
        }
        return record.accepted(other -> Terms.samePriced(other, terms))
                .or(() -> {
                    Set<String> read = valuer.pricedAttributes(catalog, terms, version);
                    return record.accepted(other -> Terms.samePriced(other, terms, read));
                })
                .orElseGet(() -> priced(terms, version));
    }

    private Revision.Acceptance priced(PolicyDocument terms, int productVersion) {
        return new Revision.Acceptance(productVersion, valuer.price(catalog, Terms.atIssue(terms), productVersion));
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
        if (record.has(event)) {
            return new Duplicate();
        }
        if (record.changes().size() >= MOST_CHANGES) {
            return new Rejected(
                    RejectionCode.TOO_MANY_EVENTS,
                    "",
                    "the policy has " + MOST_CHANGES + " deaths, terminations and reinstatements, which is the limit");
        }
        Rejected obstacle = switch (EventKind.of(event)) {
            case LIFE_DIED -> obstacleTo((LifeDied) event, record);
            case REINSTATED -> obstacleTo((Reinstated) event, record);
            case TERMINATED -> null;
            case ISSUED, AMENDED -> throw EventKind.notAChange(event);
        };
        if (obstacle != null) {
            return obstacle;
        }
        PolicyRecord next = record.with(event);
        return new Applied(next, new LedgerEvent.PolicyChanged(next.booked(), event, origin));
    }

    private static @Nullable Rejected obstacleTo(LifeDied death, PolicyRecord record) {
        List<PolicyDocument> insuring = record.revisions().stream()
                .map(Revision::terms)
                .filter(terms -> terms.lives().size() >= death.life())
                .toList();
        if (insuring.isEmpty()) {
            return new Rejected(
                    RejectionCode.LIFE_NOT_INSURED,
                    "life",
                    "the policy has one life; the event waits for terms with two");
        }
        return insuring.stream().allMatch(terms -> terms.requiredIssueDate().isAfter(death.date()))
                ? new Rejected(
                        RejectionCode.LIFE_NOT_INSURED,
                        "date",
                        "is before the issue date; the event waits for terms that cover it")
                : null;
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
}
