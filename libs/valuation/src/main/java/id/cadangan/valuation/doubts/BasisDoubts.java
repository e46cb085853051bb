package id.cadangan.valuation.doubts;

import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.ExpensesDocument;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.DocumentName;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** What is doubtful in a basis that is about to be stored. */
public final class BasisDoubts {
    private BasisDoubts() {}

    /**
     * The doubts about a valid basis, given all that is stored so far.
     *
     * @param today a basis without a date is compared with the version that holds on this day
     */
    public static List<Doubt> of(String name, BasisDocument basis, Catalog catalog, LocalDate today) {
        Findings findings = new Findings();
        interest(findings, basis);
        probabilities(findings, basis);
        loadings(findings, basis);
        for (String currency : currenciesOn(name, catalog)) {
            ExpenseScale.misfits(basis.expenses(), currency)
                    .forEach((field, amount) -> findings.expenseScale(field, amount, currency));
        }
        if (catalog.bases().find(name, null).isPresent()) {
            LocalDate from = Objects.requireNonNullElse(basis.effectiveFrom(), today);
            new Tenfold(findings).between(catalog.basisAt(name, from).basis(), basis);
        }
        findings.formulas(basis.formulaWarnings());
        findings.archived(catalog.archive().neededBy(name, basis));
        return findings.list();
    }

    private static void interest(Findings findings, BasisDocument basis) {
        for (StatedRate stated : StatedRate.allOf(basis.interest())) {
            if (stated.rate() < 0.005 || stated.rate() > 0.2) {
                findings.interest(stated.field(), stated.rate());
            }
        }
        basis.indices().forEach((name, index) -> {
            String field = "indices." + name + ".volatility";
            findings.tooLarge(field, index.volatility(), volatility -> volatility > 1);
            findings.tooSmall(field, index.volatility(), 0.01);
        });
    }

    private static void probabilities(Findings findings, BasisDocument basis) {
        double multiplier = basis.mortality().multiplier();
        if (multiplier < 0.3 || multiplier > 3) {
            findings.multiplier("mortality.multiplier", multiplier);
        }
        basis.decrements().forEach((name, cause) -> {
            String field = "decrements." + name;
            findings.tooLarge(field + ".ofMortality", cause.ofMortality(), multiple -> multiple >= 10);
            findings.tooLarge(field + ".multiplier", cause.multiplier(), multiple -> multiple >= 10);
            findings.tooLarge(field + ".rate", cause.rate(), rate -> rate > 1);
        });
        // A rate above 1 is refused, so what is left to doubt is 0.5 for half of one per cent.
        List<Double> lapse = basis.lapse();
        for (int year = 0; year < lapse.size(); year++) {
            double doubtfulFrom = year == 0 && lapse.size() > 1 ? 0.6 : 0.5;
            findings.tooLarge("lapse[" + year + "]", lapse.get(year), rate -> rate >= doubtfulFrom);
        }
        findings.allTooSmall("lapse", lapse, 0.005);
    }

    private static void loadings(Findings findings, BasisDocument basis) {
        ExpensesDocument expenses = basis.expenses();
        findings.anyTooLarge("expenses.commission", expenses.commission(), share -> share >= 1);
        findings.allTooSmall("expenses.commission", expenses.commission(), 0.005);
        findings.tooLarge("expenses.initial.ofPremium", expenses.initial().ofPremium(), share -> share >= 2);
        findings.tooLarge("expenses.initial.ofSumAssured", expenses.initial().ofSumAssured(), share -> share >= 0.1);
        findings.tooLarge("expenses.recurring.ofPremium", expenses.recurring().ofPremium(), share -> share >= 0.5);
        findings.tooLarge(
                "expenses.recurring.ofSumAssured", expenses.recurring().ofSumAssured(), share -> share >= 0.05);
        findings.tooLarge("expenses.claim.ofBenefit", expenses.claim().ofBenefit(), share -> share >= 0.25);
        findings.tooLarge("expenses.inflation", expenses.inflation(), rate -> Math.abs(rate) > 0.2);
        findings.tooSmall("expenses.inflation", expenses.inflation(), 0.002);
        findings.tooLarge("profitMargin", basis.profitMargin(), share -> Math.abs(share) >= 0.5);
    }

    private static List<String> currenciesOn(String basis, Catalog catalog) {
        return catalog.archive().usersOf(DocumentName.basis(basis)).stream()
                .flatMap(user -> catalog.products().find(user.name(), null).stream())
                .map(stored -> stored.product().currency())
                .distinct()
                .toList();
    }
}
