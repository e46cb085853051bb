package id.cadangan.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.PlatformService;
import id.cadangan.tests.harness.Checkout;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The habits that the services share. Like {@link ArchitectureIT}, it reads their compiled classes. */
class ServiceConventionsIT {
    private static final String PATH = "jakarta.ws.rs.Path";
    private static final String UNHANDLED = "id.cadangan.service.log.UnhandledCaseException";
    private static final List<Class<?>> EVENT_FAMILIES = Stream.concat(
                    Stream.of(PolicyEvent.class),
                    Stream.of(PlatformEvent.class
                                    .getAnnotation(JsonSubTypes.class)
                                    .value())
                            .flatMap(type -> familyOf(type.value())))
            .distinct()
            .toList();

    /** Its classes mostly ask whether an event is of a certain kind, which is no dispatch. */
    private static final String PRICING = "id.cadangan.pricing..";

    /** These set a few cases apart, and hand every event on to a class that dispatches on it. */
    private static final Set<String> PICK_OUT_A_FEW = Set.of("id.cadangan.reporting.results.ResultBatch$Read");

    private static final JavaClasses SERVICES = new ClassFileImporter()
            .importPaths(Stream.concat(
                            Stream.of("common"),
                            Stream.of(PlatformService.values()).map(PlatformService::serviceName))
                    .map(module -> Checkout.file("services/" + module + "/target/classes"))
                    .toList());

    @Test
    void theClassesThatServeRoutesAndNoOthersAreResources() {
        classes()
                .that()
                .areAnnotatedWith(PATH)
                .should()
                .haveSimpleNameEndingWith("Resource")
                .because("one word stands for one thing. Name the class for what it serves, as in PolicyResource")
                .check(SERVICES);
        classes()
                .that()
                .haveNameMatching(".*(Resource|Routes)")
                .should()
                .beAnnotatedWith(PATH)
                .because("such a name promises routes. Name the class for its own job")
                .check(SERVICES);
    }

    /** Java 17 cannot switch over a sealed type, so this test does what the compiler would. */
    @Test
    void aClassThatDispatchesOnEventsNamesEveryCaseAndFailsOnAnyOther() {
        Map<String, List<String>> unnamedCases = new TreeMap<>();
        for (JavaClass owner : SERVICES.that(resideOutsideOfPackage(PRICING))) {
            Set<String> tested = owner.getInstanceofChecks().stream()
                    .map(check -> check.getRawType().getName())
                    .collect(Collectors.toSet());
            for (Class<?> family : EVENT_FAMILIES) {
                List<String> unnamed = casesOutside(tested, family).toList();
                long named = Stream.of(family.getPermittedSubclasses())
                        .map(Class::getName)
                        .filter(tested::contains)
                        .count();
                if (named > 0 && failsOnAnyOther(owner)) {
                    unnamedCases.put(owner.getSimpleName() + " on " + family.getSimpleName(), unnamed);
                } else if (named > 1 && !PICK_OUT_A_FEW.contains(owner.getName())) {
                    unnamedCases.put(
                            owner.getSimpleName(), List.of("a last branch that throws UnhandledCaseException"));
                }
            }
        }

        assertThat(unnamedCases).containsKeys("LedgerBatch on LedgerEvent", "HistoryEvents on PolicyEvent");
        unnamedCases.values().removeIf(List::isEmpty);
        assertThat(unnamedCases)
                .as("Give each of these classes the branches that it lacks")
                .isEmpty();
    }

    /** The records below a sealed type that none of the tested types stands for. The type itself stands for none. */
    private static Stream<String> casesOutside(Set<String> tested, Class<?> sealed) {
        return Stream.of(sealed.getPermittedSubclasses())
                .filter(type -> !tested.contains(type.getName()))
                .flatMap(type -> type.isSealed() ? casesOutside(tested, type) : Stream.of(type.getName()));
    }

    private static boolean failsOnAnyOther(JavaClass owner) {
        return owner.getConstructorCallsFromSelf().stream()
                .anyMatch(call -> call.getTargetOwner().getName().equals(UNHANDLED));
    }

    private static Stream<Class<?>> familyOf(Class<?> event) {
        return Stream.of(event.getInterfaces())
                .filter(Class::isSealed)
                .flatMap(type -> Stream.concat(Stream.of(type), familyOf(type)));
    }
}
