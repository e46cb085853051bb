package id.cadangan.contracts.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Validated;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuildersTest {
    private static final List<Object> SAMPLES = samples();

    private static List<Object> samples() {
        List<Object> samples = new ArrayList<>();
        for (BookedPolicy booked : read("policies", BookedPolicy[].class)) {
            Policy model = booked.policy().toModel();
            samples.addAll(List.of(booked, booked.policy(), model));
            samples.addAll(booked.policy().lives());
            samples.addAll(model.lives());
        }
        for (ProductDocument product : read("products", ProductDocument[].class)) {
            samples.addAll(List.of(product, product.toModel()));
            samples.addAll(product.benefits());
            samples.addAll(product.toModel().benefits());
        }
        for (BasisDocument basis : read("bases", BasisDocument[].class)) {
            samples.addAll(List.of(basis, basis.toModel(name -> null)));
        }
        return samples;
    }

    private static <T> T read(String name, Class<T> type) {
        try {
            return Json.read(Files.readAllBytes(Path.of("src/test/resources/every-field/" + name + ".json")), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<Class<?>> records() {
        return Stream.concat(
                Stream.of(
                        Policy.class,
                        Life.class,
                        Product.class,
                        Basis.class,
                        PolicyDocument.class,
                        PolicyDocument.Life.class,
                        ProductDocument.class,
                        BasisDocument.class,
                        BenefitDocument.class,
                        BookedPolicy.class),
                Stream.of(Benefit.class.getPermittedSubclasses()));
    }

    private static List<Object> samplesOf(Class<?> type) {
        List<Object> samples = SAMPLES.stream().filter(type::isInstance).toList();
        assertThat(samples)
                .as("Add a %s to src/test/resources/every-field", type.getSimpleName())
                .isNotEmpty();
        return samples;
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }

    /** A component that is dropped on the way always has the same value, so two values are enough to show it. */
    @ParameterizedTest
    @MethodSource("records")
    void theSamplesGiveEveryComponentTwoValues(Class<?> type) throws ReflectiveOperationException {
        for (RecordComponent component : type.getRecordComponents()) {
            Set<Object> values = new HashSet<>();
            for (Object sample : samplesOf(type)) {
                values.add(component.getAccessor().invoke(sample));
            }
            assertThat(values)
                    .as(
                            "%s.%s: use it in src/test/resources/every-field, and pass it on in toModel",
                            type.getSimpleName(), component.getName())
                    .hasSizeGreaterThan(1);
        }
    }

    @Test
    void theSamplesAreValid() {
        assertThat(samplesOf(Validated.class))
                .allSatisfy(sample -> assertThat(((Validated) sample).errors()).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("records")
    void aBuilderSetsEveryComponent(Class<?> type) throws ReflectiveOperationException {
        for (Object sample : samplesOf(type)) {
            Object builder = type.getMethod("builder").invoke(null);
            for (RecordComponent component : type.getRecordComponents()) {
                builder.getClass()
                        .getMethod(component.getName(), component.getType())
                        .invoke(builder, component.getAccessor().invoke(sample));
            }
            assertThat(call(builder, "build")).isEqualTo(sample);
        }
    }

    @ParameterizedTest
    @MethodSource("records")
    void aCopyKeepsEveryComponent(Class<?> type) throws ReflectiveOperationException {
        for (Object sample : samplesOf(type)) {
            assertThat(call(call(sample, "toBuilder"), "build")).isEqualTo(sample);
        }
    }

    @ParameterizedTest
    @MethodSource("records")
    void anEmptyBuilderIsRefused(Class<?> type) {
        assertThatThrownBy(() -> call(type.getMethod("builder").invoke(null), "build"))
                .cause()
                .isInstanceOfAny(RefusedException.class, InvalidInputException.class)
                .hasMessageEndingWith(": is required");
    }

    @Test
    void aRefusalNamesThePartThatIsMissing() {
        assertThatThrownBy(() -> Policy.builder().lives(List.of()).build()).hasMessage("sumAssured: is required");
        assertThatThrownBy(
                        () -> Benefit.Survival.builder().size(Size.SUM_ASSURED).build())
                .hasMessage("year: is required");
        assertThatThrownBy(() ->
                        PolicyDocument.builder().sumAssured(BigDecimal.ONE).build())
                .hasMessage("lives: is required");
    }

    @Test
    void aBuilderHasTheDefaultsOfJson() {
        PolicyDocument policy =
                Json.read("{\"sumAssured\": 1, \"lives\": [{\"sex\": \"MALE\", \"age\": 30}]}", PolicyDocument.class);
        ProductDocument product =
                Json.read("{\"benefits\": [{\"type\": \"ANNUITY\", \"amount\": 1}]}", ProductDocument.class);
        BasisDocument basis = Json.read("{\"mortality\": {\"table\": \"T\"}, \"interest\": 0.05}", BasisDocument.class);
        BenefitDocument annuity = BenefitDocument.builder()
                .type(BenefitDocument.Type.ANNUITY)
                .amount(List.of(1.0))
                .build();

        assertThat(PolicyDocument.builder()
                        .sumAssured(BigDecimal.ONE)
                        .lives(policy.lives())
                        .build())
                .isEqualTo(policy);
        assertThat(ProductDocument.builder().benefits(List.of(annuity)).build()).isEqualTo(product);
        assertThat(BasisDocument.builder()
                        .mortality(basis.mortality())
                        .interest(basis.interest())
                        .build())
                .isEqualTo(basis);
    }
}
