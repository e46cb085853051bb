package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.pricing.book.StoredPolicies;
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
    Round take(List<Arrival> arrivals, Function<List<Outcome>, IntakeEvent.Counted> counted) {
        Set<String> policyIds = new HashSet<>();
        for (Arrival arrival : arrivals) {
            if (arrival.event() != null) {
                policyIds.add(arrival.event().policyId());
            }
        }
        Round round = apply(policyIds, arrivals);
        IntakeEvent.Counted counts = counted.apply(round.outcomes());
        publish(round, List.of(Outgoing.of(Topic.REJECTIONS, "counted/" + counts.partition(), counts)));
        return round;
    }

    /** Tries again the waiting events of some policies. */
    Round retry(Collection<String> policyIds) {
        Round round = apply(policyIds, List.of());
        publish(round, List.of());
        return round;
    }

    /** Holds some ledger partitions until the transaction ends. */
    void lock(IntStream ledgerPartitions) {
        database.query(
                "select pg_advisory_xact_lock(hashtext(current_schema()), each) from unnest(?) as each",
                row -> true,
                (Object) ledgerPartitions.distinct().sorted().toArray());
    }

    private Round apply(Collection<String> policyIds, List<Arrival> arrivals) {
        policies.preferIndexes();
        lock(policyIds.stream().mapToInt(this::ledgerPartition));
        Map<String, PolicyRecord> stored = policies.records(policyIds);
        List<Waiting> alreadyWaiting = waiting.of(policyIds);
        // Under the lock: a product that this misses is published later, and its release then waits for this commit.
        catalog.catchUp();
        Round round = valuers.with(valuer -> {
            Round judged = new Round(new LifeCycle(catalog, valuer), stored, alreadyWaiting);
            arrivals.forEach(judged::take);
            return judged;
        });
        policies.save(round.changed(), stored.keySet());
        waiting.replace(round.released(), round.parked());
        List<Outcome> imported = round.outcomes().stream()
                .filter(outcome -> outcome.origin().importId() != null)
                .toList();
        if (!imported.isEmpty()) {
            imports.fire(new ImportedRows(imported));
        }
        return round;
    }

    /** Two batches, which Kafka confirms in turn: a restore trusts that what is counted or resolved is in the ledger. */
    private void publish(Round round, List<Outgoing> closing) {
        List<Outgoing> entries = round.entries().stream()
                .map(entry -> {
                    String policyId = entry.booked().policyId();
                    return Outgoing.of(Topic.LEDGER, ledgerPartition(policyId), policyId, entry);
                })
                .toList();
        List<Outgoing> notices = new ArrayList<>();
        for (Outcome outcome : round.outcomes()) {
            if (outcome.rejection() != null) {
                notices.add(Outgoing.of(
                        Topic.REJECTIONS, "rejected/" + outcome.rejection().id(), outcome.rejection()));
            } else if (outcome.waited()) {
                String id = Arrival.idOf(outcome.origin());
                notices.add(Outgoing.of(
                        Topic.REJECTIONS,
                        "resolved/" + id,
                        new IntakeEvent.Resolved(id, outcome.verdict() == Verdict.DUPLICATE)));
            }
        }
        notices.addAll(closing);
        outbox.add(entries);
        outbox.add(notices);
        ledgerCount.add(round.entries());
    }

    private int ledgerPartition(String policyId) {
        return topics.partitionOf(Topic.LEDGER, policyId);
    }
}
