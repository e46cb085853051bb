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
    private final List<SizeByMonth> sizes;
    private final Viewpoint atIssue;
    private final @Nullable Lives[] singleLives = new Lives[ResolvedBasis.LIVES];

    public ResolvedProduct(Product product, ResolvedBasis basis) {
        this(
                product,
                basis,
                product.benefits().stream()
                        .map(benefit -> SizeByMonth.of(benefit.size()))
                        .toList());
    }

    /** With a size for each of the product's benefits, in their order. */
    public ResolvedProduct(Product product, ResolvedBasis basis, List<SizeByMonth> sizes) {
        this.stated = product;
        this.basis = basis;
        this.sizes = sizes;
        this.causes = new Causes(product, basis);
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

    /** The size of the benefit at a place in the product's list. */
    public SizeByMonth size(int benefit) {
        return sizes.get(benefit);
    }

    /** The causes of exit after death, which is cause 0. */
    public List<String> otherCauses() {
        return causes.names();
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

    /** One life of a {@link PricingCell}, leaving by death or by any cause that the product pays on. */
    Lives single(int life) {
        Lives lives = singleLives[life];
        if (lives == null) {
            lives = Lives.single(causes.survival(life), basis.certain);
            singleLives[life] = lives;
        }
        return lives;
    }
}
