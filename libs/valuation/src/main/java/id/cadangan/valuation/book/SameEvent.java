package id.cadangan.valuation.book;

import id.cadangan.contracts.documents.PolicyEvent;
import java.util.Objects;

/** Compares policy events by what they mean, so that neither their spelling nor their ids and reasons count. */
public final class SameEvent {

    private SameEvent() {}

    /** Whether the second is a duplicate of the first: the same in meaning, and the same attempt. */
    public static boolean test(PolicyEvent one, PolicyEvent other) {
        return Objects.equals(one.attempt(), other.attempt()) && inAnyAttempt(one, other);
    }

    /** Whether retracting the first retracts the second: it is the same, or an amendment of the same group. */
    public static boolean goesWith(PolicyEvent one, PolicyEvent other) {
        return test(one, other)
                || (one instanceof PolicyEvent.Amended a
                        && other instanceof PolicyEvent.Amended b
                        && a.group() != null
                        && a.group().equals(b.group())
                        && Objects.equals(a.attempt(), b.attempt()));
    }

    /** Whether they mean the same, whichever attempts they are. */
    public static boolean inAnyAttempt(PolicyEvent one, PolicyEvent other) {
        if (one.getClass() != other.getClass() || !one.policyId().equals(other.policyId())) {
            return false;
        }
        if (one instanceof PolicyEvent.Issued a && other instanceof PolicyEvent.Issued b) {
            return Terms.same(a.policy(), b.policy());
        } else if (one instanceof PolicyEvent.Amended a && other instanceof PolicyEvent.Amended b) {
            return a.revision().equals(b.revision())
                    && Objects.equals(a.effectiveDate(), b.effectiveDate())
                    && Objects.equals(a.correction(), b.correction())
                    && Objects.equals(a.group(), b.group())
                    && Objects.equals(a.repeats(), b.repeats())
                    && Terms.same(a.policy(), b.policy());
        } else if (one instanceof PolicyEvent.LifeDied a && other instanceof PolicyEvent.LifeDied b) {
            return a.life().equals(b.life()) && a.date().equals(b.date());
        } else if (one instanceof PolicyEvent.Terminated a && other instanceof PolicyEvent.Terminated b) {
            return a.reason() == b.reason() && a.date().equals(b.date());
        } else if (one instanceof PolicyEvent.Reinstated a && other instanceof PolicyEvent.Reinstated b) {
            return a.date().equals(b.date());
        } else if (one instanceof PolicyEvent.Retracted a && other instanceof PolicyEvent.Retracted b) {
            return test(a.event(), b.event());
        } else if (one instanceof PolicyEvent.ProductCorrected a && other instanceof PolicyEvent.ProductCorrected b) {
            return a.product().equals(b.product()) && a.version().equals(b.version());
        }
        throw new IllegalStateException("There is no rule for comparing two events of type " + one.type());
    }
}
