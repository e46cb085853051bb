package id.cadangan.cli.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code value} on products with formulas and lookups. */
class ValueAsSoldTest {
    private static final Path AS_SOLD = Invocation.EXAMPLES.resolve("as-sold");
    private static final Path PRODUCTS = AS_SOLD.resolve("products");
    private static final String HEADING =
            "policy_id,product,issue_date,sex,age,sum_assured,term_months,premium_frequency,count,";
    private static final String LOAN = ",KREDIT-BULANAN,2026-06-01,MALE,31,25000000,18,SINGLE,";

    @TempDir
    Path folder;

    private static Invocation value(Path policies, Path products, Object... options) {
        Stream<Object> usual = Stream.of(
                "value",
                policies,
                "--date",
                "2026-12-31",
                "--product",
                products,
                "--basis",
                AS_SOLD.resolve("bases"),
                "--lookup",
                AS_SOLD.resolve("lookups"));
        return Invocation.of(Stream.concat(usual, Stream.of(options)).toArray());
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("policies.csv"), text);
    }

    private static double reserve(Invocation run, int item) {
        return run.json().at("/items/" + item + "/reserve").asDouble();
    }

    @Test
    void valuesTheExamples() {
        Invocation run = value(AS_SOLD.resolve("policies.csv"), PRODUCTS);
        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("13 rows for 252 policies: 252 valued, 0 failed");
    }

    @Test
    void aRowHasTheReserveOfItsJsonForEachMember() throws IOException {
        double one = reserve(value(file("""
                {"policyId": "A", "product": "KREDIT-BULANAN", "issueDate": "2026-06-01", "sumAssured": 25000000, \
                "lives": [{"sex": "MALE", "age": 31}], "termMonths": 18, "premiumFrequency": "SINGLE", \
                "attributes": {"loanRate": 0.18}}"""), PRODUCTS, "--json"), 0);
        Invocation run =
                value(file(HEADING + "Loan Rate\nA" + LOAN + ",18%\nB" + LOAN + "240,0.18"), PRODUCTS, "--json");
        assertThat(reserve(run, 0)).isPositive().isEqualTo(one);
        assertThat(run.json().at("/totals/0/reserve").asDouble()).isCloseTo(241 * one, within(241 * 0.005));
        assertThat(run.json().get("valued").asInt()).isEqualTo(241);
    }

    @Test
    void aMissingAttributeStopsOnlyItsRow() throws IOException {
        Invocation run = value(file(HEADING + "loan_rate\nA" + LOAN + ",\nB" + LOAN + ",0.18"), PRODUCTS, "--json");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("Row 2 (A)", "no attribute loanRate");
        assertThat(run.json().get("valued").asInt()).isEqualTo(1);
    }

    @Test
    void aColumnUnderAnotherHeadingIsNamedByTheFlagThatTheWarningGives() throws IOException {
        Path policies = file(HEADING + "Bunga\nA" + LOAN + ",18%");
        assertThat(value(policies, PRODUCTS).err()).contains("--attributes=loanRate:HEADING");
        assertThat(value(policies, PRODUCTS, "--attributes=loanRate:Bunga").exitCode())
                .isZero();
    }

    @Test
    void aLoneProductUnderAnotherCodeStillGetsItsAttributes() throws IOException {
        Path policies = file(HEADING + "Loan Rate (%)\nA" + LOAN + ",18");
        Path renamed = Files.copy(PRODUCTS.resolve("KREDIT-BULANAN.json"), folder.resolve("product.json"));
        assertThat(reserve(value(policies, renamed, "--json"), 0))
                .isPositive()
                .isEqualTo(reserve(value(policies, PRODUCTS, "--json"), 0));
    }

    @Test
    void anOptionMayBeForOneLookup() {
        Path policies = AS_SOLD.resolve("policies.csv");
        assertThat(value(policies, PRODUCTS, "--lookup-option", "bands=entryAge")
                        .err())
                .contains("lapses.json is refused");
        assertThat(value(policies, PRODUCTS, "--lookup-option", "cash-values.bands=entryAge")
                        .exitCode())
                .isZero();
        assertThat(value(policies, PRODUCTS, "--lookup-option", "cash.bands=entryAge")
                        .err())
                .contains("which no --lookup gives");
    }
}
