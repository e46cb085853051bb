package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.valuation.book.PolicyValuer;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One set of terms, as it was sent.
 *
 * @param number 0 for the issue
 * @param accepted null while no premium has been needed of it, as when a higher revision was there first
 */
record Revision(int number, PolicyDocument terms, @Nullable Acceptance accepted, Marks marks) {

    private static final List<Integer> FIRST_ATTEMPT = List.of(1);
    private static final Marks PLAIN = new Marks(null, false, null, null, FIRST_ATTEMPT);

    /**
     * What its event had beside the terms. Stored bytes rest on these names.
     *
     * @param attempts those in which it has come and not been retracted
     */
    record Marks(
            @Nullable LocalDate effectiveDate,
            boolean correction,
            @Nullable String group,
            @Nullable Integer repeats,
            List<Integer> attempts) {}

    /** The product version and the premium on which terms came to hold. */
    record Acceptance(int productVersion, PolicyValuer.Price price) {}

    /** A first attempt, from the issue date. */
    Revision(int number, PolicyDocument terms, @Nullable Acceptance accepted) {
        this(number, terms, accepted, PLAIN);
    }

    /** Null for an event that has no terms. */
    static @Nullable Revision in(PolicyEvent event) {
        List<Integer> attempts = event.attempt() == null ? FIRST_ATTEMPT : List.of(event.attempt());
        if (event instanceof PolicyEvent.Amended amended) {
            return new Revision(
                    amended.revision(),
                    amended.policy(),
                    null,
                    new Marks(
                            amended.effectiveDate(),
                            amended.correction() != null,
                            amended.group(),
                            amended.repeats(),
                            attempts));
        }
        return event instanceof PolicyEvent.Issued issue
                ? new Revision(0, issue.policy(), null, new Marks(null, false, null, null, attempts))
                : null;
    }

    /** The events that gave it, one for each attempt. */
    Stream<PolicyEvent> events() {
        PolicyEvent event = number == 0
                ? new PolicyEvent.Issued(terms, null)
                : new PolicyEvent.Amended(
                        terms,
                        number,
                        null,
                        null,
                        marks.effectiveDate(),
                        marks.correction(),
                        null,
                        marks.group(),
                        marks.repeats());
        return marks.attempts().stream().map(event::withAttempt);
    }

    Revision with(@Nullable Acceptance other) {
        return new Revision(number, terms, other, marks);
    }

    /** The same terms, in the attempts of those events. */
    Revision withAttemptsOf(Stream<PolicyEvent> events) {
        List<Integer> attempts = events.map(PolicyRecord::attemptOf).sorted().toList();
        return new Revision(
                number,
                terms,
                accepted,
                new Marks(marks.effectiveDate(), marks.correction(), marks.group(), marks.repeats(), attempts));
    }

    @Nullable
    LocalDate effectiveDate() {
        return marks.effectiveDate();
    }

    boolean correction() {
        return marks.correction();
    }

    Acceptance acceptance() {
        return Objects.requireNonNull(accepted);
    }

    boolean statesPremium() {
        return terms.annualPremium() != null;
    }

    boolean beginsBefore(LocalDate date) {
        LocalDate from = effectiveDate();
        return from == null || from.isBefore(date);
    }

    /** Whether release 0.1.0 could have recorded it. */
    boolean isPlain() {
        return marks.equals(PLAIN);
    }
}
