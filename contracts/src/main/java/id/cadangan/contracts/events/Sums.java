package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.contracts.json.SinceFormat;
import java.math.BigDecimal;
import java.util.List;

/** Exact sums over some policies, or the change in them. Adding them up in any order gives the same digits. */
public record Sums(List<Group> groups, List<ProductYears> projection) {
    public static final Sums NONE = new Sums(List.of(), List.of());

    /**
     * The policies that are alike in the first five components. Amounts count only for policies in force.
     *
     * @param unpriced policies in force that have no current premium
     * @param furtherMembers how many of {@code policies} are members beyond each policy's first, by its {@code count}
     */
    public record Group(
            String product,
            String currency,
            MethodDocument.Type method,
            int issueYear,
            PolicyStatus status,
            long policies,
            long unpriced,
            BigDecimal reserve,
            BigDecimal heldReserve,
            BigDecimal sumAssured,
            BigDecimal contractPremium,
            BigDecimal currentPremium,

            @SinceFormat(2) @JsonInclude(JsonInclude.Include.NON_DEFAULT)
            long furtherMembers) {

        /** Policies that each stand for one. */
        public Group(
                String product,
                String currency,
                MethodDocument.Type method,
                int issueYear,
                PolicyStatus status,
                long policies,
                long unpriced,
                BigDecimal reserve,
                BigDecimal heldReserve,
                BigDecimal sumAssured,
                BigDecimal contractPremium,
                BigDecimal currentPremium) {
            this(
                    product,
                    currency,
                    method,
                    issueYear,
                    status,
                    policies,
                    unpriced,
                    reserve,
                    heldReserve,
                    sumAssured,
                    contractPremium,
                    currentPremium,
                    0);
        }
    }

    /** The run-off of one product. */
    public record ProductYears(String product, String currency, List<ProjectedYear> years) {}
}
