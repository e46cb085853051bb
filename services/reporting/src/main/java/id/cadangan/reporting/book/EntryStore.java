package id.cadangan.reporting.book;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.Sums;
import id.cadangan.contracts.json.Json;
import id.cadangan.reporting.rows.Condition;
import id.cadangan.reporting.rows.IdSearch;
import id.cadangan.reporting.runs.Runs;
import id.cadangan.reporting.sums.Kind;
import id.cadangan.reporting.sums.SumStore;
import id.cadangan.service.store.CopyRows;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every ledger entry, with the figures that it was given. */
@Singleton
public class EntryStore {
    /** The kind of an entry that leaves its policy withdrawn. No list asks for it. */
    static final String WITHDRAWN = "WITHDRAWN";

    private static final int COLUMNS = 6 + SearchColumns.COUNT;
    private static final int PAGE = 1000;

    private final Database database;
    private final SumStore sums;
    private final Runs runs;

    /** An entry, and the run that it was valued on. */
    record Stored(long runId, int partition, ResultEvent.ValuedEntry valued) {
        BookedPolicy booked() {
            return valued.entry().booked();
        }

        /**
         * Its own figures if it came after the live run's cut. Otherwise that run has valued it again, and its row holds. A
         * withdrawn policy has none.
         */
        Optional<Figures> figuresOn(long liveRun, Supplier<Optional<Figures>> rowOfRun) {
            if (booked().withdrawn()) {
                return Optional.empty();
            }
            return runId == liveRun ? Optional.of(valued.figures()) : rowOfRun.get();
        }
    }

    EntryStore(Database database, SumStore sums, Runs runs) {
        this.runs = runs;
        this.database = database;
        this.sums = sums;
    }

    /** Stores events of one run and partition, passing over any that were delivered before. */
    public void add(List<ResultEvent.EntriesValued> events) {
        add(events, booked -> true);
    }

    /**
     * As {@link #add(List)}, for events that overlap earlier ones without repeating them. Release 0.1.0 wrote those when
     * its database had gone back. Their sums cannot be taken apart, so the run's totals are then in doubt.
     */
    public void addOverlapping(List<ResultEvent.EntriesValued> events) {
        database.update(
                "insert into run_in_doubt values (?) on conflict do nothing",
                events.get(0).runId());
        Set<Map.Entry<String, Integer>> known = new HashSet<>(database.query(
                "select policy_id, sequence from policy_entry where policy_id = any(?)",
                row -> Map.entry(row.getString(1), row.getInt(2)),
                (Object) events.stream()
                        .flatMap(event -> event.entries().stream())
                        .map(valued -> valued.entry().booked().policyId())
                        .toArray(String[]::new)));
        add(events, booked -> known.add(Map.entry(booked.policyId(), booked.sequence())));
    }

    public long count() {
        return database.first("select coalesce(sum(entries), 0) from entries_seen", row -> row.getLong(1))
                .orElseThrow();
    }

    public boolean isInDoubt(long runId) {
        return database.first("select 1 from run_in_doubt where run_id = ?", row -> true, runId)
                .isPresent();
    }

    private void add(List<ResultEvent.EntriesValued> events, Predicate<BookedPolicy> isNew) {
        long runId = events.get(0).runId();
        int partition = events.get(0).partition();
        long until = database.first(
                        "select until from entries_seen where partition = ?", row -> row.getLong(1), partition)
                .orElse(0L);
        CopyRows rows = new CopyRows(COLUMNS);
        long added = 0;
        List<Sums> changes = new ArrayList<>();
        for (ResultEvent.EntriesValued event : unseen(events, until)) {
            until = event.until();
            changes.add(event.change());
            for (ResultEvent.ValuedEntry valued : event.entries()) {
                if (isNew.test(valued.entry().booked())) {
                    write(rows, runId, partition, valued, kindOf(valued, () -> runs.valuationDate(runId)));
                    added++;
                }
            }
        }
        database.copy(
                "policy_entry (run_id, partition, sequence, policy_id, kind, valued, " + SearchColumns.NAMES + ")",
                rows);
        database.update("""
                insert into entries_seen as s values (?, ?, ?) on conflict (partition) do update
                set until = excluded.until, entries = s.entries + excluded.entries""", partition, until, added);
        // Last, since every lane updates these rows and holds them until it commits.
        sums.addSinceCut(runId, changes);
    }

    /** The events that reach past all before them, given how far into the ledger the stored ones reach. */
    static List<ResultEvent.EntriesValued> unseen(List<ResultEvent.EntriesValued> events, long storedUntil) {
        List<ResultEvent.EntriesValued> unseen = new ArrayList<>();
        long until = storedUntil;
        for (ResultEvent.EntriesValued event : events) {
            if (event.until() > until) {
                until = event.until();
                unseen.add(event);
            }
        }
        return unseen;
    }

    /** Its status and product at the date of its run, which is asked for only if the product depends on it. */
    static String kindOf(ResultEvent.ValuedEntry valued, Supplier<Optional<LocalDate>> valuationDate) {
        BookedPolicy booked = valued.entry().booked();
        if (booked.withdrawn()) {
            return WITHDRAWN;
        }
        String latest = booked.policy().product();
        boolean changesProduct = booked.earlier().stream()
                .anyMatch(terms -> !terms.policy().product().equals(latest));
        String product = changesProduct
                ? valuationDate
                        .get()
                        .map(day -> booked.at(day).policy().product())
                        .orElse(latest)
                : latest;
        return new Kind(product, valued.figures().status()).label();
    }

    private static void write(CopyRows rows, long runId, int partition, ResultEvent.ValuedEntry valued, String kind) {
        BookedPolicy booked = valued.entry().booked();
        rows.row()
                .bigint(runId)
                .integer(partition)
                .integer(booked.sequence())
                .text(booked.policyId())
                .text(kind)
                .bytes(Json.write(valued));
        SearchColumns.write(rows, valued);
    }

    /** The last entry of each of those policies that a live run shows, in order of id. */
    List<Stored> newest(long runId, Collection<String> policyIds) {
        return database.query("""
                select e.* from unnest(?::text[]) p (id), lateral (select run_id, partition, valued from policy_entry
                where policy_id = p.id collate "C" and run_id + 0 <= ? order by sequence desc limit 1) e
                order by p.id collate "C\"""", EntryStore::read, policyIds.toArray(String[]::new), runId);
    }

    /** All the entries of a policy that a live run shows, oldest first. */
    List<Stored> history(long runId, String policyId) {
        return database.query(
                "select run_id, partition, valued from policy_entry where policy_id = ? and run_id + 0 <= ? order by sequence",
                EntryStore::read,
                policyId,
                runId);
    }

    /** The name of every attribute that a policy has, or once had. Only entries that have any are parsed. */
    Set<String> attributeNames() {
        Set<String> names = new TreeSet<>();
        String policyId = "";
        int sequence = 0;
        while (true) {
            List<Stored> page = database.query("""
                    select run_id, partition, valued from policy_entry
                    where (policy_id, sequence) > (?, ?) and strpos(valued, '"attributes":') > 0
                    order by policy_id, sequence limit ?""", EntryStore::read, policyId, sequence, PAGE);
            page.forEach(entry -> entry.booked()
                    .timeline()
                    .forEach(terms -> names.addAll(terms.policy().attributes().keySet())));
            if (page.size() < PAGE) {
                return names;
            }
            policyId = page.get(PAGE - 1).booked().policyId();
            sequence = page.get(PAGE - 1).booked().sequence();
        }
    }

    /** The first ids from one on that a search matches, and that have had one of those kinds since a run's cut. */
    List<String> changedSinceCut(long runId, String[] kinds, IdSearch search, String from, int most) {
        Condition where =
                Condition.of("run_id = ? and policy_id >= ?", runId, from).and(search.on("policy_id"));
        return database.query(
                """
                select distinct e.policy_id from unnest(?::text[]) k (kind), lateral (select distinct policy_id from policy_entry
                where kind = k.kind collate "C" and %s order by policy_id limit ?) e
                order by 1 limit ?""".formatted(where.sql()),
                row -> row.getString(1),
                Stream.concat(Stream.of((Object) kinds), Stream.of(where.valuesThen(most, most)))
                        .toArray());
    }

    private static Stored read(ResultSet row) throws SQLException {
        return new Stored(
                row.getLong(1), row.getInt(2), Json.readStored(row.getBytes(3), ResultEvent.ValuedEntry.class));
    }
}
