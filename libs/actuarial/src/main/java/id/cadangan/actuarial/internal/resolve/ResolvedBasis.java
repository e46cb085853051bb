package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.FractionalAges;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.mortality.LifeTable;
import id.cadangan.actuarial.mortality.Sex;
import org.jspecify.annotations.Nullable;

/** What a basis comes to by month, worked out as lives ask for it and shared by every product valued on it. */
public final class ResolvedBasis {
    /** The number of distinct (sex, age) pairs; see {@link #key}. */
    static final int LIVES = 2 * (LifeTable.OLDEST_AGE + 1);

    private static final Sex[] SEXES = Sex.values();

    final Survival certain = Survival.certain();

    private final Basis stated;
    private final BasisClock clock;
    private final ByMonth commission;
    private final @Nullable Survival[] lives = new Survival[LIVES];
    private final SurvivalPairs pairs;
    private final @Nullable ByYear[] lapsesByPeriod = new ByYear[13];

    public ResolvedBasis(Basis basis, SurvivalPairs pairs) {
        this.stated = basis;
        this.pairs = pairs;
        this.clock = new BasisClock(basis.interest(), basis.expenses().inflation());
        this.commission = ByMonth.of(basis.expenses().commission());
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

    /** The share of a premium that is paid as commission. */
    public ByMonth commission() {
        return commission;
    }

    /** Whether premiums and annuities are discounted along Woolhouse's straight line. */
    public boolean isWoolhouse() {
        return stated.fractionalAges() == FractionalAges.WOOLHOUSE;
    }

    /** One life of a {@link PricingCell}, leaving by death alone. */
    public Survival life(int life) {
        Survival survival = lives[life];
        if (survival == null) {
            survival = Survival.of(stated.mortality().ratesFrom(sex(life), age(life)), stated.fractionalAges());
            lives[life] = survival;
        }
        return survival;
    }

    Survival pair(Status status, int first, int second) {
        return pairs.of(status, life(first), life(second), stated.fractionalAges());
    }

    /** The share that lapses at the end of a period of 1 to 12 months, by policy year: 1 − (1 − w)^(months/12). */
    ByYear lapseOver(int months) {
        ByYear rates = lapsesByPeriod[months];
        if (rates == null) {
            rates = months == 12 ? stated.lapse() : stated.lapse().map(w -> 1 - StrictMath.pow(1 - w, months / 12.0));
            lapsesByPeriod[months] = rates;
        }
        return rates;
    }
}
