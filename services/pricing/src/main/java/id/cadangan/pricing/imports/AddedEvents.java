package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.pricing.intake.WaitingEvents;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.TopicReader;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the events that an import added, by the id that each carries. A duplicate of another event added nothing. */
@Singleton
class AddedEvents {

    private final TopicReader reader;
    private final Topics topics;
    private final WaitingEvents waiting;
    private final Outbox outbox;

    /**
     * Some of the import's entries.
     *
     * @param reached for each partition of the ledger, the offset up to which it has been read
     * @param share of all that there is to read
     */
    record Stretch(List<PolicyEvent> events, List<Long> reached, double share) {}

    AddedEvents(TopicReader reader, Topics topics, WaitingEvents waiting, Outbox outbox) {
        this.reader = reader;
        this.topics = topics;
        this.waiting = waiting;
        this.outbox = outbox;
    }

    /** Those that wait or stand by, and would otherwise be applied later. */
    void outsideTheLedger(PolicyImport job, Consumer<List<PolicyEvent>> action) {
        waiting.forEachOfImport(job.id, action);
    }

    /** Streams the ledger from where the import began, or from the offsets that an earlier reading reached. */
    void inTheLedger(PolicyImport job, List<Long> resumed, Consumer<Stretch> action) {
        outbox.flush();
        List<Long> ends = topics.endOffsets(Topic.LEDGER);
        List<Long> starts = orFromZero(job.readLedgerFrom(), ends.size());
        List<Long> reached = resumed.isEmpty() ? new ArrayList<>(starts) : new ArrayList<>(resumed);
        double all = (double) Math.max(1, sum(ends) - sum(starts));
        for (int partition = 0; partition < ends.size(); partition++) {
            reader.read(Topic.LEDGER, partition, reached.get(partition), ends.get(partition), records -> {
                Delivery last = records.get(records.size() - 1);
                reached.set(last.partition(), last.offset() + 1);
                action.accept(new Stretch(
                        records.stream()
                                .flatMap(record -> eventOf(job.id, record))
                                .toList(),
                        List.copyOf(reached),
                        (double) (sum(reached) - sum(starts)) / all));
            });
        }
    }

    private static Stream<PolicyEvent> eventOf(String importId, Delivery record) {
        byte[] value = record.value();
        // Looking for the id in the bytes first saves parsing the entries of everything else.
        return value != null
                        && new String(value, StandardCharsets.ISO_8859_1).contains(importId)
                        && record.event() instanceof LedgerEvent.Entry entry
                        && !(entry instanceof LedgerEvent.PolicyCorrected)
                        && importId.equals(entry.origin().importId())
                ? Stream.of(entry.sent())
                : Stream.empty();
    }

    private static List<Long> orFromZero(List<Long> offsets, int partitions) {
        return offsets.size() == partitions ? offsets : Collections.nCopies(partitions, 0L);
    }

    private static long sum(List<Long> offsets) {
        return offsets.stream().mapToLong(Long::longValue).sum();
    }
}
