package id.cadangan.contracts.answers;

import com.fasterxml.jackson.annotation.JsonInclude;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.PolicyStatus;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One policy in the live book, on the terms that hold at the valuation date.
 *
 * @param productVersion the version whose benefits it keeps
 * @param effectiveDate from which these terms hold; absent if from the issue date
 * @param later the terms that come to hold after the valuation date, soonest first
 */
public record PolicyAnswer(
        String policyId,
        PolicyDocument policy,
        PolicyStatus status,
        String currency,
        Premium premium,
        BigDecimal reserve,
        BigDecimal heldReserve,
        @Nullable String failure,
        long runId,
        LocalDate valuationDate,
        int revision,
        int productVersion,
        List<BookedPolicy.Termination> terminations,
        @Nullable LocalDate effectiveDate,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<BookedPolicy.DatedTerms> later) {

    public PolicyAnswer {
        later = later == null ? List.of() : List.copyOf(later);
    }

    /** A policy with no dated terms. */
    public PolicyAnswer(
            String policyId,
            PolicyDocument policy,
            PolicyStatus status,
            String currency,
            Premium premium,
            BigDecimal reserve,
            BigDecimal heldReserve,
            @Nullable String failure,
            long runId,
            LocalDate valuationDate,
            int revision,
            int productVersion,
            List<BookedPolicy.Termination> terminations) {
        this(
                policyId,
                policy,
                status,
                currency,
                premium,
                reserve,
                heldReserve,
                failure,
                runId,
                valuationDate,
                revision,
                productVersion,
                terminations,
                null,
                List.of());
    }

    /**
     * Yearly totals.
     *
     * @param contract what the holder pays
     * @param current what it would cost on the run's pricing basis; absent if that basis cannot price it
     */
    public record Premium(BigDecimal contract, @Nullable BigDecimal current) {}
}
