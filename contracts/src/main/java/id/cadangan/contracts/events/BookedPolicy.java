package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.InvalidInputException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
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
 */
public record BookedPolicy(
        PolicyDocument policy,
        int sequence,
        int revision,
        int productVersion,
        BigDecimal contractPremium,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Termination> terminations) {

    public BookedPolicy {
        terminations = terminations == null ? List.of() : List.copyOf(terminations);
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
            if (!termination.date().isAfter(day)
                    && (termination.reinstatedOn() == null
                            || termination.reinstatedOn().isAfter(day))) {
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
                .terminations(terminations);
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private @Nullable PolicyDocument policy;
        private int sequence = 1;
        private int revision;
        private @Nullable Integer productVersion;
        private @Nullable BigDecimal contractPremium;
        private List<Termination> terminations = List.of();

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

        /** Refuses a required part that is missing. */
        public BookedPolicy build() {
            return new BookedPolicy(
                    required("policy", policy),
                    sequence,
                    revision,
                    required("productVersion", productVersion),
                    required("contractPremium", contractPremium),
                    terminations);
        }

        private static <T> T required(String field, @Nullable T value) {
            if (value == null) {
                throw new InvalidInputException(field, "is required");
            }
            return value;
        }
    }

    /** A time out of the book: from {@code date}, up to the day before {@code reinstatedOn}. */
    public record Termination(
            LocalDate date,
            PolicyEvent.Terminated.Reason reason,
            @Nullable LocalDate reinstatedOn) {}
}
