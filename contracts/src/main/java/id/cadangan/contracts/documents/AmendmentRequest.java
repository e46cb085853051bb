package id.cadangan.contracts.documents;

import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.Validated;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A person's change to one policy, for which the platform chooses the revisions. It has {@code policy} or {@code paidUp}.
 *
 * @param policy the whole terms, as edited
 * @param revision the one whose terms were edited; absent for those that hold at {@code effectiveDate}, or the latest
 * @param effectiveDate from which the change holds; absent for the correction of a mistake
 * @param reason required, except in a dry run
 */
public record AmendmentRequest(
        @Nullable PolicyDocument policy,
        @Nullable PaidUp paidUp,
        @Nullable Integer revision,
        @Nullable LocalDate effectiveDate,
        @Nullable String reason)
        implements Validated {

    /**
     * No premium falls due from the effective date on.
     *
     * @param sumAssured the reduced one; absent if it stays
     */
    public record PaidUp(String policyId, @Nullable BigDecimal sumAssured) implements Validated {
        @Override
        public void check(Checks checks) {
            checks.required("policyId", policyId);
            checks.name("policyId", policyId);
            checks.amount("sumAssured", sumAssured);
        }
    }

    public String policyId() {
        return policy != null
                ? policy.policyId()
                : Required.part("paidUp", paidUp).policyId();
    }

    @Override
    public void check(Checks checks) {
        if ((policy == null) == (paidUp == null)) {
            checks.fail("policy", "give either policy or paidUp");
        }
        if (policy != null) {
            checks.nested("policy", policy::checkForBook);
        }
        checks.nested("paidUp", paidUp);
        if (paidUp != null) {
            checks.required("effectiveDate", effectiveDate);
        }
        checks.between("revision", revision, 0, Integer.MAX_VALUE);
        checks.date("effectiveDate", effectiveDate);
    }
}
