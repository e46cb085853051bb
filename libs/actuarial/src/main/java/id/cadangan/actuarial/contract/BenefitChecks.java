package id.cadangan.actuarial.contract;

import id.cadangan.actuarial.RefusedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a product's benefits must satisfy together, and with its status. */
final class BenefitChecks {
    private BenefitChecks() {}

    static void requireFit(List<Benefit> benefits, Status status, boolean hasIndexLink) {
        if (benefits.isEmpty()) {
            throw new RefusedException("benefits", "a product needs at least one benefit");
        }
        Map<String, Boolean> endsPolicy = new HashMap<>();
        for (int i = 0; i < benefits.size(); i++) {
            Benefit benefit = benefits.get(i);
            String field = "benefits[" + i + "]";
            if (benefit.indexed() && !hasIndexLink) {
                throw new RefusedException(field + ".indexed", "an indexed benefit needs the product's indexLink");
            }
            if (benefit.indexed() && benefit.size().formula() != null) {
                throw new RefusedException(field + ".amount", "an indexed benefit cannot have a formula");
            }
            requireLives(field, benefit, status);
            if (benefit instanceof Benefit.OnDecrement paid
                    && endsPolicy.computeIfAbsent(paid.cause(), cause -> paid.endsPolicy()) != paid.endsPolicy()) {
                throw new RefusedException(
                        field + ".endsPolicy",
                        "the cause '" + paid.cause() + "' ends the policy in one benefit and does not in another");
            }
        }
    }

    private static void requireLives(String field, Benefit benefit, Status status) {
        if (benefit.paidWhile() == PaidWhile.LIFE_2 && status == Status.SINGLE) {
            throw new RefusedException(field + ".while", "LIFE_2 needs two lives, but the status is SINGLE");
        }
        if (benefit instanceof Benefit.OnDecrement && status != Status.SINGLE) {
            throw new RefusedException(
                    field + ".cause", "other decrements are for one life, but the status " + status + " has two");
        }
        if (benefit instanceof Benefit.Death death && death.life() != null && status != Status.JOINT) {
            throw new RefusedException(
                    field + ".life", "a benefit on one life's death needs the status JOINT, not " + status);
        }
        if (benefit instanceof Benefit.Annuity annuity && annuity.guaranteedYears() > 0 && status != Status.SINGLE) {
            throw new RefusedException(
                    field + ".guaranteedYears", "a guarantee is for one life, but the status " + status + " has two");
        }
    }
}
