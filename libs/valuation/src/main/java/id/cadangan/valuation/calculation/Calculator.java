package id.cadangan.valuation.calculation;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.TableDocument;
import java.util.Map;

/**
 * The earlier name of {@link DocumentCalculator}, which it passes everything on to.
 *
 * @deprecated the model has a {@code Calculator} too, so use {@link DocumentCalculator}. This class stays for the
 *     programs that name it.
 */
@Deprecated
public final class Calculator {
    private final DocumentCalculator calculator;

    public Calculator(Lookup<TableDocument> tables, Lookup<ProductDocument> products, Lookup<Basis> bases) {
        this(new DocumentCalculator(tables, products, bases));
    }

    public Calculator(DocumentCalculator calculator) {
        this.calculator = calculator;
    }

    /** For requests that carry their own product and basis. */
    public static Calculator withTables(Map<String, TableDocument> tables) {
        return new Calculator(Lookup.of(tables), Lookup.of(Map.of()), Lookup.of(Map.of()));
    }

    /** See {@link DocumentCalculator#calculate}. */
    public CalculationAnswer calculate(CalculationRequest request, boolean explain) {
        return calculator.calculate(request, explain);
    }
}
