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
 * @param attempts those in which it has come and not been retracted
 */
record Revision(
        int number,
        PolicyDocument terms,
        @Nullable Acceptance accepted,
        @Nullable LocalDate effectiveDate,
        boolean correction,
        List<Integer> attempts) {

    private static final List<Integer> FIRST_ATTEMPT = List.of(1);

    /** The product version and the premium on which terms came to hold. */
    record Acceptance(int productVersion, PolicyValuer.Price price) {}

    /** A first attempt, from the issue date. */
    Revision(int number, PolicyDocument terms, @Nullable Acceptance accepted) {
        this(number, terms, accepted, null, false, FIRST_ATTEMPT);
    }

    /** Null for an event that has no terms. */
    static @Nullable Revision in(PolicyEvent event) {
        List<Integer> attempts = event.attempt() == null ? FIRST_ATTEMPT : List.of(event.attempt());
        if (event instanceof PolicyEvent.Amended amended) {
            return new Revision(
                    amended.revision(),
                    amended.policy(),
                    null,
                    amended.effectiveDate(),
                    amended.correction() != null,
                    attempts);
        }
        return event instanceof PolicyEvent.Issued issue
                ? new Revision(0, issue.policy(), null, null, false, attempts)
                : null;
    }

    /** The events that gave it, one for each attempt. */
    Stream<PolicyEvent> events() {
        PolicyEvent event = number == 0
                ? new PolicyEvent.Issued(terms, null)
                : new PolicyEvent.Amended(terms, number, null, null, effectiveDate, correction, null);
        return attempts.stream().map(event::withAttempt);
    }

    Revision with(@Nullable Acceptance other) {
        return new Revision(number, terms, other, effectiveDate, correction, attempts);
    }

    Revision withAttempts(Stream<Integer> others) {
        return new Revision(
                number,
                terms,
                accepted,
                effectiveDate,
                correction,
                others.sorted().toList());
    }

    Acceptance acceptance() {
        return Objects.requireNonNull(accepted);
    }

    boolean statesPremium() {
        return terms.annualPremium() != null;
    }

    boolean beginsBefore(LocalDate date) {
        return effectiveDate == null || effectiveDate.isBefore(date);
    }

    /** Whether release 0.1.0 could have recorded it. */
    boolean isPlain() {
        return effectiveDate == null && !correction && attempts.equals(FIRST_ATTEMPT);
    }
}
