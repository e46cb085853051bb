package id.cadangan.valuation.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.json.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CalculationWarningsTest {
    private static final String ENDOWMENT = """
            "benefits": [{"type": "DEATH", "ofSumAssured": 1}, {"type": "MATURITY", "ofSumAssured": 1}]""";
    private static final String LAPSES = ", \"lapse\": 0.1";

    @Test
    void deficienciesUnderManyMethodsAreOneWarningWithItsCause() {
        assertThat(warnings(ENDOWMENT, "", ""))
                .singleElement()
                .asString()
                .startsWith("Deficiency under FULL_PRELIMINARY_TERM, COMMISSIONERS and CANADIAN: the highest")
                .contains("this basis adds nothing to the net premium");
        assertThat(warnings(ENDOWMENT, ", \"profitMargin\": 0.001", ""))
                .singleElement()
                .asString()
                .contains("adds less");
        assertThat(warnings(ENDOWMENT, ", \"profitMargin\": 0.2", "")).isEmpty();
    }

    @Test
    void aGrossPremiumBelowTheNetNamesWhatLowersIt() {
        assertThat(warnings(ENDOWMENT, LAPSES, ""))
                .singleElement()
                .asString()
                .contains("below the net premium", "allows for lapses", "deficiency under NET_LEVEL, ")
                .doesNotContain("margin", "priced on");
        assertThat(warnings(ENDOWMENT, ", \"profitMargin\": -0.1", ""))
                .singleElement()
                .asString()
                .contains("the profit margin is negative")
                .doesNotContain("lapses");
        assertThat(warnings(ENDOWMENT + ", \"pricingBasis\": \"tariff\"", LAPSES, ""))
                .singleElement()
                .asString()
                .endsWith("In the book, this product is priced on the basis \"tariff\".");
    }

    @Test
    void aPolicyWithItsOwnPremiumIsJudgedByThatPremium() {
        assertThat(warnings(ENDOWMENT, LAPSES, ", \"annualPremium\": 4000000")).isEmpty();
        assertThat(warnings(ENDOWMENT, LAPSES, ", \"annualPremium\": 2500000"))
                .singleElement()
                .asString()
                .contains("Deficiency under NET_LEVEL", "covers the gross premium", "lapses");
        assertThat(warnings(ENDOWMENT, "", ", \"annualPremium\": 2500000"))
                .singleElement()
                .asString()
                .contains("priced on other assumptions");
        assertThat(warnings(ENDOWMENT, "", ", \"annualPremium\": 3000000"))
                .singleElement()
                .asString()
                .contains("covers the net premium")
                .doesNotContain("NET_LEVEL");
    }

    @Test
    void aLoanRateThatLooksLikeAPercentageIsPointedOut() {
        String loan = """
                "benefits": [{"type": "DEATH", "amount": "sumAssured * loanBalance(loanRate)"}]""";
        String terms = ", \"annualPremium\": 9000000, \"attributes\": {\"loanRate\": %s}";
        assertThat(warnings(loan, "", terms.formatted("0.12"))).isEmpty();
        assertThat(warnings(loan, "", terms.formatted("12")))
                .containsExactly("The value 12 of attributes.loanRate means 1200%. If 12% was meant, write 0.12.");
    }

    private static List<String> warnings(String product, String basis, String policy) {
        String request = """
                {"product": {%s}, "basis": {"mortality": {"table": "TMI-2019"}, "interest": 0.05%s},
                 "policy": {"lives": [{"sex": "MALE", "age": 30}], "sumAssured": 100000000, "termYears": 20%s},
                 "methods": ["NET_LEVEL", "FULL_PRELIMINARY_TERM", "COMMISSIONERS", "CANADIAN", "GROSS_PREMIUM"]}
                """.formatted(product, basis, policy);
        return DocumentCalculator.withTables(Map.of())
                .calculate(Json.read(request, CalculationRequest.class), false)
                .warnings();
    }
}
