package id.cadangan.reporting.book;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.PolicyAnswer;
import id.cadangan.contracts.answers.Portfolio;
import id.cadangan.contracts.answers.Projection;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.reporting.rows.ChunkStore;
import id.cadangan.reporting.rows.PolicyFilter;
import id.cadangan.reporting.rows.Row;
import id.cadangan.reporting.rows.RunRows;
import id.cadangan.reporting.runs.Runs;
import id.cadangan.reporting.sums.Projections;
import id.cadangan.reporting.sums.Scope;
import id.cadangan.reporting.sums.SumStore;
import id.cadangan.service.http.Problem;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.Cents;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the live book. Each answer comes from one snapshot, so it never mixes two runs. */
@Singleton
public class LiveBook {
    private final Database database;
    private final Runs runs;
    private final SumStore sums;
    private final Projections projections;
    private final EntryStore entries;
    private final ChunkStore chunks;
    private final RunRows rows;

    /** A policy, and the run that shows it. */
    record Found(RunDefinition run, BookedPolicy booked, Figures figures) {
        PolicyAnswer answer() {
            return new PolicyAnswer(
                    booked.policyId(),
                    booked.policy(),
                    figures.status(),
                    figures.currency(),
                    new PolicyAnswer.Premium(
                            booked.contractPremiumInAll(), Cents.amountOrNull(figures.currentPremiumCents())),
                    Cents.amount(figures.reserveCents()),
                    Cents.amount(figures.heldReserveCents()),
                    figures.failure(),
                    run.id(),
                    run.pins().valuationDate(),
                    booked.revision(),
                    booked.productVersion(),
                    booked.terminations());
        }
    }

    LiveBook(
            Database database,
            Runs runs,
            SumStore sums,
            Projections projections,
            EntryStore entries,
            ChunkStore chunks,
            RunRows rows) {
        this.database = database;
        this.runs = runs;
        this.sums = sums;
        this.projections = projections;
        this.entries = entries;
        this.chunks = chunks;
        this.rows = rows;
    }

    public Portfolio portfolio() {
        return database.inSnapshot(() -> {
            RunDefinition run = runs.live();
            return new Portfolio(
                    run.id(),
                    run.pins().valuationDate(),
                    run.pins().bases(),
                    sums.totals(run.id(), Scope.WITH_LATER_EVENTS));
        });
    }

    public Projection projection(@Nullable String currency, @Nullable String product) {
        return database.inSnapshot(() -> projections.of(runs.live(), Scope.WITH_LATER_EVENTS, currency, product));
    }

    /** In order of id. */
    public Page<PolicyAnswer> list(PolicyFilter filter, @Nullable String after, int limit) {
        return database.inSnapshot(() -> {
            RunDefinition run = runs.live();
            return new PolicyListing(
                            run,
                            filter,
                            (most, cursor) -> rows.first(most, run, filter, cursor),
                            (most, cursor) -> entries.changedSinceCut(
                                    run.id(), filter.labels(sums.kinds(run.id())), filter.firstAfter(cursor), most),
                            ids -> entries.newest(run.id(), ids))
                    .page(after, limit);
        });
    }

    /** Those that a list of the book needs columns for, in alphabetical order. */
    public List<String> attributeNames() {
        return List.copyOf(database.inSnapshot(entries::attributeNames));
    }

    Found find(String policyId) {
        return database.inSnapshot(() -> {
            RunDefinition run = runs.live();
            EntryStore.Stored entry = entries.newest(run.id(), List.of(policyId)).stream()
                    .findFirst()
                    .orElseThrow(() -> notFound(policyId));
            Figures figures = entry.figuresOn(
                            run.id(),
                            () -> chunks.find(run.id(), entry.partition(), policyId)
                                    .map(Row::figures))
                    .orElseThrow(() -> Problem.unavailable("The book is moving to a newer run"));
            return new Found(run, entry.booked(), figures);
        });
    }

    static Problem notFound(String policyId) {
        return Problem.notFound(
                "There is no policy " + policyId + " in the book. If it was sent, look for it among the rejections.");
    }
}
