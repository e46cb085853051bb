package id.cadangan.valuation.movement;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.ReserveFloor;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.catalog.ProductRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RuleChangeTest {
    /** The contracts' own tests see to it that these bases differ in every component. */
    @Test
    void everyPartOfABasisBelongsToAStep() throws IOException {
        Path file = Path.of("../../contracts/src/test/resources/every-field/bases.json");
        List<ProductRule> rules = Stream.of(Json.read(Files.readAllBytes(file), BasisDocument[].class))
                .map(basis -> ruleOn(basis.toModel(name -> null)))
                .toList();

        assertThat(rules.subList(1, rules.size()))
                .isNotEmpty()
                .allSatisfy(closing -> assertThat(
                                RuleChange.between(rules.get(0), closing).links())
                        .last()
                        .extracting(link -> link.rule().valuationBasis())
                        .as("Give each new part of a basis to a step in RuleChange")
                        .isEqualTo(closing.valuationBasis()));
    }

    private static ProductRule ruleOn(Basis basis) {
        MethodDocument method = MethodDocument.of(MethodDocument.Type.NET_LEVEL);
        return new ProductRule(
                "A", "IDR", Product.of(Benefit.death()), method, method.toModel(), ReserveFloor.NONE, basis, basis);
    }
}
