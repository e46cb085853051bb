package id.cadangan.contracts.documents;

import java.util.List;

/**
 * Everything behind both ends of a reserve at a date, V(m) and V(m+1). Each list of figures has one entry for each policy
 * month from m to the end of the term, both included. Seen from either end, a leg is worth the sum over the months from
 * there on of sign × in force × discount × amount × claims × timing.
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
    static DateWorking of(id.cadangan.actuarial.valuation.DateWorking result) {
        return new DateWorking(
                result.month(),
                result.interest(),
                result.discount(),
                result.lapse(),
                result.curves().stream()
                        .map(curve -> new Curve(
                                curve.name(),
                                curve.sign(),
                                Role.valueOf(curve.role().name()),
                                Spread.valueOf(curve.spread().name()),
                                curve.rate(),
                                curve.survival()))
                        .toList(),
                result.legs().stream()
                        .map(leg -> new Leg(
                                leg.name(),
                                leg.curve(),
                                Event.valueOf(leg.event().name()),
                                leg.amount(),
                                leg.share(),
                                leg.timing(),
                                leg.nextTiming(),
                                leg.valueAtMonth(),
                                leg.valueAtNextMonth()))
                        .toList());
    }

    /**
     * How the survival of month k = 0 … 11 of a policy year follows from the yearly rate q. EVEN is 1 − q / (12 − k·q).
     * CONSTANT_FORCE is (1 − q)^(1/12), but even where q is 1. PRODUCT is that of the first two curves.
     */
    public enum Spread {
        EVEN,
        CONSTANT_FORCE,
        PRODUCT
    }

    /**
     * How a curve stands to the status. In force goes on by survival × (1 − lapse), except on an OUTLIVING curve: there it
     * goes on by survival, less the lapses of the STATUS curves, each with its sign.
     */
    public enum Role {
        STATUS,
        LAPSING,
        OUTLIVING
    }

    /**
     * On what a leg is paid, which gives its claims in a month: 1 for DUE, (1 − survival) × share for EXIT, survival × lapse
     * for LAPSE, and the share itself for INCIDENT and CONTINUOUS.
     */
    public enum Event {
        DUE,
        EXIT,
        INCIDENT,
        LAPSE,
        CONTINUOUS
    }

    /**
     * One survival curve.
     *
     * @param name status, life1, life2, bothLives, certain or guarantee
     * @param sign −1 for both lives of a last survivor, and otherwise 1
     * @param rate the yearly rate of exit by any cause, in each month
     * @param survival the probability of getting through each month
     */
    public record Curve(String name, int sign, Role role, Spread spread, List<Double> rate, List<Double> survival) {}

    /**
     * One leg on one curve.
     *
     * @param name as in the schedule; several may share one
     * @param curve its place in {@code curves}
     * @param amount what is paid, premiums negative
     * @param share empty for DUE and LAPSE
     * @param timing the value at the start of each month of 1 when it is paid, seen from m; empty if that is always 1
     * @param nextTiming the same seen from m + 1; empty if it is the same as {@code timing}
     * @param valueAtMonth its part of V(m)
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
