package id.cadangan.valuation.doubts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.catalog.Catalog;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtsTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 30);
    private static final String DEATH = "benefits: [{type: 'DEATH', ofSumAssured: 1}]";

    private final Catalog catalog = new Catalog();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            interest: 0.0005                                            | INTEREST   | interest
            interest: 0                                                 | INTEREST   | interest
            interest: 0.575                                             | INTEREST   | interest
            interest: 5.75                                              | INTEREST   | interest
            interest: {forward: [0.05, 0.5, 0.6]}                       | INTEREST   | interest.forward[1]
            interest: {spot: [5.8, 6.1]}                                | INTEREST   | interest.spot[0]
            interest: {discountFactors: [1, 0.995, 0.099, 0.985]}       | INTEREST   | interest.discountFactors[2]
            mortality: {table: 'T', multiplier: 110}                    | MULTIPLIER | mortality.multiplier
            mortality: {table: 'T', multiplier: 0.011}                  | MULTIPLIER | mortality.multiplier
            lapse: [1, 0.1]                                             | TOO_LARGE  | lapse[0]
            lapse: 0.5                                                  | TOO_LARGE  | lapse[0]
            lapse: [0.0015, 0.001]                                      | TOO_SMALL  | lapse[0]
            expenses: {commission: [30, 5]}                             | TOO_LARGE  | expenses.commission[0]
            expenses: {commission: [0.3, 5]}                            | TOO_LARGE  | expenses.commission[1]
            expenses: {commission: [0.003, 0.0005]}                     | TOO_SMALL  | expenses.commission[0]
            expenses: {inflation: 3}                                    | TOO_LARGE  | expenses.inflation
            expenses: {inflation: 0.0003}                               | TOO_SMALL  | expenses.inflation
            expenses: {initial: {ofPremium: 50}}                        | TOO_LARGE  | expenses.initial.ofPremium
            expenses: {initial: {ofSumAssured: 0.4}}                    | TOO_LARGE  | expenses.initial.ofSumAssured
            expenses: {recurring: {ofPremium: 2}}                       | TOO_LARGE  | expenses.recurring.ofPremium
            expenses: {recurring: {ofSumAssured: 0.1}}                  | TOO_LARGE  | expenses.recurring.ofSumAssured
            expenses: {claim: {ofBenefit: 3}}                           | TOO_LARGE  | expenses.claim.ofBenefit
            profitMargin: 0.5                                           | TOO_LARGE  | profitMargin
            decrements: {ill: {ofMortality: 15}}                        | TOO_LARGE  | decrements.ill.ofMortality
            decrements: {ill: {rate: 4}}                                | TOO_LARGE  | decrements.ill.rate
            decrements: {ill: {table: 'T', multiplier: 100}}            | TOO_LARGE  | decrements.ill.multiplier
            indices: {X: {level: 7500, volatility: 1.8}}                | TOO_LARGE  | indices.X.volatility
            """)
    void aSlipInABasisGetsOneDoubt(String part, Doubt.Kind kind, String field) {
        assertThat(doubts(basis(part))).extracting(Doubt::kind, Doubt::field).containsExactly(tuple(kind, field));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            benefits: [{type: 'DEATH', ofSumAssured: 0}, {type: 'MATURITY', amount: '0'}]  | NO_BENEFIT | benefits
            benefits: [{type: 'SURRENDER', ofSumAssured: 0.5}]                 | NO_BENEFIT | benefits
            benefits: [{type: 'DEATH', ofSumAssured: 100}]                     | TOO_LARGE  | benefits[0].ofSumAssured[0]
            benefits: [{type: 'DEATH', ofSumAssured: 0.01}]                    | TOO_SMALL  | benefits[0].ofSumAssured[0]
            benefits: [{type: 'DEATH', amount: 'sumAssured * loanBalance(12)'}] | TOO_LARGE | benefits[0].amount
            benefits: [{type: 'DEATH', amount: 'loanBalance(bunga)'}], defaults: {Bunga: 12} | TOO_LARGE | defaults.Bunga
            reserveMethod: {type: 'ZILLMER', rate: 0.4}                        | TOO_LARGE  | reserveMethod.rate
            indexLink: {index: 'X', participation: 80}                         | TOO_LARGE  | indexLink.participation
            indexLink: {index: 'X', participation: 0.8, guaranteeRate: 2}      | TOO_LARGE  | indexLink.guaranteeRate
            """)
    void aSlipInAProductGetsOneDoubt(String part, Doubt.Kind kind, String field) {
        assertThat(ProductDoubts.of("P", product(part), null, catalog))
                .extracting(Doubt::kind, Doubt::field)
                .containsExactly(tuple(kind, field));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interest: 0.005, mortality: {table: 'T', multiplier: 0.3}",
                "interest: 0.2, mortality: {table: 'T', multiplier: 3}",
                "lapse: [0.5, 0.25, 0.1, 0.001, 0]",
                "expenses: {commission: [0.8, 0.3, 0.001], initial: {ofPremium: 1.2, ofSumAssured: 0.035}}",
                "expenses: {initial: {perPolicy: 2500000}, recurring: {perPolicy: 12000}, inflation: 0.08}"
            })
    void boldButOrdinaryValuesGetNone(String part) {
        store("P", product(""));
        assertThat(doubts(basis(part))).isEmpty();
    }

    @Test
    void discountFactorsRoundedToFourPlacesGetNoneOverACentury() {
        String factors = IntStream.rangeClosed(0, 1200)
                .mapToObj(month -> String.format(Locale.ROOT, "%.4f", Math.pow(1.07, -month / 12.0)))
                .collect(Collectors.joining(","));
        assertThat(doubts(basis("interest: {discountFactors: [" + factors + "]}")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"examples", "examples/as-sold"})
    void theExamplesGetNone(String folder) throws IOException {
        Map<String, BasisDocument> bases = examples(folder + "/bases", BasisDocument.class);
        Map<String, ProductDocument> products = examples(folder + "/products", ProductDocument.class);
        bases.forEach((name, basis) -> catalog.add(new BasisChanged(name, 1, basis, Map.of(), "ayu", Instant.EPOCH)));
        products.forEach(this::store);

        assertThat(bases)
                .isNotEmpty()
                .allSatisfy((name, basis) ->
                        assertThat(BasisDoubts.of(name, basis, catalog, TODAY)).isEmpty());
        assertThat(products)
                .isNotEmpty()
                .allSatisfy((code, product) -> assertThat(ProductDoubts.of(code, product, product, catalog))
                        .isEmpty());
    }

    @Test
    void theSentencesSayWhatTheValueMeansAndWhatToWrite() {
        assertThat(Doubt.messages(doubts(basis("interest: 0.575, lapse: 0.0015, expenses: {commission: 30}"))))
                .containsExactly(
                        "The interest rate is 57.5% a year, outside the usual 0.5% to 20%.",
                        "The value 0.0015 of lapse[0] means 0.15%. If 15% was meant, write 0.15.",
                        "The value 30 of expenses.commission[0] means 3000%. If 30% was meant, write 0.3.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            interest: 0.007                              | interest: 0.07                          | interest
            interest: 0.006                              | interest: {spot: [0.01, 0.06]}          | interest.spot[1]
            lapse: [0.1, 0.02]                           | lapse: [0.1, 0.02, 0.2]                 | lapse[2]
            lapse: [0.1, 0.01]                           | lapse: 0.1                              | lapse[0]
            lapse: 'if(year = 1, 10%, 2%)'               | lapse: 'if(year=1, 10%, 0.2)'           | lapse
            expenses: {claim: {perPolicy: 500000}}       | expenses: {claim: {perPolicy: 50000}}   | expenses.claim.perPolicy
            indices: {X: {level: 7500, volatility: 0.2}} | indices: {X: {level: 7.5, volatility: 0.2}} | indices.X.level
            lookups: {l: {keys: ['k'], rows: [[1, 0.1]]}} | lookups: {l: {keys: ['k'], rows: [[0, 9], [1, 1]]}} | lookups.l.rows[1]
            interest: 0.008                              | interest: 0.079                         |
            lapse: [0.1, 0]                              | lapse: [0.1, 0.05]                      |
            lapse: '2%'                                  | lapse: 'if(age < 30, 5%, 2%)'           |
            """)
    void aTenfoldChangeIsDoubted(String before, String after, String field) {
        store(1, basis(before));
        assertThat(doubts(basis(after)))
                .allMatch(doubt -> doubt.kind() == Doubt.Kind.TENFOLD)
                .extracting(Doubt::field)
                .isEqualTo(field == null ? List.of() : List.of(field));
    }

    @Test
    void aBasisIsComparedWithTheVersionThatHoldsAtItsDate() {
        store(1, basis("lapse: 0.01"));
        store(2, basis("lapse: 0.2, effectiveFrom: '2027-01-01'"));

        assertThat(doubts(basis("lapse: 0.012"))).isEmpty();
        assertThat(doubts(basis("lapse: 0.012, effectiveFrom: '2027-06-01'")))
                .extracting(Doubt::before, Doubt::value)
                .containsExactly(tuple(0.2, 0.012));
    }

    @Test
    void benefitsAreComparedByWhatTheyAreForAndNotByTheirPlace() {
        ProductDocument before = product(DEATH);
        String bonus = "{type: 'SURVIVAL', year: 5, ofSumAssured: 0.05}";

        assertThat(ProductDoubts.of(
                        "P", product("benefits: [" + bonus + ", {type: 'DEATH', ofSumAssured: 1}]"), before, catalog))
                .isEmpty();
        assertThat(ProductDoubts.of(
                        "P", product("benefits: [" + bonus + ", {type: 'DEATH', ofSumAssured: 0.1}]"), before, catalog))
                .extracting(Doubt::kind, Doubt::field)
                .containsExactly(tuple(Doubt.Kind.TENFOLD, "benefits[1].ofSumAssured[0]"));
    }

    @Test
    void expensesAreHeldAgainstTheCurrencyFromBothSides() {
        BasisDocument small = basis("expenses: {recurring: {perPolicy: 150}}");
        assertThat(doubts(small)).as("with no product, the currency is unknown").isEmpty();
        store("DOLLARS", product("currency: 'USD'"));
        assertThat(doubts(small)).isEmpty();
        store("RUPIAH", product(""));
        assertThat(doubts(small))
                .extracting(Doubt::kind, Doubt::field, Doubt::subject)
                .containsExactly(tuple(Doubt.Kind.EXPENSE_SCALE, "expenses.recurring.perPolicy", "IDR"));

        store(1, basis("expenses: {recurring: {perPolicy: 150000}}"));
        assertThat(ProductDoubts.of("P", product("currency: 'USD'"), null, catalog))
                .extracting(Doubt::kind, Doubt::field, Doubt::value)
                .containsExactly(tuple(Doubt.Kind.CURRENCY, "pricingBasis", 150_000.0));
        assertThat(ProductDoubts.of("P", product("currency: 'XTS'"), null, catalog))
                .isEmpty();
    }

    private List<Doubt> doubts(BasisDocument basis) {
        return BasisDoubts.of("b", basis, catalog, TODAY);
    }

    private void store(int version, BasisDocument basis) {
        catalog.add(new BasisChanged("b", version, basis, Map.of(), "ayu", Instant.EPOCH));
    }

    private void store(String code, ProductDocument product) {
        catalog.add(new ProductChanged(code, 1, product, "ayu", Instant.EPOCH));
    }

    private static BasisDocument basis(String part) {
        return Json.read(
                object("mortality: {table: 'T'}, interest: 0.05")
                        .setAll(object(part))
                        .toString(),
                BasisDocument.class);
    }

    private static ProductDocument product(String part) {
        return Json.read(
                object(DEATH + ", pricingBasis: 'b', valuationBasis: 'b'")
                        .setAll(object(part))
                        .toString(),
                ProductDocument.class);
    }

    /** From fields with bare names and single quotes. */
    private static ObjectNode object(String fields) {
        String json = "{" + fields.replaceAll("(\\w+):", "'$1':").replace('\'', '"') + "}";
        return (ObjectNode) Json.tree(json.getBytes(StandardCharsets.UTF_8));
    }

    private static <T> Map<String, T> examples(String folder, Class<T> type) throws IOException {
        Map<String, T> documents = new TreeMap<>();
        try (Stream<Path> files = Files.list(Path.of("../..", folder))) {
            for (Path file : files.toList()) {
                documents.put(
                        file.getFileName().toString().replace(".json", ""), Json.read(Files.readAllBytes(file), type));
            }
        }
        return documents;
    }
}
