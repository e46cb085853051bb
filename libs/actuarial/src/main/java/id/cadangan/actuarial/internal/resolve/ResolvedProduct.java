package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.contract.IndexLink;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.mortality.LifeTable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product on a basis as numbers: all that its policies share. */
public final class ResolvedProduct {
    private static final double[] NO_INDEX = new double[LifeTable.OLDEST_AGE + 2];

    static {
        Arrays.fill(NO_INDEX, 1);
    }

    private final Product stated;
    private final ResolvedBasis basis;
    private final Causes causes;
    private final @Nullable IndexOption index;
    private final ProductFigures figures;
    private final Guarantees guarantees;
    private final boolean hasFormulas;
    private final UnsuitedTerms unsuited;
    private final Viewpoint atIssue;
    private final @Nullable Lives[] singleLives = new Lives[ResolvedBasis.LIVES];
    private final boolean[] withinTables = new boolean[ResolvedBasis.LIVES];
    private final boolean causesHaveFormulas;

    public ResolvedProduct(Product product, ResolvedBasis basis) {

        this.stated = product;
        this.basis = basis;
        this.figures = new ProductFigures(product, basis.stated());
        this.causes = new Causes(product, basis);
        this.guarantees = new Guarantees(product, basis);
        this.causesHaveFormulas = causes.hasFormulas();
        this.hasFormulas = !figures.slots().isEmpty() || basis.hasRateFormulas() || causesHaveFormulas;
        this.unsuited = new UnsuitedTerms(product, basis, figures);
        IndexLink link = product.indexLink();
        this.index = link != null && product.isIndexed() ? new IndexOption(link, basis.stated()) : null;
        double[] factors = index == null
                ? NO_INDEX
                : index.factors(1, basis.clock(), 0, BasisClock.START, LifeTable.OLDEST_AGE + 1);
        this.atIssue = new Viewpoint(basis.clock(), 0, BasisClock.START, factors);
    }

    /** The product as it was given. */
    public Product stated() {
        return stated;
    }

    public ResolvedBasis basis() {
        return basis;
    }

    public ProductFigures figures() {
        return figures;
    }

    /** Whether anything that values its policies is a formula. */
    public boolean hasFormulas() {
        return hasFormulas;
    }

    /** The causes of exit after death, which is cause 0. */
    public List<String> otherCauses() {
        return causes.exits();
    }

    /** The causes that do not end a policy. */
    public List<String> incidents() {
        return causes.incidents();
    }

    /** The condition of the guaranteed instalments of an annuity that begins in a policy year. */
    public Condition guaranteedFrom(int year) {
        return Condition.onTrack(guarantees.track(year));
    }

    public boolean isIndexed() {
        return index != null;
    }

    /** The view that premiums and schedules take. */
    public Viewpoint atIssue() {
        return atIssue;
    }

    /** The view at issue, with every indexed benefit at its size before the index. */
    public Viewpoint beforeIndex() {
        return new Viewpoint(basis.clock(), 0, BasisClock.START, NO_INDEX);
    }

    /** The view from a month of a policy, with the basis clock started then or else at issue. */
    public Viewpoint at(int month, boolean clockStartsThen, ResolvedContract contract, Policy policy) {
        BasisClock clock = basis.clock();
        int offset = clockStartsThen ? BasisClock.START - month : BasisClock.START;
        if (index == null) {
            return new Viewpoint(clock, month, offset, NO_INDEX);
        }
        Double indexAtIssue = policy.indexAtIssue();
        if (indexAtIssue == null) {
            throw new RefusedException(
                    "policy.indexAtIssue", "is needed for the reserve of an indexed benefit at a date");
        }
        double[] factors = index.factors(index.level() / indexAtIssue, clock, month, offset, contract.years());
        return new Viewpoint(clock, month, offset, factors);
    }

    /** Refuses a life of a {@link PricingCell} that starts outside any table that it needs. */
    void requireWithinTables(int life) {
        if (!withinTables[life]) {
            basis.life(life);
            causes.requireWithinTables(life);
            withinTables[life] = true;
        }
    }

    /** One life, leaving by death or by any cause that the product pays on. Rates of its own stop after so many years. */
    Lives single(int life, Particulars particulars, int years) {
        boolean shared = !basis.hasRateFormulas() && !causesHaveFormulas && !particulars.isRated(0);
        Lives lives = shared ? singleLives[life] : null;
        if (lives == null) {
            Survival byDeath = basis.life(life, 0, particulars, years);
            lives = Lives.single(
                    causes.survival(life, byDeath, particulars, years), byDeath, basis.certain, guarantees.firstYears);
            if (shared) {
                singleLives[life] = lives;
            }
        }
        return lives;
    }

    /** For each cause that does not end a policy, its rate in each year of a term. */
    double[][] incidence(int life, Lives lives, Particulars particulars, int years) {
        return causes.incidence(life, lives, particulars, years);
    }

    /** Refuses terms that this product cannot have on this basis. */
    void requireSuited(ResolvedContract contract) {
        guarantees.requireWithin(contract.months());
        unsuited.check(contract);
    }
}
