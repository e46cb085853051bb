package id.cadangan.reporting.exports;

import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.answers.Movement;
import id.cadangan.contracts.answers.Projection;
import id.cadangan.contracts.answers.Run;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.reporting.movements.Movements;
import id.cadangan.reporting.rows.IdSearch;
import id.cadangan.reporting.rows.PolicyFilter;
import id.cadangan.reporting.rows.Row;
import id.cadangan.reporting.rows.RunRows;
import id.cadangan.reporting.runs.Runs;
import id.cadangan.reporting.sums.Currencies;
import id.cadangan.reporting.sums.Projections;
import id.cadangan.reporting.sums.Scope;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Query;
import id.cadangan.tabular.FileFormat;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The valuation workbook of a run. */
@Path("/api/v1/runs")
@RolesAllowed(Roles.VIEWER)
public class WorkbookResource {
    /** A movement is usually ready within this, and a plain download link cannot try again. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Runs runs;
    private final RunRows rows;
    private final Projections projections;
    private final Movements movements;
    private final Catalog catalog;

    WorkbookResource(Runs runs, RunRows rows, Projections projections, Movements movements, Catalog catalog) {
        this.runs = runs;
        this.rows = rows;
        this.projections = projections;
        this.movements = movements;
        this.catalog = catalog;
    }

    @GET
    @Path("{id}/workbook")
    public Response workbook(@PathParam("id") long id, UriInfo uri) throws InterruptedException {
        Query query = Query.of(uri, "from", "format");
        if (query.text("format") != null && Download.formatOf(query) != FileFormat.XLSX) {
            throw new InvalidInputException("format", "must be xlsx: a workbook has several sheets");
        }
        RunDefinition definition = runs.completed(id);
        Run run = runs.get(id);
        BookTotals book = Objects.requireNonNull(run.book());
        List<Movement> moved = List.of();
        if (query.number("from") != null
                || run.replayOf() != null
                || run.asOfRun() != null
                || runs.liveBefore(id).isPresent()) {
            Run from = movements.opening(run, query.number("from"));
            Optional<Movement.Pending> pending = awaitMovement(from, run);
            if (pending.isPresent()) {
                return Response.accepted(pending.get())
                        .type(MediaType.APPLICATION_JSON)
                        .header("Retry-After", 1)
                        .build();
            }
            moved = Currencies.of(Objects.requireNonNull(from.book()), book).stream()
                    .map(currency -> movements.between(from, run, currency))
                    .toList();
        }
        List<Projection> projected = Currencies.of(book).stream()
                .map(currency -> projections.of(definition, Scope.AT_CUT, currency, null))
                .toList();
        Iterator<Row> failures = book.failed() > 0 && run.rowsKept()
                ? rows.after(definition, new PolicyFilter(null, Set.of(PolicyStatus.FAILED), IdSearch.ANY), null)
                : Collections.emptyIterator();
        ValuationWorkbook workbook = new ValuationWorkbook(run, book, catalog, moved, projected, failures);
        return Download.of("valuation-" + run.valuationDate() + "-run-" + id, FileFormat.XLSX, workbook::writeTo);
    }

    private Optional<Movement.Pending> awaitMovement(Run from, Run to) throws InterruptedException {
        long start = System.nanoTime();
        Optional<Movement.Pending> pending = movements.pending(from, to);
        while (pending.isPresent() && from.book() != null && System.nanoTime() - start < PATIENCE.toNanos()) {
            Thread.sleep(200);
            pending = movements.pending(from, to);
        }
        return pending;
    }
}
