package id.cadangan.reserving.book;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.Sums;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.log.Delivery;
import id.cadangan.valuation.book.ModelVersion;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.Rules;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * One partition of the ledger and of the book, with lists where {@link LedgerSubscriber} has Kafka and SQL. Every decision
 * is left to the classes that the subscriber uses.
 */
final class MemoryPartition {
    static final int PARTITION = 3;

    private static final Origin ORIGIN = new Origin(0, 0, Instant.EPOCH, null, null, null);

    private final Catalog catalog;
    private final Valuers valuers = new Valuers();
    private final List<Delivery> ledger = new ArrayList<>();
    private final NavigableMap<Long, RunDefinition> runs = new TreeMap<>();
    private final List<BookTable.Entry> book = new ArrayList<>();
    private final List<ResultEvent> published = new ArrayList<>();
    private BookPartition state = new BookPartition(PARTITION, 0, 0, 0);
    private int read;
    private int model = ModelVersion.current();

    MemoryPartition(Catalog catalog) {
        this.catalog = catalog;
    }

    MemoryPartition write(BookedPolicy... states) {
        for (BookedPolicy booked : states) {
            write(Json.writeString(
                    new LedgerEvent.PolicyPriced(booked, PolicyEvent.Issued.TYPE, null, null, null, null, ORIGIN)));
        }
        return this;
    }

    MemoryPartition write(RunDefinition run) {
        runs.put(run.id(), run);
        return write(Json.writeString(new LedgerEvent.RunMarker(run)));
    }

    MemoryPartition write(String json) {
        byte[] value = json.getBytes(StandardCharsets.UTF_8);
        ledger.add(new Delivery(new ConsumerRecord<>(Topic.LEDGER.topicName(), PARTITION, ledger.size(), null, value)));
        return this;
    }

    /** Handles all that is unread, as one batch. */
    void catchUp() {
        catchUp(Integer.MAX_VALUE);
    }

    void catchUp(int batchSize) {
        while (read < ledger.size()) {
            int end = read + Math.min(batchSize, ledger.size() - read);
            new LedgerBatch(ledger.subList(read, end)).walk(this::apply, this::run);
            read = end;
        }
    }

    /** Empties the schema, and keeps of it what a restore finds on the reserves topic. */
    void restore() {
        long until = published(ResultEvent.EntriesValued.class).stream()
                .mapToLong(ResultEvent.EntriesValued::until)
                .max()
                .orElse(0);
        state = new BookPartition(PARTITION, 0, 0, until);
        book.clear();
        read = 0;
    }

    void upgradeModel() {
        model++;
    }

    BookPartition state() {
        return state;
    }

    List<BookTable.Entry> book() {
        return List.copyOf(book);
    }

    <T extends ResultEvent> List<T> published(Class<T> type) {
        return published.stream().filter(type::isInstance).map(type::cast).toList();
    }

    Optional<ResultEvent.PartitionEnded> endOf(long runId) {
        return published(ResultEvent.PartitionEnded.class).stream()
                .filter(part -> part.run().id() == runId)
                .findFirst();
    }

    /** What a reader of the reserves topic adds up for a run: its own sums, and every difference since its cut. */
    List<Sums> liveSums(long runId) {
        return Stream.concat(
                        Stream.of(endOf(runId).orElseThrow().sums()),
                        published(ResultEvent.EntriesValued.class).stream()
                                .filter(event -> event.runId() == runId)
                                .map(ResultEvent.EntriesValued::change))
                .toList();
    }

    /** Over states that are in order of id and sequence. */
    static BookCursor cursor(List<BookedPolicy> states) {
        return new BookCursor(after -> states.stream()
                .skip(after == null ? 0 : states.indexOf(after) + 1)
                .limit(BookCursor.PAGE)
                .toList());
    }

    private void apply(List<LedgerBatch.Read> entries) {
        EntryValuation.OnRun onRun = null;
        if (state.runId() != 0) {
            RunDefinition run = RunModels.forEntriesAfter(
                    runs.get(state.runId()),
                    model,
                    () -> List.copyOf(runs.tailMap(state.runId(), false).values()));
            onRun = new EntryValuation.OnRun(run.id(), new Rules(catalog, run.pins()));
        }
        Map<String, BookedPolicy> newest = new HashMap<>();
        book.forEach(entry -> newest.put(entry.booked().policyId(), entry.booked()));
        EntryValuation batch = new EntryValuation(state, onRun, catalog, newest);
        valuers.with(valuer -> {
                    entries.forEach(entry -> batch.add(entry.record().offset(), entry.entry(), valuer));
                    return batch.result(entries.get(entries.size() - 1).record().offset() + 1);
                })
                .ifPresent(published::add);
        book.addAll(batch.toStore());
        state = batch.stateAfter();
    }

    private void run(RunDefinition run, Delivery marker) {
        if (state.hasPassed(run)) {
            return;
        }
        if (endOf(run.id()).isEmpty()) {
            List<BookedPolicy> beforeCut = book.stream()
                    .filter(entry -> entry.offset() < marker.offset())
                    .map(BookTable.Entry::booked)
                    .sorted(Comparator.comparing(BookedPolicy::policyId).thenComparing(BookedPolicy::sequence))
                    .toList();
            ChunkValuation valuation = new ChunkValuation(run, new Rules(catalog, run.pins()), state, model);
            valuation.value(cursor(beforeCut), valuers, () -> false, chunk -> {
                published.add(chunk);
                return Optional.empty();
            });
            published.add(valuation.ended(marker.offset(), Instant.EPOCH));
        }
        state = state.on(run);
    }
}
