package id.cadangan.reporting.movements;

import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.answers.Movement;
import id.cadangan.contracts.answers.Run;
import id.cadangan.contracts.events.MovementStep;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.reporting.runs.Runs;
import id.cadangan.reporting.sums.Currencies;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.Cents;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.movement.Movers;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the partitions' steps up into a movement. */
@Singleton
public class Movements {
    private final Database database;
    private final Runs runs;
    private final MovementRequests requests;
    private final Catalog catalog;

    Movements(Database database, Runs runs, MovementRequests requests, Catalog catalog) {
        this.database = database;
        this.runs = runs;
        this.requests = requests;
        this.catalog = catalog;
    }

    public void store(ResultEvent.MovementCalculated part) {
        database.update(
                "insert into movement_part values (?, ?, ?, ?) on conflict do nothing",
                part.fromRun(),
                part.toRun(),
                part.partition(),
                Json.writeString(part));
    }

    /** The run that was asked for; or else the one that a run replays, starts from, or follows. */
    public Run opening(Run to, @Nullable Long asked) {
        return runs.get(Stream.of(asked, to.replayOf(), to.asOfRun())
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> runs.liveBefore(to.id()))
                .orElseThrow(() ->
                        new InvalidInputException("from", "is required, since no run comes before run " + to.id())));
    }

    /** Empty once the movement is ready; until then this sees that it is being worked out. */
    public Optional<Movement.Pending> pending(Run from, Run to) {
        if (from.status() == RunStatus.RUNNING || to.status() == RunStatus.RUNNING) {
            return Optional.of(new Movement.Pending(from.id(), to.id(), RunStatus.RUNNING, 0));
        }
        RunDefinition opening = runs.completed(from.id());
        RunDefinition closing = runs.completed(to.id());
        int done = parts(from, to).size();
        if (done == closing.partitions()) {
            return Optional.empty();
        }
        requests.requestNow(opening, closing);
        return Optional.of(
                new Movement.Pending(from.id(), to.id(), RunStatus.RUNNING, (double) done / closing.partitions()));
    }

    /** Call it once {@link #pending} is empty. */
    public Movement between(Run from, Run to, @Nullable String askedCurrency) {
        BookTotals opening = Objects.requireNonNull(from.book());
        BookTotals closing = Objects.requireNonNull(to.book());
        String currency = Currencies.choose(askedCurrency, Currencies.of(opening, closing));
        List<ResultEvent.MovementCalculated> parts = parts(from, to);
        List<ResultEvent.ProductSteps> taken = parts.stream()
                .flatMap(part -> part.products().stream())
                .filter(product -> product.currency().equals(currency))
                .toList();
        // Within one model version a gap would be a fault, which no step may hide.
        List<ResultEvent.ProductSteps> ofModel =
                crossesModels(from, to) ? ModelStep.between(opening, closing, currency, taken) : List.of();
        List<ResultEvent.ProductSteps> steps =
                Stream.concat(taken.stream(), ofModel.stream()).toList();
        boolean withModel = from.modelVersion() != to.modelVersion() || !ofModel.isEmpty();
        boolean corrected = parts.stream()
                .flatMap(part -> part.products().stream())
                .anyMatch(product -> product.steps().containsKey(MovementStep.CORRECTIONS.label()));
        List<MovementStep> shown = Stream.of(MovementStep.values())
                .filter(step -> withModel || step != MovementStep.MODEL)
                .filter(step -> corrected || step != MovementStep.CORRECTIONS)
                .toList();
        List<Movement.OfProduct> products = new ArrayList<>();
        new TreeMap<>(steps.stream().collect(Collectors.groupingBy(ResultEvent.ProductSteps::product)))
                .forEach((code, ofProduct) -> products.add(sum(code, ofProduct, shown)));
        Movement.OfProduct total = sum("", steps, shown);
        Movers movers = new Movers();
        parts.stream()
                .flatMap(part -> part.movers().stream())
                .filter(mover -> mover.currency().equals(currency))
                .forEach(movers::offer);
        List<Movement.Change> changes = new PinChanges(
                        catalog,
                        runs.definition(from.id()).pins(),
                        runs.definition(to.id()).pins())
                .all();
        return new Movement(
                from.id(),
                to.id(),
                from.valuationDate(),
                to.valuationDate(),
                currency,
                total.opening(),
                total.steps(),
                total.closing(),
                products,
                to.reason(),
                changes,
                movers.largestFirst());
    }

    /** Whether the steps may have been taken by another model than valued one of the runs. */
    private boolean crossesModels(Run from, Run to) {
        return from.modelVersion() != to.modelVersion()
                || runs.findLive()
                        .filter(live -> live.modelVersion() > to.modelVersion())
                        .isPresent();
    }

    private List<ResultEvent.MovementCalculated> parts(Run from, Run to) {
        return database.query(
                "select event from movement_part where from_run = ? and to_run = ?",
                row -> Json.readStored(row.getString(1), ResultEvent.MovementCalculated.class),
                from.id(),
                to.id());
    }

    private static Movement.OfProduct sum(
            String product, List<ResultEvent.ProductSteps> parts, List<MovementStep> shown) {
        BigDecimal opening =
                parts.stream().map(ResultEvent.ProductSteps::opening).reduce(Cents.amount(0), BigDecimal::add);
        List<Movement.Step> steps = shown.stream()
                .map(step -> new Movement.Step(
                        step,
                        parts.stream()
                                .map(part -> part.steps().getOrDefault(step.label(), BigDecimal.ZERO))
                                .reduce(Cents.amount(0), BigDecimal::add)))
                .toList();
        return new Movement.OfProduct(
                product,
                opening,
                steps,
                steps.stream().map(Movement.Step::amount).reduce(opening, BigDecimal::add));
    }
}
