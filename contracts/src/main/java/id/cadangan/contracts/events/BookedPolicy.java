package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.SinceFormat;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the book knows of a policy after one of its events.
 *
 * @param policy the terms of the highest revision, with the deaths that have been reported
 * @param sequence counts the policy's ledger entries from 1
 * @param revision of the terms; 0 for those at issue
 * @param productVersion the version whose benefits the policy keeps
 * @param contractPremium the yearly premium, to the cent, which no later basis moves
 * @param terminations in order of date
 * @param effectiveDate from which these terms hold; absent if from the issue date
 * @param earlier the terms that hold before {@code effectiveDate}, latest first
 * @param corrected the sequence of the last entry that was a correction; 0 if none was
 * @param withdrawn whether its issue has been retracted, so that no run counts it
 */
public record BookedPolicy(
        PolicyDocument policy,
        int sequence,
        int revision,
        int productVersion,
        BigDecimal contractPremium,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Termination> terminations,
        @SinceFormat(2) @Nullable LocalDate effectiveDate,

        @SinceFormat(2) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<DatedTerms> earlier,

        @SinceFormat(2) @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        int corrected,

        @SinceFormat(2) @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean withdrawn) {

    /** A policy with one set of terms, which has never been corrected. */
    public BookedPolicy(
            PolicyDocument policy,
            int sequence,
            int revision,
            int productVersion,
            BigDecimal contractPremium,
            List<Termination> terminations) {
        this(policy, sequence, revision, productVersion, contractPremium, terminations, null, List.of(), 0, false);
    }

    public BookedPolicy {
        earlier = earlier == null ? List.of() : List.copyOf(earlier);
        terminations = terminations == null ? List.of() : List.copyOf(terminations);
    }

    /** The policy on the terms that hold at a date, without those that come later. */
    public BookedPolicy at(LocalDate day) {
        if (effectiveDate == null || !effectiveDate.isAfter(day)) {
            return this;
        }
        return withTimeline(
                timeline().stream().filter(terms -> !terms.beginsAfter(day)).toList());
    }

    /** The terms that come to hold after a date, soonest first. */
    public List<DatedTerms> after(LocalDate day) {
        return timeline().stream()
                .filter(terms -> terms.beginsAfter(day))
                .sorted(Comparator.comparingInt(DatedTerms::revision))
                .toList();
    }

    /** All the terms that hold at some date, latest first. The last have no date. */
    public List<DatedTerms> timeline() {
        return Stream.concat(
                        Stream.of(new DatedTerms(effectiveDate, revision, policy, productVersion, contractPremium)),
                        earlier.stream())
                .toList();
    }

    /** The same policy on other terms, latest first. */
    public BookedPolicy withTimeline(List<DatedTerms> timeline) {
        return toBuilder().timeline(timeline).build();
    }

    /** The contract premium of all the members that the policy stands for. */
    public BigDecimal contractPremiumInAll() {
        return policy.count() == null
                ? contractPremium
                : contractPremium.multiply(BigDecimal.valueOf(policy.members()));
    }

    public String policyId() {
        return policy.policyId();
    }

    /** Whether the policy is out of the book at the end of that day. */
    public boolean terminatedAt(LocalDate day) {
        for (Termination termination : terminations) {
            if (termination.covers(day)) {
                return true;
            }
        }
        return false;
    }

    /** A builder that needs the terms, the product version and the premium. It starts as a policy's first entry. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this value, for a copy with some parts changed. */
    public Builder toBuilder() {
        return builder()
                .policy(policy)
                .sequence(sequence)
                .revision(revision)
                .productVersion(productVersion)
                .contractPremium(contractPremium)
                .terminations(terminations)
                .effectiveDate(effectiveDate)
                .earlier(earlier)
                .corrected(corrected)
                .withdrawn(withdrawn);
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private @Nullable PolicyDocument policy;
        private int sequence = 1;
        private int revision;
        private @Nullable Integer productVersion;
        private @Nullable BigDecimal contractPremium;
        private List<Termination> terminations = List.of();

        private @Nullable LocalDate effectiveDate;
        private List<DatedTerms> earlier = List.of();
        private int corrected;
        private boolean withdrawn;

        private Builder() {}

        public Builder policy(PolicyDocument value) {
            policy = value;
            return this;
        }

        public Builder sequence(int value) {
            sequence = value;
            return this;
        }

        public Builder revision(int value) {
            revision = value;
            return this;
        }

        public Builder productVersion(int value) {
            productVersion = value;
            return this;
        }

        public Builder contractPremium(BigDecimal value) {
            contractPremium = value;
            return this;
        }

        public Builder terminations(List<Termination> value) {
            terminations = value;
            return this;
        }

        public Builder effectiveDate(@Nullable LocalDate value) {
            effectiveDate = value;
            return this;
        }

        public Builder earlier(List<DatedTerms> value) {
            earlier = value;
            return this;
        }

        public Builder corrected(int value) {
            corrected = value;
            return this;
        }

        public Builder withdrawn(boolean value) {
            withdrawn = value;
            return this;
        }

        /** Sets the terms, and all that goes with them, from a list that has the latest first. */
        public Builder timeline(List<DatedTerms> timeline) {
            DatedTerms latest = timeline.get(0);
            return policy(latest.policy())
                    .revision(latest.revision())
                    .productVersion(latest.productVersion())
                    .contractPremium(latest.contractPremium())
                    .effectiveDate(latest.effectiveDate())
                    .earlier(timeline.subList(1, timeline.size()));
        }

        /** Refuses a required part that is missing. */
        public BookedPolicy build() {
            return new BookedPolicy(
                    required("policy", policy),
                    sequence,
                    revision,
                    required("productVersion", productVersion),
                    required("contractPremium", contractPremium),
                    terminations,
                    effectiveDate,
                    earlier,
                    corrected,
                    withdrawn);
        }

        private static <T> T required(String field, @Nullable T value) {
            if (value == null) {
                throw new InvalidInputException(field, "is required");
            }
            return value;
        }
    }

    /**
     * Terms that hold from a date until those of a higher revision do.
     *
     * @param effectiveDate absent if from the issue date
     */
    @SinceFormat(2)
    public record DatedTerms(
            @Nullable LocalDate effectiveDate,
            int revision,
            PolicyDocument policy,
            int productVersion,
            BigDecimal contractPremium) {
        public boolean beginsAfter(LocalDate day) {
            return effectiveDate != null && effectiveDate.isAfter(day);
        }
    }

    /** A time out of the book: from {@code date}, up to the day before {@code reinstatedOn}. */
    public record Termination(
            LocalDate date,
            PolicyEvent.Terminated.Reason reason,
            @Nullable LocalDate reinstatedOn) {

        /** Whether it keeps the policy out at the end of that day. */
        public boolean covers(LocalDate day) {
            return !date.isAfter(day) && (reinstatedOn == null || reinstatedOn.isAfter(day));
        }
    }
}
