package id.cadangan.reporting.exports;

import id.cadangan.contracts.answers.Movement;
import id.cadangan.contracts.answers.Projection;
import id.cadangan.contracts.answers.RunPolicy;
import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.events.MovementStep;
import id.cadangan.contracts.events.ProjectedYear;
import id.cadangan.files.explanations.ReserveWorkbook;
import id.cadangan.reporting.rows.Row;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.TabularWriter;
import id.cadangan.valuation.book.Cents;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One result as a file. CSV holds its main table; XLSX adds the detail on further sheets. */
public final class ResultExports {
    private static final List<String> PROJECTED = Stream.concat(
                    Stream.of("year", "date"), ProjectedYear.FIGURE_NAMES.stream())
            .toList();

    private static final Set<MovementStep> OCCASIONAL_STEPS = Set.of(MovementStep.CORRECTIONS, MovementStep.MODEL);

    private ResultExports() {}

    public static Response policies(long runId, Iterator<Row> rows, FileFormat format) {
        return Download.of("run-" + runId + "-policies", format, writer -> {
            writer.sheet(
                    "Policies",
                    List.of(
                            "policyId",
                            "product",
                            "currency",
                            "status",
                            "reserve",
                            "heldReserve",
                            "currentPremium",
                            "failure"));
            rows.forEachRemaining(row -> {
                RunPolicy policy = row.answer();
                writer.row(
                        policy.policyId(),
                        policy.product(),
                        policy.currency(),
                        policy.status(),
                        policy.reserve(),
                        policy.heldReserve(),
                        policy.currentPremium(),
                        policy.failure());
            });
        });
    }

    public static Response projection(Projection projection, FileFormat format) {
        return Download.of("run-" + projection.runId() + "-projection", format, writer -> {
            projectionSheet(writer, List.of(projection));
            if (format.hasSheets()) {
                projectionByProductSheet(writer, List.of(projection));
            }
        });
    }

    static void projectionSheet(TabularWriter writer, List<Projection> projections) {
        writer.sheet("Projection", with(PROJECTED, "currency"));
        for (Projection projection : projections) {
            projection
                    .items()
                    .forEach(year -> writer.row(
                            with(cells(projection, year), projection.currency()).toArray()));
        }
    }

    static void projectionByProductSheet(TabularWriter writer, List<Projection> projections) {
        writer.sheet("Projection by product", with(PROJECTED, "currency", "product"));
        for (Projection projection : projections) {
            for (Projection.OfProduct product : projection.products()) {
                product.items()
                        .forEach(year ->
                                writer.row(with(cells(projection, year), projection.currency(), product.product())
                                        .toArray()));
            }
        }
    }

    private static List<Object> cells(Projection projection, ProjectedYear year) {
        List<Object> cells =
                new ArrayList<>(List.of(year.year(), projection.valuationDate().plusYears(year.year())));
        cells.addAll(year.figures());
        return cells;
    }

    public static Response movement(Movement movement, FileFormat format) {
        return Download.of("movement-" + movement.from() + "-to-" + movement.to(), format, writer -> {
            movementSheet(writer, List.of(movement));
            if (format.hasSheets()) {
                movementByProductSheet(writer, List.of(movement));
                writer.sheet(
                        "Largest movers", List.of("policyId", "product", "currency", "opening", "closing", "change"));
                movement.movers()
                        .forEach(mover -> writer.row(
                                mover.policyId(),
                                mover.product(),
                                mover.currency(),
                                mover.opening(),
                                mover.closing(),
                                mover.change()));
            }
        });
    }

    static void movementSheet(TabularWriter writer, List<Movement> movements) {
        writer.sheet("Movement", List.of("step", "amount", "currency", "run", "date"));
        for (Movement movement : movements) {
            writer.row("opening", movement.opening(), movement.currency(), movement.from(), movement.fromDate());
            movement.steps()
                    .forEach(step -> writer.row(step.name().label(), step.amount(), movement.currency(), null, null));
            writer.row("closing", movement.closing(), movement.currency(), movement.to(), movement.toDate());
        }
    }

    static void movementByProductSheet(TabularWriter writer, List<Movement> movements) {
        List<MovementStep> columns = Stream.of(MovementStep.values())
                .filter(step -> !OCCASIONAL_STEPS.contains(step)
                        || movements.stream()
                                .flatMap(movement -> movement.steps().stream())
                                .anyMatch(taken -> taken.name() == step))
                .toList();
        Stream<String> steps = columns.stream().map(MovementStep::label);
        writer.sheet(
                "Movement by product",
                with(
                        Stream.concat(Stream.of("product", "currency", "opening"), steps)
                                .toList(),
                        "closing"));
        for (Movement movement : movements) {
            for (Movement.OfProduct product : movement.products()) {
                List<Object> cells =
                        new ArrayList<>(List.of(product.product(), movement.currency(), product.opening()));
                Map<MovementStep, BigDecimal> amounts =
                        product.steps().stream().collect(Collectors.toMap(Movement.Step::name, Movement.Step::amount));
                // Another currency may have a step that this one lacks.
                columns.forEach(step -> cells.add(amounts.getOrDefault(step, Cents.amount(0))));
                writer.row(with(cells, product.closing()).toArray());
            }
        }
    }

    /** A row for each month or year, with the present value of each leg. A workbook also has any explanation. */
    public static Response schedule(CalculationRequest request, CalculationAnswer calculation, FileFormat format) {
        String policyId = request.policy().policyId();
        CalculationAnswer.Reserve reserve = calculation.reserves().get(0);
        List<String> legs = reserve.schedule().stream()
                .flatMap(row -> row.presentValues().keySet().stream())
                .distinct()
                .toList();
        return Download.of("schedule-" + policyId, format, writer -> {
            writer.sheet(
                    "Schedule",
                    Stream.concat(Stream.of("month", "reserve"), legs.stream()).toList());
            for (CalculationAnswer.Row row : reserve.schedule()) {
                List<Object> cells = new ArrayList<>(List.of(row.month(), amount(row.reserve())));
                legs.forEach(leg -> cells.add(amount(row.presentValues().getOrDefault(leg, 0.0))));
                writer.row(cells.toArray());
            }
            if (format.hasSheets()) {
                premiumsSheet(writer, policyId, calculation, reserve);
                ReserveWorkbook.addSheets(writer, request, calculation);
            }
        });
    }

    private static void premiumsSheet(
            TabularWriter writer, String policyId, CalculationAnswer calculation, CalculationAnswer.Reserve reserve) {
        writer.sheet("Policy", List.of("field", "value"));
        writer.row("policyId", policyId);
        writer.row("method", reserve.method());
        writer.row("applied", reserve.applied());
        writer.row("reason", reserve.reason());
        writer.row("contractPremium", amount(calculation.contractPremium()));
        writer.row("netPremium", amount(calculation.premiums().net()));
        writer.row(
                "grossPremium",
                calculation.premiums().hasGross()
                        ? amount(calculation.premiums().gross())
                        : null);
        writer.row("alpha", reserve.alpha());
        writer.row("beta", reserve.beta());
        writer.row("reserveAtDate", reserve.reserveAtDate());
        calculation.warnings().forEach(warning -> writer.row("warning", warning));
    }

    /** Unrounded, and shown as money. */
    private static BigDecimal amount(double value) {
        return BigDecimal.valueOf(value);
    }

    @SafeVarargs
    private static <T> List<T> with(List<T> first, T... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }
}
