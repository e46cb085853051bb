package id.cadangan.contracts.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.events.EventFormat;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaDocumentsTest {
    private static final String LAW = "'law':{'type':'CONSTANT_FORCE','mu':0.01}";

    private static <T> T read(String singleQuoted, Class<T> type) {
        return Json.read(singleQuoted.replace('\'', '"'), type);
    }

    private static ProductDocument paying(String amount, String more) {
        return read("{'benefits':[{'type':'DEATH','amount':" + amount + "}]" + more + "}", ProductDocument.class);
    }

    /** How a service adds to a document in its answer. */
    record Stored(int version, @JsonUnwrapped BasisDocument basis) {}

    @Test
    void aFormulaIsReadAndWrittenUnderTheNameOfItsFigures() {
        BasisDocument basis = read(
                "{'mortality':{" + LAW + ",'multiplier':'1 + smoker'},'interest':0.05,'lapse':'10% / year',"
                        + "'decrements':{'hospital':{'rate':'age / 1000'}},'expenses':{'commission':'25% / year'}}",
                BasisDocument.class);

        for (Object written : List.of(basis, new Stored(1, basis))) {
            JsonNode json = Json.tree(Json.write(written));
            assertThat(Stream.of("/mortality/multiplier", "/lapse", "/decrements/hospital/rate", "/expenses/commission")
                            .map(field -> json.at(field).textValue()))
                    .containsExactly("1 + smoker", "10% / year", "age / 1000", "25% / year");
            assertThat(json.toString()).doesNotContain("Formula");
            assertThat(Json.read(json, BasisDocument.class)).isEqualTo(basis);
            assertThat(Json.readStored(Json.write(written), BasisDocument.class))
                    .isEqualTo(basis);
        }
        assertThat(basis.attributeNames()).containsExactly("smoker");
        assertThat(EventFormat.of(basis)).isEqualTo(2);
    }

    @Test
    void aFormulaMayBeLongerThanOtherTexts() {
        assertThat(paying("'1" + " + 1000000".repeat(500) + "'", "")
                        .benefits()
                        .get(0)
                        .amountFormula())
                .hasSize(5001);
    }

    @Test
    void theDefaultsOfTheNewFieldsLeaveADocumentAtTheFirstFormat() {
        PolicyDocument policy = read(
                "{'lives':[{'sex':'MALE','age':30,'mortalityFactor':1,'extraRate':0}],'sumAssured':1,'count':1,'attributes':{}}",
                PolicyDocument.class);
        ProductDocument product = read(
                "{'premiumPattern':1,'benefits':[{'type':'DECREMENT','cause':'x','amount':1,'endsPolicy':true},{'type':'ANNUITY','amount':1,'guaranteedYears':0}]}",
                ProductDocument.class);

        assertThat(List.of(EventFormat.of(policy), EventFormat.of(product))).containsOnly(1);
    }

    @Test
    void theAttributesThatAProductNamesAreListedWithTheLikelySlips() {
        ProductDocument product =
                paying("'sumAsured * loanBalance(loanRate) * tariff'", ",'lookups':{'tariff':'stored@2'}");

        assertThat(product.attributeNames()).containsExactly("loanRate", "sumAsured", "tariff");
        assertThat(product.formulaWarnings())
                .hasSize(2)
                .first()
                .asString()
                .contains("sumAsured", "nearly the built-in name sumAssured");
        assertThat(product.lookupNames()).containsExactly("stored@2");
        assertThatThrownBy(product::toModel)
                .hasMessageContaining("lookups.tariff: there is no lookup named \"stored@2\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            '1 +' | `` | benefits[0].amount: at character 4
            'mx(1, 2)' | `` | benefits[0].amount: at character 1: mx is neither a function
            [1, 'year'] | `` | benefits[0].amount[1]: must be a number, not text
            1, 'amountFormula':'1' | `` | unknown field "amountFormula"
            1, 'amountFormul':'1' | `` | unknown field "amountFormul"
            1, 'endsPolicy':false | `` | benefits[0].endsPolicy: does not apply to a benefit of type DEATH
            1, 'life':1 | `` | benefits[0].life: a benefit on one life's death needs the status JOINT
            1 | ,'premiumPattern':'premium' | premiumPattern: at character 1: premium has a value only in a benefit
            1 | ,'defaults':{'year':1} | defaults.year: is a built-in name
            1 | ,'defaults':{'a':1,'A':2} | stands twice
            1 | ,'defaults':{'smoker':true} | defaults.smoker: must be a number or a text
            1 | ,'lookups':{'max':'stored'} | lookups.max: is a built-in name
            1 | ,'lookups':{'cash-values':'stored'} | lookups.cash-values: a formula can only call a name of letters
            1 | ,'lookups':{'t':{'keys':['a'],'rows':[[1,2],[1,3]]}} | lookups.t.rows[1]: has the same keys as rows[0]
            1 | ,'lookups':{'t':{'keys':['a'],'rows':[[1,null]]}} | lookups.t.rows[0][1]: must be a number or a text
            1 | ,'lookups':{'t':{'keys':['a'],'rows':[[1,'2']]}} | lookups.t.rows[0][1]: the value must be a number
            """)
    void aFaultIsNamedByItsField(String amount, String more, String message) {
        assertThatThrownBy(() -> paying(amount, more).toModel())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anAbsentGrossPremiumIsNeverReadAsZero() {
        byte[] json = Json.write(new CalculationAnswer.Premiums(3, 2, 1.5, Double.NaN));

        assertThat(new String(json, StandardCharsets.UTF_8)).isEqualTo("{\"netSingle\":3,\"annuity\":2,\"net\":1.5}");
        assertThat(Json.readStored(json, CalculationAnswer.Premiums.class).hasGross())
                .isFalse();
    }
}
