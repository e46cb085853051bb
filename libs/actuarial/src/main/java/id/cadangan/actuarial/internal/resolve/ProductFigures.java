package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.internal.formula.CompiledFormula;
import java.util.ArrayList;
import java.util.List;

/** The sizes of a product's benefits, its premium pattern and the basis's commission, each by month or as a formula. */
public final class ProductFigures {
    private final List<SizeByMonth> sizes = new ArrayList<>();
    private final List<FormulaSlot> slots = new ArrayList<>();
    private final MonthlyFigure pattern;
    private final MonthlyFigure commission;

    ProductFigures(Product product, Basis basis) {
        for (Benefit benefit : product.benefits()) {
            Size size = benefit.size();
            Formula formula = size.formula();
            String field = "product.benefits[" + sizes.size() + "].amount";
            MonthlyFigure fixed = formula == null ? ByMonth.of(size.amount()) : slot(field, formula, true, false);
            sizes.add(new SizeByMonth(fixed, ByMonth.of(size.ofSumAssured())));
        }
        Formula ofPattern = product.premiumPatternFormula();
        this.pattern = ofPattern == null
                ? ByMonth.of(product.premiumPattern())
                : slot("product.premiumPattern", ofPattern, false, false);
        Formula ofCommission = basis.expenses().commissionFormula();
        this.commission = ofCommission == null
                ? ByMonth.of(basis.expenses().commission())
                : slot("basis.expenses.commission", ofCommission, false, true);
    }

    /** The size of the benefit at a place in the product's list. */
    public SizeByMonth size(int benefit) {
        return sizes.get(benefit);
    }

    /** What the yearly premium is multiplied by. */
    public MonthlyFigure pattern() {
        return pattern;
    }

    /** The share of a premium that is paid as commission. */
    public MonthlyFigure commission() {
        return commission;
    }

    /** Those of the figures that are formulas. */
    public List<FormulaSlot> slots() {
        return slots;
    }

    private FormulaSlot slot(String field, Formula formula, boolean inBenefit, boolean onceAYear) {
        CompiledFormula compiled = new CompiledFormula(field, formula.text(), formula.lookups(), inBenefit);
        FormulaSlot slot =
                new FormulaSlot(slots.size(), compiled, onceAYear || !compiled.changesWithinYears(), formula.factor());
        slots.add(slot);
        return slot;
    }
}
