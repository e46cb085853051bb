package id.cadangan.actuarial.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import id.cadangan.actuarial.Attributes;
import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.ValueKind;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.actuarial.internal.formula.CompiledFormula;
import id.cadangan.actuarial.internal.formula.Inputs;
import id.cadangan.actuarial.mortality.Sex;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Map<String, LookupTable> LOOKUPS = Map.of(
            "cashValue",
            new LookupTable(
                    List.of("entryAge", "year"),
                    List.of("year"),
                    List.of(List.of(30, 1, 0.02), List.of(30, 3, 0.1), List.of(30, 10, 0.5), List.of(40, 2, 0.3))),
            "loading",
            new LookupTable(List.of("class"), List.of(), List.of(List.of("A", 1), List.of("b", 1.5), List.of(7, 2))));

    /** A woman of 30 and a man of 35, in month 26 of a five-year policy issued in November 2020. */
    static double inMonth26(String text) {
        Inputs inputs = new Inputs(
                new Inputs.Terms(
                        List.of(new Inputs.Insured(Sex.FEMALE, 30), new Inputs.Insured(Sex.MALE, 35)),
                        LocalDate.of(2020, 11, 30),
                        60,
                        36,
                        4,
                        1e8),
                Attributes.of(Map.of("smoker", "Y", "loanRate", 0.12, "class", 7, "name", "O'Neil")),
                Attributes.of(Map.of("smoker", "N", "branch", "Medan")),
                null);
        inputs.setPremium(4000, new double[] {2.25});
        return new CompiledFormula("amount", text, LOOKUPS, true).unchecked(inputs, 26);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 + 2 * 3 | 7
            (1 + 2) * 3 | 9
            10 - 4 - 3 | 3
            12 / 4 / 3 | 1
            -2^2 | -4
            2^-1 | 0.5
            2^3^2 | 512
            2 * -3 | -6
            1 - -1 | 2
            5% | 0.05
            0.1% = 0.001 | 1
            1e6 + .5 + 2. + 1E-1 | 1000002.6
            1 + 1 = 2 | 1
            (1 < 2) + (2 <= 2) + (3 > 4) + (4 >= 5) + (1 <> 2) | 3
            0 = -0 | 1
            MIN(3, 1, 2) + Max(3, 9) | 10
            and(1, 2, 0) + 10 * or(0, 0, 3) + 100 * and(2, 3) | 110
            floor(-1.5) | -2
            if(1, 5, 1 / 0) + if(0, missing, 2) | 7
            month + year / 10 | 26.3
            calendarYear | 2023
            entryAge + age / 100 | 30.32
            entryAge2 + age2 / 100 | 35.37
            and(sex = 'female', sex2 = 'MALE', sex <> sex2) | 1
            termMonths + premiumMonths / 100 + frequency / 1000 | 60.364
            SUMASSURED / premium | 25000
            premiumsPaid | 9000
            and(SMOKER = 'y', branch = 'medan', name = 'o''neil') | 1
            smoker = branch | 0
            if(loanRate > 10%, 'a', 'b') = 'A' | 1
            cashValue(entryAge, year) + CASHVALUE(30, 99) + cashValue(30, 2.5) | 0.62
            loading('B') + loading(class) + loading(if(smoker = 'Y', 'a', 7)) | 4.5
            loanBalance(0) | 0.5666666666666667
            annuityCertain(0, 18) + annuityCertain(5%, 0) + annuityCertain(5%, -3) | 1.5
            """)
    void givesWhatASpreadsheetWould(String text, double expected) {
        assertThat(inMonth26(text)).isCloseTo(expected, within(1e-9));
    }

    @Test
    void aLoanBalanceIsWhatTheInstalmentsLeave() {
        double instalment = 0.01 / (1 - Math.pow(1.01, -60));
        double owed = 1;
        for (int month = 0; month < 26; month++) {
            owed = owed * 1.01 - instalment;
        }

        assertThat(inMonth26("loanBalance(loanRate)")).isCloseTo(owed, within(1e-13));
    }

    @Test
    void anAnnuityCertainIsTheSumOfItsPayments() {
        double sum = IntStream.range(0, 33)
                .mapToDouble(month -> Math.pow(1.05, -month / 12.0) / 12)
                .sum();

        assertThat(inMonth26("annuityCertain(5%, termMonths - month - 1)")).isCloseTo(sum, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | at character 1: expected a number, a name or a bracket, but found the end
            1 + | at character 4: expected a number
            max(1, 2 | at character 4: this bracket is never closed
            1 + 2) | at character 6: this bracket closes none
            2 sumAssured | at character 3: expected an operator
            1 < 2 < 3 | at character 7: comparisons cannot be chained
            =1 + 2 | leave out the =
            year == 1 | at character 6: write =
            max(1; 2) | separate values with a comma
            1,5 * sumAssured | write decimals with a point
            1.000.000 | no mark between its thousands
            smoker = "Y" | single quotes
            smoker = 'Y | no closing quote
            year% | % follows a number
            1e999 | out of range
            mx(1, 2) | at character 1: mx is neither a function nor one of this document's lookups; the nearest known name is max
            2 * cashvalu(1, 2) | the nearest known name is cashValue
            if(1, 2) | if(test, then, else) takes 3 values, but is given 2
            min(1) | takes 2 or more values
            floor | floor is a function
            age(2) | age is a value, not a function
            cashValue(30) | takes 2 keys, but is given 1
            cashValue(sex, 1) | at character 11: the key entryAge of cashValue holds numbers
            sex + 1 | at character 1: this is a text
            if(1, 'a', 2) | at character 7: this is a text
            sex = 1 | a text cannot be compared with a number
            sex = 'F' | at character 7: sex is 'MALE' or 'FEMALE', and never 'F'
            basePremium | only in a rider
            account | only in a product with an account
            """)
    void aFaultInTheTextIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> Formula.of("amount", text, LOOKUPS))
                .isInstanceOf(RefusedException.class)
                .hasMessageStartingWith("amount: at character ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2 * loanRat | at character 5: the policy has no attribute loanRat, and the product has no default for it; the nearest known name is loanRate
            sumAsured | the nearest known name is sumAssured
            smoker * 2 | must be a number here, but is the text 'Y'
            loanRate = 'Y' | the number 0.12 cannot be compared with the text 'Y'
            cashValue(35, year) | has no row for entryAge 35
            cashValue(40, 1) | has no row for entryAge 40, year 1
            loading(smoker) | has no row for class 'Y'
            min(5, 1 / (month - 26)) | at character 10: this divides by zero
            (-8)^0.5 > 1 | the result of ^ is not a finite number
            """)
    void aFaultOfOnePolicyNamesTheFormulaAndTheMonth(String text, String message) {
        assertThatThrownBy(() -> inMonth26(text))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("\"" + text + "\" fails in month 26 (policy year 3)")
                .hasMessageContaining(message);
    }

    @Test
    void aCenturyOfNestedIfsIsWithinTheLimits() {
        String century = IntStream.rangeClosed(1, 100)
                        .mapToObj(year -> "if(year = " + year + ", " + year + "000000, ")
                        .collect(Collectors.joining())
                + "0" + ")".repeat(100);

        assertThat(inMonth26(century)).isEqualTo(3e6);
    }

    @Test
    void lengthDepthAndWorkHaveLimits() {
        assertThatThrownBy(() -> Formula.of("1" + " ".repeat(8192))).hasMessageContaining("at most 8192 characters");
        for (String nesting : List.of("(", "-", "2^", "max(1,")) {
            assertThatThrownBy(() -> Formula.of(nesting.repeat(1000) + "1"))
                    .hasMessageContaining("nested more than 128 deep");
        }
        assertThatThrownBy(() -> Formula.of("1+".repeat(2000) + "1")).hasMessageContaining("at most 2000 numbers");
        assertThatThrownBy(() -> Formula.of("if(".repeat(40) + "a" + "=b,c,d)".repeat(40)))
                .hasMessageContaining("steps for each month");
    }

    @Test
    void aProductKnowsWhatItsAttributesMustBe() {
        Formula formula = Formula.of(
                "if(smoker = 'Y', loanRate, LOANRATE) * loading(class) * cashValue(joined, 1) * (a = b)", LOOKUPS);

        assertThat(Product.of(new Benefit.Surrender(Size.of(formula))).attributes())
                .isEqualTo(Map.of(
                        "smoker",
                        ValueKind.TEXT,
                        "loanRate",
                        ValueKind.NUMBER,
                        "class",
                        ValueKind.EITHER,
                        "joined",
                        ValueKind.NUMBER,
                        "a",
                        ValueKind.EITHER,
                        "b",
                        ValueKind.EITHER));
    }

    @Test
    void aFormulaHoldsOnlyTheLookupsThatItCalls() {
        assertThat(Formula.of("loading(class)", LOOKUPS))
                .isEqualTo(Formula.of("loading(class)", Map.of("loading", LOOKUPS.get("loading"))))
                .isNotEqualTo(Formula.of(
                        "loading(class)",
                        Map.of("loading", new LookupTable(List.of("class"), List.of(), List.of(List.of("A", 2))))));
    }

    @ParameterizedTest
    @CsvSource({
        "sumAsured,sumAssured",
        "sum_assured,sumAssured",
        "premiumPaid,premiumsPaid",
        "yaer,year",
        "smoker,",
        "loanRate,",
        "tax,"
    })
    void aSlipForABuiltInNameIsNoticed(String attribute, String near) {
        assertThat(Formula.nearBuiltIn(attribute)).isEqualTo(near);
    }

    @Test
    void aLookupRefusesRowsThatCouldNotBeMatched() {
        List<String> keys = List.of("sex", "age");
        assertThatThrownBy(() -> new LookupTable(keys, List.of(), List.of(List.of("m", 30, 1), List.of("M", 30.0, 2))))
                .hasMessage("rows[1]: has the same keys as rows[0]: 'm', 30");
        assertThatThrownBy(() -> new LookupTable(keys, List.of("sex"), List.of(List.of("m", 30, 1))))
                .hasMessage("rows[0][0]: the band sex must be a number");
        assertThatThrownBy(() -> new LookupTable(keys, List.of(), List.of(List.of("m", 30))))
                .hasMessageContaining("needs 3 entries");
        assertThatThrownBy(() -> new LookupTable(keys, List.of("year"), List.of(List.of("m", 30, 1))))
                .hasMessageContaining("'year' is not one of the keys");
        assertThatThrownBy(() -> Formula.of("1", Map.of("Floor", LOOKUPS.get("loading"))))
                .hasMessageContaining("lookups.Floor: is a built-in name");
    }
}
