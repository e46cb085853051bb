package id.cadangan.contracts.answers;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.PolicyStatus;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a correction or some events would do to the book. Nothing has been stored.
 *
 * @param policies how many would change
 * @param valuationDate at which the examples are valued
 * @param examples the first hundred of them; none for a caller who may not read the book
 * @param refused how many events would be rejected, or would wait
 * @param refusals the first hundred of those
 */
public record Preview(
        long policies,
        LocalDate valuationDate,
        List<Example> examples,
        long refused,
        List<Refusal> refusals,
        List<String> warnings) {

    /**
     * One policy that would change.
     *
     * @param before absent if it would enter the book
     * @param after absent if its issue would be retracted
     */
    public record Example(
            String policyId,
            @Nullable State before,
            @Nullable State after) {}

    /**
     * A policy, with its status and reserve at the valuation date. The terms are those of that date, unless only the
     * terms of another date change.
     */
    public record State(
            PolicyDocument policy,
            int revision,
            @Nullable LocalDate effectiveDate,
            int productVersion,
            BigDecimal contractPremium,
            List<BookedPolicy.Termination> terminations,
            PolicyStatus status,
            String currency,
            BigDecimal reserve) {}

    /** An event that would not be applied, with the code that its rejection would have. */
    public record Refusal(String policyId, String code, String message) {}
}
