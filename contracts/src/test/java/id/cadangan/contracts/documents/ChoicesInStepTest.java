package id.cadangan.contracts.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import id.cadangan.actuarial.basis.FractionalAges;
import id.cadangan.actuarial.contract.AgeBasis;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.contract.ReserveFloor;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.mortality.MortalityLaw;
import id.cadangan.actuarial.valuation.Step;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A document's choice becomes the model's by its name, which the compiler cannot check. */
class ChoicesInStepTest {
    static Stream<Arguments> pairs() {
        return Stream.of(
                arguments(BasisDocument.FractionalAges.class, FractionalAges.class),
                arguments(BenefitDocument.Paid.class, ClaimTiming.class),
                arguments(BenefitDocument.While.class, PaidWhile.class),
                arguments(CalculationRequest.Step.class, Step.class),
                arguments(Frequency.class, id.cadangan.actuarial.Frequency.class),
                arguments(LawDocument.Type.class, MortalityLaw.Type.class),
                arguments(MethodDocument.Type.class, ReserveMethod.Type.class),
                arguments(ProductDocument.AgeBasis.class, AgeBasis.class),
                arguments(ProductDocument.ReserveFloor.class, ReserveFloor.class),
                arguments(ProductDocument.Status.class, Status.class),
                arguments(Sex.class, id.cadangan.actuarial.mortality.Sex.class));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void aDocumentAndTheModelOfferTheSameChoices(Class<? extends Enum<?>> document, Class<? extends Enum<?>> model) {
        assertThat(names(document)).containsExactlyInAnyOrderElementsOf(names(model));
    }

    @Test
    void aSwitchGivesTheChoiceOfTheSameName() {
        assertThat(Frequency.values())
                .allSatisfy(each -> assertThat(each.toModel().name()).isEqualTo(each.name()));
        assertThat(Sex.values())
                .allSatisfy(each -> assertThat(each.toModel().name()).isEqualTo(each.name()));
    }

    private static List<String> names(Class<? extends Enum<?>> type) {
        return Stream.of(type.getEnumConstants()).map(Enum::name).toList();
    }
}
