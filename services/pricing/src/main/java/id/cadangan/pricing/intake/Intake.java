package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.pricing.lifecycle.Decision;
import id.cadangan.pricing.lifecycle.LifeCycle;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.Topics;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Applies records to the book in the caller's transaction.
 *
 * <p>A producer may put one policy's events in any partition, so a transaction first locks the ledger partitions of
 * its policies, always in rising order. That also covers policies with no row yet. Producers that key by policy id
 * with Kafka's default partitioner give each lane a lock of its own.
 */
@Singleton
class Intake {
    private final Database database;
    private final Topics topics;
    private final Outbox outbox;
    private final Catalog catalog;
    private final Valuers valuers;
    private final StoredPolicies policies;
    private final WaitingEvents waiting;
    private final LedgerCount ledgerCount;
    private final Event<ImportedRows> imports;

    Intake(
            Database database,
            Topics topics,
            Outbox outbox,
            Catalog catalog,
            Valuers valuers,
            StoredPolicies policies,
            WaitingEvents waiting,
            LedgerCount ledgerCount,
            Event<ImportedRows> imports) {
        this.ledgerCount = ledgerCount;
        this.database = database;
        this.topics = topics;
        this.outbox = outbox;
        this.catalog = catalog;
        this.valuers = valuers;
        this.policies = policies;
        this.waiting = waiting;
        this.imports = imports;
    }

    /**
     * Takes new records.
     *
     * @param counted gives the counts to publish after them
     * @throws TooMuchAtOnceException before anything is written
     */
    IntakeBatch take(List<Arrival> arrivals, Function<List<DecidedEvent>, IntakeEvent.Counted> counted) {
        Set<String> policyIds = new HashSet<>();
        for (Arrival arrival : arrivals) {
            if (arrival.event() != null) {
                policyIds.add(arrival.event().policyId());
            }
        }
        IntakeBatch batch = apply(policyIds, arrivals);
        IntakeEvent.Counted counts = counted.apply(batch.decidedEvents());
        publish(batch, List.of(Outgoing.of(Topic.REJECTIONS, "counted/" + counts.partition(), counts)));
        return batch;
    }

    /** Tries again the waiting events of some policies. */
    IntakeBatch retry(Collection<String> policyIds) {
        IntakeBatch batch = apply(policyIds, List.of());
        publish(batch, List.of());
        return batch;
    }

    /** Holds some ledger partitions until the transaction ends. */
    void lock(IntStream ledgerPartitions) {
        database.query(
                "select pg_advisory_xact_lock(hashtext(current_schema()), each) from unnest(?) as each",
                row -> true,
                (Object) ledgerPartitions.distinct().sorted().toArray());
    }

    private IntakeBatch apply(Collection<String> policyIds, List<Arrival> arrivals) {
        policies.preferIndexes();
        lock(policyIds.stream().mapToInt(this::ledgerPartition));
        Map<String, PolicyRecord> stored = policies.records(policyIds);
        List<WaitingEvent> alreadyWaiting = waiting.of(policyIds);
        // Under the lock: a product that this misses is published later, and its retry then waits for this commit.
        catalog.catchUp();
        IntakeBatch batch = valuers.with(valuer -> {
            IntakeBatch started = new IntakeBatch(new LifeCycle(catalog, valuer), stored, alreadyWaiting);
            arrivals.forEach(started::take);
            return started;
        });
        policies.save(batch.changed(), stored.keySet());
        waiting.replace(batch.noLongerWaiting(), batch.nowWaiting());
        List<DecidedEvent> imported = batch.decidedEvents().stream()
                .filter(decided -> decided.origin().importId() != null)
                .toList();
        if (!imported.isEmpty()) {
            imports.fire(new ImportedRows(imported));
        }
        return batch;
    }

    /** Kafka confirms the two lists in turn: a restore trusts that what is counted or resolved is in the ledger. */
    private void publish(IntakeBatch batch, List<Outgoing> closing) {
        List<Outgoing> entries = batch.entries().stream()
                .map(entry -> {
                    String policyId = entry.booked().policyId();
                    return Outgoing.of(Topic.LEDGER, ledgerPartition(policyId), policyId, entry);
                })
                .toList();
        List<Outgoing> notices = new ArrayList<>();
        for (DecidedEvent decided : batch.decidedEvents()) {
            if (decided.rejection() != null) {
                notices.add(Outgoing.of(
                        Topic.REJECTIONS, "rejected/" + decided.rejection().id(), decided.rejection()));
            } else if (decided.waited()) {
                String id = Arrival.idOf(decided.origin());
                notices.add(Outgoing.of(
                        Topic.REJECTIONS,
                        "resolved/" + id,
                        new IntakeEvent.Resolved(id, decided.decision() == Decision.Kind.DUPLICATE, decided.spent())));
            }
        }
        notices.addAll(closing);
        outbox.add(entries);
        outbox.add(notices);
        ledgerCount.add(batch.newPolicies(), batch.entries().size());
    }

    private int ledgerPartition(String policyId) {
        return topics.partitionOf(Topic.LEDGER, policyId);
    }
}
