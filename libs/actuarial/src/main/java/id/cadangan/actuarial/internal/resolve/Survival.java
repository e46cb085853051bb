package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.basis.FractionalAges;
import id.cadangan.actuarial.mortality.LifeTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How one life, or one pair of lives, survives from issue: by policy year and by policy month. */
public final class Survival {
    private static final double[][] DEATH_ONLY = new double[0][];

    /** The yearly rate of exit by any cause. */
    public final double[] rates;

    /** The probability of getting from the start of each month to its end. */
    public final double[] monthly;

    /** The monthly force of exit in each year; 0 in a year whose exits are spread evenly. */
    private final double[] force;

    /** The dependent rates of death and then of each other cause; none where death is the only one. */
    private final double[][] causes;

    /** The two lives that this is the product of at every instant; none for a curve with its own assumption. */
    private final Survival[] factors;

    private final FractionalAges assumption;
    private final boolean closed;
    private final boolean spreadEvenly;
    private @Nullable Object attachment;

    private Survival(double[] rates, double[][] causes, FractionalAges assumption, Survival... factors) {
        this.rates = rates;
        this.causes = causes;
        this.factors = factors;
        this.assumption = assumption;
        this.closed = rates[rates.length - 1] == 1;
        this.spreadEvenly = factors.length == 0 && assumption != FractionalAges.CONSTANT_FORCE;
        this.monthly = new double[12 * rates.length];
        this.force = new double[rates.length];
        if (factors.length > 0) {
            for (int t = 0; t < monthly.length; t++) {
                monthly[t] = factors[0].monthly[t] * factors[1].monthly[t];
            }
            return;
        }
        for (int year = 0; year < rates.length; year++) {
            double q = rates[year];
            if (spreadEvenly || q == 1) {
                for (int month = 0; month < 12; month++) {
                    monthly[12 * year + month] = 1 - q / (12 - month * q);
                }
            } else {
                force[year] = -StrictMath.log1p(-q) / 12;
                Arrays.fill(monthly, 12 * year, 12 * year + 12, StrictMath.exp(-force[year]));
            }
        }
    }

    static Survival of(double[] rates, FractionalAges assumption) {
        return new Survival(rates, DEATH_ONLY, assumption);
    }

    static Survival ofCauses(double[] totalRates, double[][] causes, FractionalAges assumption) {
        return new Survival(totalRates, causes, assumption);
    }

    /** Never fails. */
    static Survival certain() {
        return of(new double[LifeTable.OLDEST_AGE + 1], FractionalAges.UDD);
    }

    /** One status with the yearly rate of the first death, to which the assumption applies. */
    static Survival joint(Survival first, Survival second, FractionalAges assumption) {
        return of(firstDeathRates(first, second), assumption);
    }

    /** The product of two lives at every instant. */
    static Survival both(Survival first, Survival second) {
        return new Survival(firstDeathRates(first, second), DEATH_ONLY, FractionalAges.UDD, first, second);
    }

    /** The same until a policy year, and never failing from then on. */
    Survival certainFrom(int year) {
        double[] until = rates.clone();
        Arrays.fill(until, Math.min(year, until.length), until.length, 0);
        return of(until, assumption);
    }

    private static double[] firstDeathRates(Survival first, Survival second) {
        double[] rates = new double[Math.min(first.years(), second.years())];
        for (int year = 0; year < rates.length; year++) {
            rates[year] = 1 - (1 - first.rates[year]) * (1 - second.rates[year]);
        }
        return rates;
    }

    public int years() {
        return rates.length;
    }

    public int months() {
        return monthly.length;
    }

    /** Whether the last year has a rate of 1. */
    public boolean isClosed() {
        return closed;
    }

    /** Whether anyone can still be alive at a month. */
    public boolean reaches(int month) {
        return !closed || month < monthly.length;
    }

    /** Whether survival is a straight line within every month. */
    public boolean isSpreadEvenly() {
        return spreadEvenly;
    }

    public boolean hasOtherCauses() {
        return causes.length > 0;
    }

    /** A cause's share of a year's exits; cause 0 is death. */
    public double share(int cause, int year) {
        if (causes.length == 0) {
            return 1;
        }
        return rates[year] == 0 ? 0 : causes[cause][year] / rates[year];
    }

    /** What a later stage has worked out from this curve alone, kept here so that it lasts as long as the curve. */
    public @Nullable Object attachment() {
        return attachment;
    }

    public void attach(Object derived) {
        attachment = derived;
    }

    /** Within a month survival is (1 − a·u)(1 − b·u)·e^(−μu); this is a or b. */
    public double slope(int factor, int month) {
        if (factors.length > 0) {
            return factors[factor].slope(0, month);
        }
        return factor == 0 && force[month / 12] == 0 ? 1 - monthly[month] : 0;
    }

    /** μ of the same formula. */
    public double force(int month) {
        return factors.length > 0 ? factors[0].force(month) + factors[1].force(month) : force[month / 12];
    }
}
