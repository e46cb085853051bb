package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyDocument.Life;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.LifeDied;
import id.cadangan.contracts.documents.PolicyEvent.Reinstated;
import id.cadangan.contracts.documents.PolicyEvent.Terminated;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.valuation.book.Cents;
import id.cadangan.valuation.book.PolicyValuer.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Every event that has been applied to one policy. The policy in the book is worked out from them as a set. */
public final class PolicyRecord {
    private final List<Revision> revisions;
    private final List<PolicyEvent> changes;

    /**
     * Takes both lists as they are.
     *
     * @param revisions highest first
     * @param changes deaths, terminations and reinstatements, without their event ids
     */
    PolicyRecord(List<Revision> revisions, List<PolicyEvent> changes) {
        this.revisions = revisions;
        this.changes = changes;
    }

    static PolicyRecord issued(Revision issue) {
        return new PolicyRecord(List.of(issue), List.of());
    }

    /**
     * The record after one of its ledger entries, for restoring. An entry that was sent twice changes nothing.
     *
     * @param before null until the first entry
     */
    public static PolicyRecord replay(@Nullable PolicyRecord before, LedgerEvent.Entry entry) {
        BookedPolicy booked = entry.booked();
        if (before != null && booked.sequence() <= before.sequence()) {
            return before;
        }
        if (entry instanceof LedgerEvent.PolicyChanged changed) {
            return Objects.requireNonNull(before, "The ledger lacks the issue of a policy")
                    .with(changed.event());
        }
        LedgerEvent.PolicyPriced priced = (LedgerEvent.PolicyPriced) entry;
        PolicyEvent.Amended late = priced.superseded();
        Revision revision = late != null
                ? new Revision(late.revision(), late.policy(), null)
                : new Revision(
                        booked.revision(),
                        Objects.requireNonNullElse(priced.asSent(), booked.policy()),
                        new Revision.Acceptance(
                                booked.productVersion(), new Price(booked.contractPremium(), priced.pricedOn())));
        return before == null ? issued(revision) : before.with(revision);
    }

    public String policyId() {
        return highest().terms().policyId();
    }

    /** The product of the terms that hold. */
    public String product() {
        return highest().terms().product();
    }

    /** The policy as the book holds it. */
    public BookedPolicy booked() {
        Revision highest = highest();
        return BookedPolicy.builder()
                .policy(withDeaths(highest.terms()))
                .sequence(sequence())
                .revision(highest.number())
                .productVersion(acceptance().productVersion())
                .contractPremium(price().contractPremium())
                .terminations(Terminations.of(changes))
                .build();
    }

    /** The contract premium. A lower revision that states one counts also if it came late. */
    Price price() {
        Price stated = statedPrice(highest().terms());
        return stated != null ? stated : acceptance().price();
    }

    /** The premium of the highest revision that states one for the same priced terms. No formula gave it, so no attribute moves it. */
    @Nullable
    Price statedPrice(PolicyDocument terms) {
        for (Revision revision : revisions) {
            BigDecimal stated = revision.terms().annualPremium();
            if (stated != null && Terms.samePriced(revision.terms(), terms, List.of())) {
                return new Price(Cents.amount(Cents.of(stated)), null);
            }
        }
        return null;
    }

    /** How the latest terms that meet the condition were accepted, if any ever held. */
    Optional<Revision.Acceptance> accepted(Predicate<PolicyDocument> condition) {
        return revisions.stream()
                .filter(revision -> condition.test(revision.terms()))
                .map(Revision::accepted)
                .filter(Objects::nonNull)
                .findFirst();
    }

    int sequence() {
        return revisions.size() + changes.size();
    }

    Revision highest() {
        return revisions.get(0);
    }

    List<Revision> revisions() {
        return revisions;
    }

    List<PolicyEvent> changes() {
        return changes;
    }

    boolean has(PolicyEvent change) {
        return changes.contains(withoutEventId(change));
    }

    PolicyRecord with(Revision revision) {
        List<Revision> more = new ArrayList<>(revisions);
        more.add(revision);
        more.sort(Comparator.comparingInt(Revision::number).reversed());
        return new PolicyRecord(more, changes);
    }

    PolicyRecord with(PolicyEvent change) {
        List<PolicyEvent> more = new ArrayList<>(changes);
        more.add(withoutEventId(change));
        return new PolicyRecord(revisions, more);
    }

    private Revision.Acceptance acceptance() {
        return Objects.requireNonNull(highest().accepted());
    }

    private PolicyDocument withDeaths(PolicyDocument terms) {
        if (sequence() == 1) {
            return terms;
        }
        LocalDate issue = terms.requiredIssueDate();
        List<Life> lives = new ArrayList<>();
        for (Life life : terms.lives()) {
            // An amendment may move the issue date past a death.
            lives.add(life.withDeathDate(deathOf(lives.size())
                    .map(date -> date.isBefore(issue) ? issue : date)
                    .orElse(null)));
        }
        return terms.withLives(lives);
    }

    /** A date stated in terms comes first, so that an amendment can correct a report; then the earliest report. */
    private Optional<LocalDate> deathOf(int index) {
        for (Revision revision : revisions) {
            List<Life> lives = revision.terms().lives();
            LocalDate stated = index < lives.size() ? lives.get(index).deathDate() : null;
            if (stated != null) {
                return Optional.of(stated);
            }
        }
        return changes.stream()
                .filter(change -> change instanceof LifeDied death && death.life() == index + 1)
                .map(change -> ((LifeDied) change).date())
                .min(Comparator.naturalOrder());
    }

    private static PolicyEvent withoutEventId(PolicyEvent change) {
        return switch (EventKind.of(change)) {
            case LIFE_DIED -> {
                LifeDied death = (LifeDied) change;
                yield new LifeDied(death.policyId(), death.life(), death.date(), null);
            }
            case TERMINATED -> {
                Terminated ending = (Terminated) change;
                yield new Terminated(ending.policyId(), ending.date(), ending.reason(), null);
            }
            case REINSTATED -> new Reinstated(change.policyId(), ((Reinstated) change).date(), null);
            case ISSUED, AMENDED -> throw EventKind.notAChange(change);
        };
    }
}
