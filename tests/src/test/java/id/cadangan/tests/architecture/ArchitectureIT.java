package id.cadangan.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import id.cadangan.tests.harness.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads every module's compiled classes, which is why it runs with the whole-system tests. */
class ArchitectureIT {
    private static final List<String> MODULES = List.of(
            "libs/actuarial",
            "libs/tabular",
            "contracts",
            "libs/files",
            "libs/valuation",
            "services/common",
            "services/mortality",
            "services/pricing",
            "services/reserving",
            "services/reporting",
            "cli");
    private static final String[] CALCULATIONS = {"id.cadangan.actuarial..", "id.cadangan.valuation.."};
    static final JavaClasses CODE = new ClassFileImporter()
            .importPaths(MODULES.stream()
                    .map(module -> Checkout.file(module + "/target/classes"))
                    .toList());

    @ParameterizedTest(name = "{0} may use {1}")
    @CsvSource({
        "actuarial, ''",
        "tabular, ''",
        "contracts, actuarial",
        "files, actuarial tabular contracts",
        "valuation, actuarial tabular contracts files",
        "service, actuarial tabular contracts files valuation",
        "cli, actuarial tabular contracts files valuation",
        "mortality, actuarial tabular contracts files valuation service",
        "pricing, actuarial tabular contracts files valuation service",
        "reserving, actuarial tabular contracts files valuation service",
        "reporting, actuarial tabular contracts files valuation service"
    })
    void dependenciesPointOneWay(String module, String allowed) {
        String[] packages = Stream.of((module + " " + allowed).split(" "))
                .map(name -> "id.cadangan." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(packages[0])
                .should()
                .dependOnClassesThat(resideInAPackage("id.cadangan..").and(resideOutsideOfPackages(packages)))
                .because("dependencies point towards the model, and services learn from each other through Kafka alone."
                        + " Move the shared code down into a library, or publish an event")
                .check(CODE);
    }

    @Test
    void theModelIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("id.cadangan.actuarial..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "id.cadangan.actuarial..", "org.hipparchus..", "org.jspecify..", "java..", "")
                        .and(resideOutsideOfPackages("java.nio.file..", "java.net..", "java.sql..")))
                .because(
                        "the model must be usable on its own, with no framework and no I/O. Read files in libs/files and JSON in contracts")
                .check(CODE);
    }

    @Test
    void onlyServicesKnowTheFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "id.cadangan.tabular..",
                        "id.cadangan.contracts..",
                        "id.cadangan.files..",
                        "id.cadangan.valuation..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "org.apache.kafka..", "java.sql..")
                .because(
                        "logic is tested without a broker or a database. Keep Kafka and SQL in a thin edge under services/")
                .check(CODE);
    }

    @Test
    void figuresAreTheSameOnEveryProcessor() {
        noClasses()
                .that()
                .resideInAnyPackage(CALCULATIONS)
                .should()
                .callMethodWhere(target(owner(type(Math.class)))
                        .and(target(nameMatching(
                                "exp|expm1|pow|log|log1p|log10|cbrt|a?sinh?|a?cosh?|a?tanh?|hypot|random"))))
                .because("these may differ between the interpreter, the JIT and processors. Call StrictMath instead")
                .check(CODE);
    }

    @Test
    void figuresDoNotDependOnTheClock() {
        noClasses()
                .that()
                .resideInAnyPackage(CALCULATIONS)
                .should()
                .callMethodWhere(
                        target(owner(resideInAPackage("java.."))).and(target(nameMatching("now|currentTimeMillis"))))
                .because("a run must replay to the same figures on any day. Pass the date in as an argument")
                .check(CODE);
    }

    @Test
    void onlyTheGatewaySpeaksHttpToAnotherService() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "id.cadangan.cli..", "id.cadangan.reporting.gateway..", "id.cadangan.service.access..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(HttpClient|HttpURLConnection|WebClient|RestClient)")
                .because("no service calls another. Follow the other service's topic instead")
                .check(CODE);
    }

    @Test
    void classesAreNamedForTheirJob() {
        noClasses()
                .should()
                .haveNameMatching(".*(Utils?|Helpers?|Impl)")
                .because(
                        "such a name says nothing. Name the class for its one job, or move each method to the type that it serves")
                .check(CODE);
    }

    @Test
    void everyModuleAndPackageSaysWhatItIsFor() throws IOException {
        List<Path> missing = new ArrayList<>();
        for (String module : MODULES) {
            missing.add(Checkout.file(module + "/README.md"));
            try (Stream<Path> files = Files.walk(Checkout.file(module + "/src/main/java"))) {
                files.filter(Files::isRegularFile)
                        .map(file -> file.resolveSibling("package-info.java"))
                        .distinct()
                        .forEach(missing::add);
            }
        }
        missing.removeIf(Files::exists);

        assertThat(missing)
                .as("Write each of these, with a sentence on what belongs there")
                .isEmpty();
    }
}
