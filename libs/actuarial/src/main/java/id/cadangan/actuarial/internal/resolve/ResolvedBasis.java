package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.ValueKind;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.FractionalAges;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.internal.formula.CompiledFormula;
import id.cadangan.actuarial.mortality.LifeTable;
import id.cadangan.actuarial.mortality.Sex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a basis comes to by month, worked out as lives ask for it and shared by every product valued on it. */
public final class ResolvedBasis {
    /** The number of distinct (sex, age) pairs; see {@link #key}. */
    static final int LIVES = 2 * (LifeTable.OLDEST_AGE + 1);

    private static final Sex[] SEXES = Sex.values();

    final Survival certain = Survival.certain();

    private final Basis stated;
    private final BasisClock clock;
    private final @Nullable Survival[] lives = new Survival[LIVES];
    private final double[][] tableRates = new double[LIVES][];
    private final SharedCurves curves;
    private final @Nullable ByYear[] lapsesByPeriod = new ByYear[13];
    private final @Nullable CompiledFormula multiplier;
    private final @Nullable CompiledFormula lapse;
    private final double lapseShock;

    public ResolvedBasis(Basis basis, SharedCurves curves) {
        this.stated = basis;
        this.curves = curves;
        this.clock = new BasisClock(basis.interest(), basis.expenses().inflation());
        Formula ofMultiplier = basis.mortality().multiplierFormula();
        Formula ofLapse = basis.lapseFormula();
        this.multiplier = ofMultiplier == null ? null : compiled("mortality.multiplier", ofMultiplier);
        this.lapse = ofLapse == null ? null : compiled("lapse", ofLapse);
        this.lapseShock = ofLapse == null ? 1 : ofLapse.factor();
    }

    /** A sex and an issue age as one small number. */
    static int key(Sex sex, int age) {
        return 2 * age
                + switch (sex) {
                    case MALE -> 0;
                    case FEMALE -> 1;
                };
    }

    static int age(int life) {
        return life / 2;
    }

    static Sex sex(int life) {
        return SEXES[life % 2];
    }

    /** The basis as it was given. */
    public Basis stated() {
        return stated;
    }

    public BasisClock clock() {
        return clock;
    }

    /** Whether premiums and annuities are discounted along Woolhouse's straight line. */
    public boolean isWoolhouse() {
        return stated.fractionalAges() == FractionalAges.WOOLHOUSE;
    }

    /** Whether death or lapse rates come from a formula. */
    boolean hasRateFormulas() {
        return multiplier != null || lapse != null;
    }

    static CompiledFormula compiled(String field, Formula formula) {
        return new CompiledFormula("basis." + field, formula.text(), formula.lookups(), false);
    }

    /** One life of a {@link PricingCell} at standard rates, leaving by death alone. */
    Survival life(int life) {
        Survival survival = lives[life];
        if (survival == null) {
            survival = Survival.of(stated.mortality().ratesFrom(sex(life), age(life)), stated.fractionalAges());
            lives[life] = survival;
        }
        return survival;
    }

    /** One life of a policy, with its rating and the multiplier's formula. Rates of its own stop after so many years. */
    Survival life(int life, int position, Particulars particulars, int years) {
        if (multiplier == null && !particulars.isRated(position)) {
            return life(life);
        }
        Life insured = particulars.lives().get(position);
        double[] table = tableRates(life);
        double[] rates = Arrays.copyOf(table, Math.min(years, table.length));
        Formula stating = stated.mortality().multiplierFormula();
        double level = stated.mortality().multiplier() * (stating == null ? 1 : stating.factor());
        for (int year = 0; year < rates.length; year++) {
            if (rates[year] < 1) {
                double ofYear =
                        multiplier == null ? 1 : multiplier.forLife(particulars.requiredInputs(), position, 12 * year);
                rates[year] =
                        Math.min(1, rates[year] * (level * ofYear) * insured.mortalityFactor() + insured.extraRate());
            }
            if (rates[year] == 1) {
                rates = Arrays.copyOf(rates, year + 1);
            }
        }
        return curves.single(this, rates);
    }

    /** The years within which a life must die by the table alone, or {@link Integer#MAX_VALUE}. */
    int yearsAtMost(int life) {
        double[] table = tableRates(life);
        return table[table.length - 1] == 1 ? table.length : Integer.MAX_VALUE;
    }

    Survival pair(Status status, Survival first, Survival second) {
        return curves.pair(status, first, second, stated.fractionalAges());
    }

    boolean hasLapses() {
        return lapse != null || !stated.lapse().isZero();
    }

    /** The share that lapses at the end of a period of 1 to 12 months in a policy year: 1 − (1 − w)^(months/12). */
    double lapseOver(int months, int year, Particulars particulars) {
        if (lapse != null) {
            double yearly = lapse.at(particulars.requiredInputs(), 12 * year);
            if (yearly > 1) {
                throw lapse.refusal(
                        12 * year, "its result is " + ValueKind.inWords(yearly) + ", but a lapse rate is at most 1");
            }
            return over(months, Math.min(1, yearly * lapseShock));
        }
        ByYear rates = lapsesByPeriod[months];
        if (rates == null) {
            rates = stated.lapse().map(yearly -> over(months, yearly));
            lapsesByPeriod[months] = rates;
        }
        return rates.at(year);
    }

    private static double over(int months, double yearly) {
        return months == 12 ? yearly : 1 - StrictMath.pow(1 - yearly, months / 12.0);
    }

    private double[] tableRates(int life) {
        if (tableRates[life] == null) {
            tableRates[life] = stated.mortality().withMultiplier(1).ratesFrom(sex(life), age(life));
        }
        return tableRates[life];
    }
}
