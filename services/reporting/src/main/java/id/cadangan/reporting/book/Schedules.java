package id.cadangan.reporting.book;

import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A booked policy's calculation, worked out on request from what the live run pins. */
@Singleton
public class Schedules {
    private final LiveBook book;
    private final Catalog catalog;

    Schedules(LiveBook book, Catalog catalog) {
        this.book = book;
        this.catalog = catalog;
    }

    public CalculationAnswer calculate(CalculationRequest request, boolean explain) {
        return catalog.documentCalculator().calculate(request, explain);
    }

    public CalculationRequest request(
            String policyId, CalculationRequest.@Nullable Step step, MethodDocument.@Nullable Type method) {
        LiveBook.Found found = book.find(policyId);
        BookedPolicy booked = found.booked();
        Pins pins = found.run().pins();
        String code = booked.policy().product();
        ProductDocument accepted =
                catalog.products().require(code, booked.productVersion()).pinned();
        ProductDocument current =
                catalog.products().require(code, pins.productVersion(code)).product();
        AssumptionEvent.BasisChanged basis =
                catalog.bases().require(current.valuationBasis(), pins.basisVersion(current.valuationBasis()));
        MethodDocument chosen =
                method == null || method == current.reserveMethod().type()
                        ? current.reserveMethod()
                        : MethodDocument.of(method);
        if (!chosen.errors().isEmpty()) {
            throw new InvalidInputException("method", method + " needs parameters: ask POST /calculations");
        }
        // The model knows nothing of terminations, and a failed policy may still have a schedule from issue.
        boolean valuedAtDate =
                !booked.terminatedAt(pins.valuationDate()) && found.figures().status() != PolicyStatus.FAILED;
        return new CalculationRequest(
                Reference.to(accepted),
                new Reference<>(null, basis.name(), basis.version()),
                booked.policy().withAnnualPremium(booked.contractPremium()),
                List.of(chosen),
                Objects.requireNonNullElse(step, CalculationRequest.Step.YEAR),
                valuedAtDate ? pins.valuationDate() : null);
    }
}
