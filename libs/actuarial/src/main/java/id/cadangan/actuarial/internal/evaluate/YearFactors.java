package id.cadangan.actuarial.internal.evaluate;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.internal.flows.Timing;
import id.cadangan.actuarial.internal.resolve.BasisClock;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Survival;
import java.util.function.IntToDoubleFunction;

/**
 * The value at each anniversary of the policy year that follows it, per unit, with no lapses and the clock started at
 * issue. They play the part of commutation columns: they depend on the lives and the basis, never on the contract.
 */
public final class YearFactors {
    /** v·p, the one-year pure endowment. */
    public final double[] endowment;

    private final Survival survival;
    private final BasisClock clock;
    private final double[][] claims = new double[ClaimTiming.values().length][];
    private final double[][] annuities = new double[2 * Frequency.values().length][];

    private YearFactors(Survival survival, BasisClock clock) {
        this.survival = survival;
        this.clock = clock;
        this.endowment = new double[survival.years()];
        for (int year = 0; year < endowment.length; year++) {
            int start = BasisClock.START + 12 * year;
            endowment[year] = clock.between(start, start + 12) * (1 - survival.rates[year]);
        }
    }

    /** A curve belongs to one basis, and so to one clock. */
    public static YearFactors of(Survival survival, BasisClock clock) {
        if (survival.attachment() instanceof YearFactors known) {
            return known;
        }
        YearFactors factors = new YearFactors(survival, clock);
        survival.attach(factors);
        return factors;
    }

    /** The value of each year's payments, for a leg of 1 on exit or of 1 a year in instalments. */
    double[] perUnit(Timing timing, ResolvedContract contract) {
        if (timing instanceof Timing.OnExit exit) {
            return claim(exit.paid());
        }
        if (timing instanceof Timing.Instalments paid) {
            return annuity(paid.frequency(contract), paid.straightLine());
        }
        throw new IllegalArgumentException("There are no yearly factors for " + timing);
    }

    /** The value of 1 paid on an exit during the year. */
    private double[] claim(ClaimTiming timing) {
        double[] factors = claims[timing.ordinal()];
        if (factors == null) {
            factors = new double[endowment.length];
            for (int year = 0; year < factors.length; year++) {
                factors[year] = claimIn(year, timing);
            }
            claims[timing.ordinal()] = factors;
        }
        return factors;
    }

    /** The value of 1 a year paid in advance during the year. */
    private double[] annuity(Frequency frequency, boolean straightLine) {
        int place = 2 * frequency.ordinal() + (straightLine ? 1 : 0);
        double[] factors = annuities[place];
        if (factors == null) {
            factors = new double[endowment.length];
            for (int year = 0; year < factors.length; year++) {
                factors[year] = straightLine ? woolhouseIn(year, frequency) : annuityIn(year, frequency);
            }
            annuities[place] = factors;
        }
        return factors;
    }

    private double claimIn(int year, ClaimTiming timing) {
        int start = BasisClock.START + 12 * year;
        return switch (timing) {
            case END_OF_YEAR -> survival.rates[year] * clock.between(start, start + 12);
            case MID_YEAR -> survival.rates[year] * clock.between(start, start + 6);
            case START_OF_MONTH -> overMonths(year, month -> 1 - survival.monthly[month]);
            case END_OF_MONTH ->
                overMonths(
                        year, month -> (1 - survival.monthly[month]) * clock.monthDiscount[BasisClock.START + month]);
            case IMMEDIATELY ->
                overMonths(year, month -> WithinMonth.exitValue(survival, month, clock, BasisClock.START + month));
        };
    }

    /** The value at the start of a year of what is worth so much at the start of each of its months. */
    private double overMonths(int year, IntToDoubleFunction monthValue) {
        double value = 0;
        double reached = 1;
        for (int month = 12 * year; month < 12 * year + 12; month++) {
            value += reached * monthValue.applyAsDouble(month);
            reached *= clock.monthDiscount[BasisClock.START + month] * survival.monthly[month];
        }
        return value;
    }

    private double annuityIn(int year, Frequency frequency) {
        IntToDoubleFunction instalment = frequency == Frequency.CONTINUOUS
                ? month -> WithinMonth.continuousValue(survival, month, clock, BasisClock.START + month)
                : month -> month % frequency.monthsPerPeriod() == 0 ? 1 : 0;
        return overMonths(year, instalment) / frequency.periodsPerYear();
    }

    private double woolhouseIn(int year, Frequency frequency) {
        int periods = frequency.periodsPerYear();
        double delay = frequency == Frequency.CONTINUOUS ? 0.5 : (periods - 1) / (2.0 * periods);
        return 1 - delay * (1 - endowment[year]);
    }
}
