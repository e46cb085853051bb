package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.LifeDied;
import id.cadangan.contracts.documents.PolicyEvent.Reinstated;
import id.cadangan.contracts.documents.PolicyEvent.Terminated;
import id.cadangan.contracts.events.AcceptedRevision;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.valuation.book.Cents;
import id.cadangan.valuation.book.PolicyValuer.Price;
import id.cadangan.valuation.book.SameEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every event that has been applied to one policy. The policy in the book is worked out from them as a set. */
public final class PolicyRecord {

    /** Before a policy's first event. */
    static final PolicyRecord EMPTY = new PolicyRecord(List.of(), List.of());

    private final List<Revision> revisions;
    private final List<PolicyEvent> changes;
    private final List<PolicyEvent> retracted;
    private final int sequence;
    private final int corrected;

    /** A record that has never been corrected. */
    PolicyRecord(List<Revision> revisions, List<PolicyEvent> changes) {
        this(revisions, changes, List.of(), revisions.size() + changes.size(), 0);
    }

    /**
     * Takes the lists as they are.
     *
     * @param revisions highest first
     * @param changes deaths, terminations and reinstatements, without their event ids
     * @param retracted the events that were taken back, which are in neither of those
     * @param sequence how many ledger entries the policy has
     * @param corrected the last of them that was a correction; 0 if none was
     */
    PolicyRecord(
            List<Revision> revisions,
            List<PolicyEvent> changes,
            List<PolicyEvent> retracted,
            int sequence,
            int corrected) {
        this.revisions = revisions;
        this.changes = changes;
        this.retracted = retracted;
        this.sequence = sequence;
        this.corrected = corrected;
    }

    /**
     * The record after one of its ledger entries, for restoring. An entry that was sent twice changes nothing.
     *
     * @param before null until the first entry
     */
    public static PolicyRecord replay(@Nullable PolicyRecord before, LedgerEvent.Entry entry) {
        if (before != null && entry.booked().sequence() <= before.sequence) {
            return before;
        }
        PolicyEvent event = entry.sent();
        if (before == null && !(event instanceof PolicyEvent.Issued)) {
            throw new IllegalStateException("The ledger lacks the issue of a policy");
        }
        return Objects.requireNonNullElse(before, EMPTY).with(event).accepting(acceptedIn(entry));
    }

    private static List<AcceptedRevision> acceptedIn(LedgerEvent.Entry entry) {
        if (entry instanceof LedgerEvent.PolicyPriced priced) {
            BookedPolicy booked = priced.booked();
            return priced.event() != null || priced.superseded() != null
                    ? priced.accepted()
                    : List.of(new AcceptedRevision(
                            booked.revision(), booked.productVersion(), booked.contractPremium(), priced.pricedOn()));
        }
        return entry instanceof LedgerEvent.PolicyCorrected correction ? correction.accepted() : List.of();
    }

    /** Whether there is such a policy, with an issue that has not been retracted. */
    public static boolean isIssued(@Nullable PolicyRecord record) {
        return record != null && record.isIssued();
    }

    /** Whether it has an issue that has not been retracted. Without one, its other events lie idle until the next. */
    public boolean isIssued() {
        return !revisions.isEmpty() && revisions.get(revisions.size() - 1).number() == 0;
    }

    public String policyId() {
        return revisions.isEmpty()
                ? retracted.get(0).policyId()
                : highest().terms().policyId();
    }

    /** The product of the latest terms; empty while the policy is not issued. */
    public String product() {
        return isIssued() ? counting().get(0).terms().product() : "";
    }

    /** The policy as the book holds it. */
    public BookedPolicy booked() {
        BookedPolicy.Builder booked = BookedPolicy.builder().sequence(sequence).corrected(corrected);
        if (!isIssued()) {
            return booked.policy(lastRetractedIssue())
                    .productVersion(1)
                    .contractPremium(Cents.amount(0))
                    .withdrawn(true)
                    .build();
        }
        Timeline timeline = timeline();
        List<BookedPolicy.DatedTerms> terms = new ArrayList<>();
        for (Revision revision : timeline.holding()) {
            terms.add(new BookedPolicy.DatedTerms(
                    revision.effectiveDate(),
                    revision.number(),
                    sequence == 1 ? revision.terms() : deaths().on(revision.terms()),
                    revision.acceptance().productVersion(),
                    timeline.price(revision).contractPremium()));
        }
        return booked.timeline(terms).terminations(terminations().periods()).build();
    }

    /** Whether any of its events has not been retracted. */
    public boolean hasEvents() {
        return !revisions.isEmpty() || !changes.isEmpty();
    }

    /** The events that were taken back. */
    public List<PolicyEvent> retracted() {
        return retracted;
    }

    /** The versions of a product on which any of its terms were accepted. */
    public IntStream versionsOf(String product) {
        return revisions.stream()
                .filter(revision -> revision.accepted() != null
                        && revision.terms().product().equals(product))
                .mapToInt(revision -> revision.acceptance().productVersion());
    }

    /** Its terminations and reinstatements. */
    public Terminations terminations() {
        return new Terminations(changes, retracted);
    }

    /** The first attempt of an event, from its own on, that is not among the retracted. */
    public static PolicyEvent firstAttemptBeyond(List<PolicyEvent> retracted, PolicyEvent event) {
        Set<Integer> used = retracted.stream()
                .filter(other -> SameEvent.inAnyAttempt(other, event))
                .map(PolicyRecord::attemptOf)
                .collect(Collectors.toSet());
        int attempt = attemptOf(event);
        while (used.contains(attempt) && attempt < Integer.MAX_VALUE) {
            attempt++;
        }
        return used.isEmpty() ? event : event.withAttempt(attempt);
    }

    public int sequence() {
        return sequence;
    }

    int corrected() {
        return corrected;
    }

    Revision highest() {
        return revisions.get(0);
    }

    List<Revision> revisions() {
        return revisions;
    }

    Optional<Revision> revision(int number) {
        return revisions.stream()
                .filter(revision -> revision.number() == number)
                .findFirst();
    }

    List<PolicyEvent> changes() {
        return changes;
    }

    Timeline timeline() {
        return new Timeline(counting());
    }

    Deaths deaths() {
        return new Deaths(counting(), changes);
    }

    /** All the revisions but those that repeat one which the policy does not have. */
    private List<Revision> counting() {
        return revisions.size() < 2
                ? revisions
                : revisions.stream()
                        .filter(revision -> {
                            Integer repeated = revision.marks().repeats();
                            return repeated == null
                                    || revision(repeated)
                                            .filter(original ->
                                                    Objects.equals(original.effectiveDate(), revision.effectiveDate()))
                                            .isPresent();
                        })
                        .toList();
    }

    /** Whether it has no dates, attempts or corrections. */
    boolean isPlain() {
        return corrected == 0
                && revisions.stream().allMatch(Revision::isPlain)
                && changes.stream().allMatch(change -> change.attempt() == null);
    }

    /** Whether that attempt of the event has been applied, and not retracted. */
    public boolean has(PolicyEvent event) {
        Revision terms = Revision.in(event);
        return (terms == null
                        ? changes.stream()
                        : revision(terms.number()).stream().flatMap(Revision::events))
                .anyMatch(other -> SameEvent.test(other, event));
    }

    boolean hasRetracted(PolicyEvent event) {
        return retracted.stream().anyMatch(other -> SameEvent.goesWith(other, event));
    }

    /** The record with one more entry. New terms are not yet accepted. */
    PolicyRecord with(PolicyEvent event) {
        int next = sequence + 1;
        return switch (EventKind.of(event)) {
            case ISSUED, AMENDED -> {
                Revision revision = Objects.requireNonNull(Revision.in(event));
                boolean corrects = revision.correction() || (sequence > 0 && !isIssued());
                yield new PolicyRecord(adding(revision), changes, retracted, next, corrects ? next : corrected);
            }
            case LIFE_DIED, TERMINATED, REINSTATED ->
                new PolicyRecord(revisions, appended(changes, withoutEventId(event)), retracted, next, corrected);
            case RETRACTED -> without(((PolicyEvent.Retracted) event).event());
            case PRODUCT_CORRECTED -> new PolicyRecord(revisions, changes, retracted, next, next);
        };
    }

    /** The record with those revisions accepted as given. */
    PolicyRecord accepting(List<AcceptedRevision> accepted) {
        List<Revision> all = new ArrayList<>(revisions);
        for (AcceptedRevision each : accepted) {
            all.replaceAll(revision -> revision.number() != each.revision()
                    ? revision
                    : revision.with(new Revision.Acceptance(
                            each.productVersion(), new Price(each.contractPremium(), each.pricedOn()))));
        }
        return new PolicyRecord(all, changes, retracted, sequence, corrected);
    }

    private List<Revision> adding(Revision added) {
        List<Revision> more = new ArrayList<>(revisions);
        Optional<Revision> known = revision(added.number());
        known.ifPresent(more::remove);
        more.add(known.map(same -> same.withAttemptsOf(Stream.concat(same.events(), added.events())))
                .orElse(added));
        more.sort(Comparator.comparingInt(Revision::number).reversed());
        return more;
    }

    private PolicyRecord without(PolicyEvent event) {
        Revision terms = Revision.in(event);
        List<Revision> left = revisions.stream()
                .map(revision ->
                        revision.withAttemptsOf(revision.events().filter(other -> !SameEvent.goesWith(event, other))))
                .filter(revision -> !revision.marks().attempts().isEmpty())
                .toList();
        // The next issue may be on another product version, and amendments take theirs from it.
        boolean issued = left.stream().anyMatch(revision -> revision.number() == 0);
        return new PolicyRecord(
                issued
                        ? left
                        : left.stream().map(revision -> revision.with(null)).toList(),
                changes.stream()
                        .filter(change -> !SameEvent.test(change, event))
                        .toList(),
                appended(
                        retracted,
                        terms == null
                                ? withoutEventId(event)
                                : terms.events().findFirst().orElseThrow()),
                sequence + 1,
                sequence + 1);
    }

    private PolicyDocument lastRetractedIssue() {
        return retracted.stream()
                .filter(PolicyEvent.Issued.class::isInstance)
                .map(event -> ((PolicyEvent.Issued) event).policy())
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    static int attemptOf(PolicyEvent event) {
        return Objects.requireNonNullElse(event.attempt(), 1);
    }

    private static List<PolicyEvent> appended(List<PolicyEvent> events, PolicyEvent last) {
        List<PolicyEvent> more = new ArrayList<>(events);
        more.add(last);
        return more;
    }

    private static PolicyEvent withoutEventId(PolicyEvent change) {
        return switch (EventKind.of(change)) {
            case LIFE_DIED -> {
                LifeDied death = (LifeDied) change;
                yield new LifeDied(death.policyId(), death.life(), death.date(), null, death.attempt());
            }
            case TERMINATED -> {
                Terminated ending = (Terminated) change;
                yield new Terminated(ending.policyId(), ending.date(), ending.reason(), null, ending.attempt());
            }
            case REINSTATED -> new Reinstated(change.policyId(), ((Reinstated) change).date(), null, change.attempt());
            case ISSUED, AMENDED, RETRACTED, PRODUCT_CORRECTED -> throw EventKind.notAChange(change);
        };
    }
}
