package id.cadangan.valuation.sample;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.valuation.BookValuer;
import id.cadangan.actuarial.valuation.PolicyValue;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.calculation.BuiltInTables;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SampleBookTest {
    private static final Path EXAMPLES = Path.of("../../examples");
    private static final List<PolicyDocument> BOOK =
            SampleBook.policies(5000, 7).toList();

    private final Map<String, ProductDocument> products = SampleProduct.ALL.stream()
            .collect(Collectors.toMap(
                    SampleProduct::code, product -> read("products/" + product.code(), ProductDocument.class)));

    private static <T> T read(String name, Class<T> type) {
        try {
            return Json.read(Files.readAllBytes(EXAMPLES.resolve(name + ".json")), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void theDemoFileIsWhatTheGeneratorWrites() throws IOException {
        var file = new StringWriter();
        SampleFile.write(2000, 1, file);
        assertThat(file.toString().lines())
                .containsExactlyElementsOf(Files.readAllLines(EXAMPLES.resolve("policies.csv")));
    }

    @Test
    void theSeedDecidesTheBook() {
        assertThat(SampleBook.policies(50, 7)).containsExactlyElementsOf(BOOK.subList(0, 50));
        assertThat(SampleBook.policies(50, 8)).doesNotContainAnyElementsOf(BOOK.subList(0, 50));
    }

    @Test
    void theBookIsVaried() {
        List<MethodDocument.Type> methods = BOOK.stream()
                .map(policy -> products.get(policy.product()).reserveMethod().type())
                .toList();
        assertThat(Set.copyOf(methods)).containsExactlyInAnyOrder(MethodDocument.Type.values());
        assertThat(Collections.frequency(methods, MethodDocument.Type.GROSS_PREMIUM))
                .isGreaterThan(BOOK.size() / 2);
        assertThat(BOOK.stream().map(PolicyDocument::premiumFrequency).distinct())
                .containsExactlyInAnyOrder(Frequency.values());
        assertThat(BOOK.stream().map(PolicyDocument::product).distinct())
                .containsExactlyInAnyOrderElementsOf(products.keySet());
        assertThat(BOOK.stream().map(PolicyDocument::issueDate).distinct().count())
                .isGreaterThan(3000);
    }

    @Test
    void everyPolicyIsPricedAndValued() {
        Basis pricing = read("bases/pricing", BasisDocument.class).toModel(BuiltInTables.all()::get);
        Basis statutory = read("bases/statutory", BasisDocument.class).toModel(BuiltInTables.all()::get);
        Map<String, Product> models = new HashMap<>();
        var valuer = new BookValuer();
        for (PolicyDocument document : BOOK) {
            assertThat(document.errorsForBook()).isEmpty();
            ProductDocument product = products.get(document.product());
            Product model = models.computeIfAbsent(document.product(), code -> product.toModel());
            Policy policy = document.toModel();
            double premium = valuer.grossPremium(model, pricing, policy);
            assertThat(premium).isPositive();
            for (int years : new int[] {-1, 0, 1, 10}) {
                PolicyValue value = valuer.value(
                        model,
                        product.reserveMethod().toModel(),
                        product.reserveFloor().toModel(),
                        statutory,
                        policy,
                        premium,
                        SampleBook.LAST_ISSUE_DATE.plusYears(years),
                        null);
                assertThat(value.failure()).as(document.policyId()).isNull();
                assertThat(years != 0 || value.state() == PolicyValue.State.IN_FORCE)
                        .as(document.policyId())
                        .isTrue();
            }
        }
    }

    @Test
    void theFileHasAColumnForEveryFieldThatTheBookUses() throws IOException {
        var file = new StringWriter();
        SampleFile.write(0, 1, file);
        List<String> columns = List.of(file.toString().strip().replace("_", "").split(","));

        assertThat(BOOK.stream()
                        .flatMap(policy -> Stream.concat(Stream.of(policy), policy.lives().stream()))
                        .flatMap(part -> Json.mapper().valueToTree(part).properties().stream())
                        .map(field -> field.getKey().toLowerCase(Locale.ROOT))
                        .filter(name -> !name.equals("lives"))
                        .distinct())
                .isNotEmpty()
                .isSubsetOf(columns);
    }
}
