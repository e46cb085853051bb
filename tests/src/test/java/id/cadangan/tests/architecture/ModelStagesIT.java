package id.cadangan.tests.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaModifier;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Expenses;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.contract.Size;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the stages of the model apart: resolve, flows, evaluate, and the methods and entry points after them. */
class ModelStagesIT {
    private static final String MODEL = "id.cadangan.actuarial.";
    private static final String FORMULAS = MODEL + "internal.formula";
    private static final String RESOLVE = MODEL + "internal.resolve";
    private static final String FLOWS = MODEL + "internal.flows";
    private static final String EVALUATE = MODEL + "internal.evaluate";
    private static final String METHODS = MODEL + "internal.methods";
    private static final List<String> STAGES =
            List.of(MODEL + "internal", RESOLVE, FLOWS, EVALUATE, METHODS, MODEL + "valuation");

    @Test
    void noStageKnowsALaterOne() {
        for (int stage = 0; stage < STAGES.size() - 1; stage++) {
            noClasses()
                    .that()
                    .resideInAPackage(STAGES.get(stage))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(STAGES.subList(stage + 1, STAGES.size()).toArray(String[]::new))
                    .because("data goes one way through the model. Pass what is needed on as numbers or as a leg")
                    .check(ArchitectureIT.CODE);
        }
    }

    @Test
    void onlyTheEntryPointsReachTheStages() {
        noClasses()
                .that()
                .resideOutsideOfPackages(STAGES.toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(STAGES.subList(0, STAGES.size() - 1).toArray(String[]::new))
                .because("the stages are promised to nobody. Go through Calculator or BookValuer")
                .check(ArchitectureIT.CODE);
    }

    @Test
    void formulasAreWorkedOutBeforeTheRecursion() {
        noClasses()
                .that()
                .resideOutsideOfPackages(FORMULAS, MODEL + "formula", RESOLVE, FLOWS, MODEL + "valuation")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(FORMULAS)
                .because("the recursion reads plain numbers. Work the formula out in the resolve stage")
                .check(ArchitectureIT.CODE);
    }

    @Test
    void aFormulaReachesNothingButItsOwnNames() {
        classes()
                .that()
                .resideInAPackage(FORMULAS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        FORMULAS,
                        "id.cadangan.actuarial",
                        MODEL + "mortality",
                        "java.lang",
                        "java.time",
                        "java.util..",
                        "org.jspecify..")
                .because("users write formulas. Give them what they may read through Inputs")
                .check(ArchitectureIT.CODE);
    }

    @Test
    void theEntryPointsShowNothingInternal() {
        assertThat(ArchitectureIT.CODE.that(resideInAnyPackage(MODEL + "valuation", MODEL + "formula")).stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member -> member.getAllInvolvedRawTypes().stream()
                                .anyMatch(type -> type.getPackageName().contains(".internal")))
                        .map(member -> member.getFullName()))
                .as("A public member is a promise, and an internal type is not. Give these a public type")
                .isEmpty();
    }

    @Test
    void evaluatingKnowsLegsAlone() {
        noClasses()
                .that()
                .resideInAPackage(EVALUATE)
                .should()
                .dependOnClassesThat(belongToAnyOf(
                        Benefit.class,
                        Size.class,
                        Product.class,
                        Policy.class,
                        Contract.class,
                        Basis.class,
                        Expenses.class))
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(ResolvedProduct|ResolvedBasis|ProductLegs)")
                .because(
                        "every benefit is valued by the same recursion. Say what is special in the leg's timing or amounts")
                .check(ArchitectureIT.CODE);
    }

    @Test
    void onePlaceTurnsABenefitIntoLegs() {
        noClasses()
                .that()
                .resideInAnyPackage(FLOWS, METHODS)
                .and()
                .doNotHaveSimpleName("BenefitLegs")
                .should()
                .dependOnClassesThat(belongToAnyOf(Benefit.class))
                .because("a new type of benefit must not be overlooked in a second place. Read the legs instead")
                .check(ArchitectureIT.CODE);
    }

    @Test
    void theStagesKnowNoReserveMethod() {
        noClasses()
                .that()
                .resideInAnyPackage(RESOLVE, FLOWS, EVALUATE)
                .should()
                .dependOnClassesThat(belongToAnyOf(ReserveMethod.class))
                .because("a method only chooses legs and premiums. Make that choice in AppliedMethod")
                .check(ArchitectureIT.CODE);
    }
}
