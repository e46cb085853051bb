package id.cadangan.valuation.doubts;

import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.documents.BenefitDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.valuation.catalog.Catalog;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is doubtful in a product that is about to be stored. */
public final class ProductDoubts {
    /** The rate of a loan, where it is one attribute or one number. */
    private static final Pattern LOAN_RATE =
            Pattern.compile("\\bloanBalance\\s*\\(\\s*([\\w.]+)\\s*\\)", Pattern.CASE_INSENSITIVE);

    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}(\\.\\d+)?");
    private static final Pattern NOTHING = Pattern.compile("\\s*0+(\\.0+)?\\s*%?\\s*");

    private ProductDoubts() {}

    /**
     * The doubts about a valid product, given all that is stored so far.
     *
     * @param replaced the version that it replaces; null for a new product
     */
    public static List<Doubt> of(
            String code, ProductDocument product, @Nullable ProductDocument replaced, Catalog catalog) {
        Findings findings = new Findings();
        benefits(findings, product.benefits());
        loanRates(findings, product, "defaults.", product.defaults());
        rates(findings, product);
        currency(findings, "pricingBasis", product.pricingBasis(), product, catalog);
        if (!product.valuationBasis().equals(product.pricingBasis())) {
            currency(findings, "valuationBasis", product.valuationBasis(), product, catalog);
        }
        if (replaced != null) {
            new Tenfold(findings).between(replaced, product);
        }
        findings.formulas(product.formulaWarnings());
        findings.archived(catalog.archive().neededBy(code, product));
        return findings.list();
    }

    /** The doubts about those attributes of a policy whose meaning its product tells. */
    public static List<Doubt> ofAttributes(ProductDocument product, Map<String, Object> attributes) {
        Findings findings = new Findings();
        loanRates(findings, product, "attributes.", attributes);
        return findings.list();
    }

    private static void benefits(Findings findings, List<BenefitDocument> benefits) {
        List<BenefitDocument> paying = benefits.stream()
                .filter(benefit -> benefit.type() != BenefitDocument.Type.SURRENDER && pays(benefit))
                .toList();
        if (paying.isEmpty()) {
            findings.noBenefit();
        }
        // A small benefit beside a large one is ordinary; only if all are small was 1 typed for 100%.
        boolean allSmall = paying.stream().allMatch(ProductDoubts::isAtMostOnePerCent);
        for (int i = 0; i < benefits.size(); i++) {
            BenefitDocument benefit = benefits.get(i);
            String field = "benefits[" + i + "]";
            findings.anyTooLarge(field + ".ofSumAssured", benefit.ofSumAssured(), multiple -> multiple >= 10);
            if (allSmall && paying.contains(benefit)) {
                findings.allTooSmall(field + ".ofSumAssured", benefit.ofSumAssured(), 1);
            }
            loanRatesIn(benefit)
                    .filter(rate -> NUMBER.matcher(rate).matches())
                    .forEach(rate -> loanRate(findings, field + ".amount", Double.parseDouble(rate)));
        }
    }

    private static boolean pays(BenefitDocument benefit) {
        return (benefit.amountFormula() != null
                        && !NOTHING.matcher(benefit.amountFormula()).matches())
                || Stream.concat(benefit.amount().stream(), benefit.ofSumAssured().stream())
                        .anyMatch(size -> size > 0);
    }

    private static boolean isAtMostOnePerCent(BenefitDocument benefit) {
        return (benefit.type() == BenefitDocument.Type.DEATH || benefit.type() == BenefitDocument.Type.MATURITY)
                && benefit.amountFormula() == null
                && benefit.amount().isEmpty()
                && benefit.ofSumAssured().stream().allMatch(share -> share <= 0.01);
    }

    private static void loanRates(
            Findings findings, ProductDocument product, String prefix, Map<String, Object> attributes) {
        attributes.forEach((name, value) -> {
            if (value instanceof Number rate
                    && product.benefits().stream()
                            .flatMap(ProductDoubts::loanRatesIn)
                            .anyMatch(name::equalsIgnoreCase)) {
                loanRate(findings, prefix + name, rate.doubleValue());
            }
        });
    }

    private static Stream<String> loanRatesIn(BenefitDocument benefit) {
        return LOAN_RATE
                .matcher(Objects.requireNonNullElse(benefit.amountFormula(), ""))
                .results()
                .map(call -> call.group(1));
    }

    private static void loanRate(Findings findings, String field, double rate) {
        findings.tooLarge(field, rate, yearly -> yearly >= 1);
        findings.tooSmall(field, rate, 0.005);
    }

    private static void rates(Findings findings, ProductDocument product) {
        findings.tooLarge("reserveMethod.rate", product.reserveMethod().rate(), share -> share >= 0.1);
        ProductDocument.IndexLink link = product.indexLink();
        if (link != null) {
            findings.tooLarge("indexLink.participation", link.participation(), share -> share > 3);
            findings.tooSmall("indexLink.participation", link.participation(), 0.02);
            findings.tooLarge("indexLink.guaranteeShare", link.guaranteeShare(), share -> share > 3);
            findings.tooSmall("indexLink.guaranteeShare", link.guaranteeShare(), 0.02);
            findings.tooLarge("indexLink.guaranteeRate", link.guaranteeRate(), rate -> rate > 0.2);
            findings.tooLarge("indexLink.capRate", link.capRate(), rate -> rate >= 1);
        }
    }

    private static void currency(
            Findings findings, String field, String basis, ProductDocument product, Catalog catalog) {
        catalog.bases()
                .find(basis, null)
                .ifPresent(newest -> ExpenseScale.misfits(newest.basis().expenses(), product.currency())
                        .values()
                        .forEach(amount -> findings.currency(field, basis, amount)));
    }
}
