package id.cadangan.valuation.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.documents.CommutationAnswer;
import id.cadangan.contracts.documents.FitAnswer;
import id.cadangan.contracts.documents.FitRequest;
import id.cadangan.contracts.documents.LawDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentCalculatorTest {
    private static final TableDocument TMI = BuiltInTables.all().get(BuiltInTables.TMI_2019);
    private static final String POLICY = "'policy':{'product':'DWIGUNA','lives':[{'sex':'MALE','age':25}],"
            + "'sumAssured':100000000,'termYears':25,'premiumYears':20}";

    private final ProductDocument endowment = read(
            "{'benefits':[{'type':'DEATH','ofSumAssured':1},{'type':'MATURITY','ofSumAssured':1}],"
                    + "'reserveMethod':'COMMISSIONERS','valuationBasis':'statutory'}",
            ProductDocument.class);
    private final DocumentCalculator calculator = new DocumentCalculator(
            Lookup.of(Map.of()), Lookup.of(Map.of("DWIGUNA", endowment)), DocumentCalculatorTest::storedBasis);

    /** "statutory" is at 4% in version 1 and at 6% in version 2. */
    private static Basis storedBasis(String name, Integer version) {
        int number = version == null ? 2 : version;
        if (!name.equals("statutory") || number > 2) {
            return null;
        }
        return read(
                        "{'mortality':{'table':'TMI-2019'},'interest':" + (number == 1 ? 0.04 : 0.06) + "}",
                        BasisDocument.class)
                .toModel(BuiltInTables.all()::get);
    }

    private static <T> T read(String singleQuoted, Class<T> type) {
        return Json.read(singleQuoted.replace('\'', '"'), type);
    }

    private CalculationAnswer.Reserve calculate(String fields, boolean explain) {
        return calculator
                .calculate(read("{" + fields + "}", CalculationRequest.class), explain)
                .reserves()
                .get(0);
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedNameGivesTheSameAnswer() {
        Calculator released = new Calculator(
                Lookup.of(Map.of()), Lookup.of(Map.of("DWIGUNA", endowment)), DocumentCalculatorTest::storedBasis);
        CalculationRequest request =
                read("{" + POLICY + ",'product':'DWIGUNA','basis':'statutory'}", CalculationRequest.class);

        assertThat(released.calculate(request, true)).isEqualTo(calculator.calculate(request, true));
    }

    @Test
    void namesStandForTheNewestVersionUnlessTheyGiveOne() {
        assertThat(calculate(POLICY + ",'product':'DWIGUNA','basis':'statutory@1'", false)
                        .schedule()
                        .get(1)
                        .reserve())
                .isCloseTo(1_811_651, within(1.0));
        assertThat(calculate(POLICY, false).schedule().get(1).reserve()).isCloseTo(1_563_575, within(1.0));
    }

    @Test
    void explainsOnlyWhenAsked() {
        assertThat(calculate(POLICY, false).explanation()).isNull();
        assertThat(calculate(POLICY, true).explanation().periods()).hasSize(26);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'product':'X'                                                      | product
            'basis':'statutory@3'                                              | basis
            'basis':{'mortality':{'table':'X'},'interest':0}                   | basis.mortality.table
            'basis':{'mortality':{'table':'TMI-2019','ageShift':99},'interest':0} | policy.lives[0].age
            'basis':{'mortality':{'law':{'type':'GOMPERTZ','b':1,'c':0}},'interest':0} | basis.mortality.law.c
            'product':{'benefits':[{'type':'DEATH','amount':1}]}               | basis
            'valuationDate':'2026-12-31'                                       | policy.issueDate
            """)
    void refusalsNameTheField(String fields, String field) {
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> calculate(POLICY + "," + fields, false))
                        .errors())
                .extracting(FieldError::field)
                .containsExactly(field);
    }

    @Test
    void refusesAnAnswerTooLargeToBuild() {
        String benefits = String.join(",", Collections.nCopies(50, "{'type':'DEATH','amount':1}"));
        String methods = String.join(",", Collections.nCopies(20, "'NET_LEVEL'"));
        String request =
                POLICY + ",'basis':'statutory','product':{'benefits':[" + benefits + "]},'methods':[" + methods + "]";
        assertThat(calculate(request, true).schedule()).hasSize(26);
        assertThatThrownBy(() -> calculate(request + ",'step':'MONTH'", true))
                .hasMessageStartingWith("methods: would give");
    }

    @Test
    void aFittedLawGoesIntoABasisAsItStands() {
        FitAnswer fit = TableAnalysis.fit(TMI, new FitRequest(LawDocument.Type.MAKEHAM, Sex.MALE, 25, 80));
        String basis = "'basis':{'mortality':{'law':" + Json.writeString(fit.law()) + "},'interest':0.06}";
        assertThat(calculate(POLICY + "," + basis, false).beta())
                .isCloseTo(calculate(POLICY, false).beta(), within(20_000.0));
    }

    @Test
    void commutationColumnsKeepTheirIdentity() {
        JsonNode row = Json.mapper()
                .valueToTree(
                        TableAnalysis.commutation(TMI, Sex.FEMALE, 0.05).items().get(30));
        assertThat(row.fieldNames()).toIterable().containsExactlyElementsOf(CommutationAnswer.COLUMNS);
        assertThat(row.get("M").asDouble())
                .isCloseTo(row.get("D").asDouble() - 0.05 / 1.05 * row.get("N").asDouble(), within(1e-8));
        assertThatThrownBy(() -> TableAnalysis.commutation(TMI, null, 0.05)).hasMessageStartingWith("sex: is required");
    }
}
