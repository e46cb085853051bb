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
import id.cadangan.valuation.catalog.Catalog;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final Catalog catalog;

    /** A policy with all its terms, and the run that shows it. */
    record Found(RunDefinition run, BookedPolicy whole, Figures figures) {
        /** On the terms that hold at the run's date. */
        BookedPolicy booked() {
            return whole.at(run.pins().valuationDate());
        }

        PolicyAnswer answer() {
            BookedPolicy booked = booked();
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
                    booked.terminations(),
                    booked.effectiveDate(),
                    whole.after(run.pins().valuationDate()));
        }
    }

    LiveBook(
            Database database,
            Runs runs,
            SumStore sums,
            Projections projections,
            EntryStore entries,
            ChunkStore chunks,
            RunRows rows,
            Catalog catalog) {
        this.database = database;
        this.runs = runs;
        this.sums = sums;
        this.projections = projections;
        this.entries = entries;
        this.chunks = chunks;
        this.rows = rows;
        this.catalog = catalog;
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

    public Page<PolicyAnswer> list(PolicyQuery query, @Nullable String after, int limit) {
        return database.inSnapshot(() -> query.followsTheRows()
                ? listing(runs.live(), query.filter()).page(after, limit)
                : sortedListing(runs.live(), query).page(after, limit));
    }

    private PolicyListing listing(RunDefinition run, PolicyFilter filter) {
        return new PolicyListing(
                run,
                filter,
                (most, cursor) -> rows.first(most, run, filter, cursor),
                (most, cursor) -> entries.changedSinceCut(
                        run.id(),
                        filter.labels(sums.kinds(run.id())),
                        filter.search(),
                        PolicyFilter.firstAfter(cursor),
                        most),
                ids -> entries.newest(run.id(), ids));
    }

    private SortedListing sortedListing(RunDefinition run, PolicyQuery query) {
        EntrySearch search = new EntrySearch(database, catalog, run, query);
        return new SortedListing(
                query,
                search::first,
                (most, cursor) -> search.firstSinceCut(query.filter().labels(sums.kinds(run.id())), most, cursor),
                () -> rows.after(run, query.filter(), null),
                search::unchangedAmong,
                ids -> answers(run, ids));
    }

    private Map<String, PolicyAnswer> answers(RunDefinition run, List<String> policyIds) {
        ChunkStore.Finder atCut = chunks.finder(run.id());
        Map<String, PolicyAnswer> answers = new HashMap<>();
        for (EntryStore.Stored entry : entries.newest(run.id(), policyIds)) {
            answers.put(entry.booked().policyId(), found(run, entry, atCut).answer());
        }
        return answers;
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
            if (entry.booked().withdrawn()) {
                throw Problem.notFound("Policy " + policyId
                        + " is not in the book, because its issue was retracted. Its history says by whom, and why.");
            }
            return found(run, entry, chunks.finder(run.id()));
        });
    }

    private static Found found(RunDefinition run, EntryStore.Stored entry, ChunkStore.Finder atCut) {
        Figures figures = entry.figuresOn(
                        run.id(),
                        () -> atCut.find(entry.partition(), entry.booked().policyId())
                                .map(Row::figures))
                .orElseThrow(() -> Problem.unavailable("The book is moving to a newer run"));
        return new Found(run, entry.booked(), figures);
    }

    static Problem notFound(String policyId) {
        return Problem.notFound(
                "There is no policy " + policyId + " in the book. If it was sent, look for it among the rejections.");
    }
}
