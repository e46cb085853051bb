package id.cadangan.actuarial.valuation;

import java.util.List;

/**
 * Everything behind both ends of a reserve at a date, V(m) and V(m+1), so that they can be added up again by hand. Each list
 * by month has one entry for each policy month from m to the end of the term, N, both included.
 *
 * <p>Seen from an end e, a leg is worth the sum over the months t from e on of
 *
 * <pre>sign × in force(t) × discount(t) × amount(t) × claims(t) × timing(t)</pre>
 *
 * In force and discount are 1 at e. The discount then goes on by each month's own, and in force by the month's survival ×
 * (1 − lapse). A curve that outlives the status instead goes on by its survival, less the lapses of the status: the sum, over
 * the status's curves, of sign × in force × survival × lapse.
 *
 * @param month m, the completed policy months
 * @param interest the yearly effective rate in each month
 * @param discount the value at the start of each month of 1 at its end
 * @param lapse the share of the survivors that lapses at the end of each month
 * @param curves the survival curves that the legs are paid on
 * @param legs each leg on each of its curves
 */
public record DateWorking(
        int month,
        List<Double> interest,
        List<Double> discount,
        List<Double> lapse,
        List<Curve> curves,
        List<Leg> legs) {
    /** How a month's survival follows from the yearly rate q, in month k = 0 … 11 of a policy year. */
    public enum Spread {
        /** 1 − q / (12 − k·q). */
        EVEN,
        /** (1 − q)^(1/12), but as {@code EVEN} where q is 1. */
        CONSTANT_FORCE,
        /** The product of the survival of the two lives, which are the first two curves. */
        PRODUCT
    }

    /** How a curve stands to the status. */
    public enum Role {
        /** It is the status, or one of the three parts of a last survivor's. */
        STATUS,
        /** It is another condition, which lapses as the status does. */
        LAPSING,
        /** It goes on after the status has failed, and then no longer lapses. */
        OUTLIVING
    }

    /** On what a leg is paid. */
    public enum Event {
        /** On a date: {@code claims} is 1. */
        DUE,
        /** On an exit: {@code claims} is (1 − survival) × {@code share}. */
        EXIT,
        /** On a cause that is no exit: {@code claims} is {@code share}, a twelfth of the yearly rate. */
        INCIDENT,
        /** On a lapse: {@code claims} is survival × lapse. */
        LAPSE,
        /** At every instant: {@code claims} is {@code share}, a twelfth while premiums last. */
        CONTINUOUS
    }

    /**
     * One survival curve.
     *
     * @param name {@code status}, {@code life1}, {@code life2}, {@code bothLives}, {@code certain} or {@code guarantee}
     * @param sign −1 for both lives of a last survivor, and otherwise 1
     * @param rate the yearly rate of exit by any cause, in each month; 1 where the table has run out
     * @param survival the probability of getting through each month
     */
    public record Curve(String name, int sign, Role role, Spread spread, List<Double> rate, List<Double> survival) {}

    /**
     * One leg on one curve.
     *
     * @param name as in the schedule; several may share one
     * @param curve its place in {@code curves}
     * @param amount what is paid, premiums negative: an instalment, a benefit, or the yearly total of what is continuous
     * @param share see {@link Event}; empty for {@code DUE} and {@code LAPSE}
     * @param timing the value at the start of each month of 1 when it is paid, seen from m; empty if that is always 1. Under
     *     Woolhouse's formula it holds the straight line over the true curve
     * @param nextTiming the same seen from m + 1; empty if it is the same as {@code timing}
     * @param valueAtMonth its part of V(m), with the curve's sign
     * @param valueAtNextMonth its part of V(m+1)
     */
    public record Leg(
            String name,
            int curve,
            Event event,
            List<Double> amount,
            List<Double> share,
            List<Double> timing,
            List<Double> nextTiming,
            double valueAtMonth,
            double valueAtNextMonth) {}
}
