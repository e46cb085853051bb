package id.cadangan.valuation.book;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.answers.Subtotal;
import id.cadangan.contracts.events.ProjectedYear;
import id.cadangan.valuation.catalog.Rules;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ModelVersionTest {
    /** By model version; the first is from the build of release 0.1.0. Never edit one: add the next. */
    private static final Map<Integer, String> PINNED = Map.of(1, """
            fingerprint e07bf9e600d5ed9352563bfacddd37f859a143990b4ea366322fbfae843cd928
            reserve 139076515093.09, held 140419229758.53, contract premium 35900748714.23, current premium 35900748714.23
            run-off: policies 21094.218808, reserve 2755950654090.249174, premiums 61831325718.429895
            run-off: claims 81472824898.259299, survival 244351523887.228806, surrenders 3934031313.110101, expenses 7473777481.195597
            """);

    @Test
    void theClassicBookHasTheFiguresOfThisModelVersion() throws IOException {
        ExampleBook book = ExampleBook.of(2000);
        RunPart part = new RunPart(new Rules(book.catalog(), book.catalog().pinsAt(ExampleBook.YEAR_END)));
        part.value(book.policies(), new PolicyValuer());

        assertThat(figures(part)).as("""
                        The classic book's figures are not those pinned for model version %d. If the model is meant to \
                        give other figures, raise the model version in ModelVersion.current() and pin these under the \
                        new number: stored books are then revalued, where they would otherwise drift. If the generator \
                        or the bases and products of examples/ have changed, undo that""", ModelVersion.current()).isEqualTo(PINNED.get(ModelVersion.current()));
    }

    /** The fingerprint covers reserves alone, and a live book also adds up differences in all the rest. */
    private static String figures(RunPart part) {
        Subtotal total = Subtotals.of(part.sums().groups()).totals().get(0);
        return """
                fingerprint %s
                reserve %s, held %s, contract premium %s, current premium %s
                run-off: policies %s, reserve %s, premiums %s
                run-off: claims %s, survival %s, surrenders %s, expenses %s
                """.formatted(
                        part.fingerprint(),
                        total.reserve(),
                        total.heldReserve(),
                        total.contractPremium(),
                        total.currentPremium(),
                        overAllYears(part, ProjectedYear::policies),
                        overAllYears(part, ProjectedYear::reserve),
                        overAllYears(part, ProjectedYear::premiums),
                        overAllYears(part, ProjectedYear::claims),
                        overAllYears(part, ProjectedYear::survivalBenefits),
                        overAllYears(part, ProjectedYear::surrenders),
                        overAllYears(part, ProjectedYear::expenses));
    }

    private static BigDecimal overAllYears(RunPart part, Function<ProjectedYear, BigDecimal> column) {
        return part.sums().projection().stream()
                .flatMap(product -> product.years().stream())
                .map(column)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
