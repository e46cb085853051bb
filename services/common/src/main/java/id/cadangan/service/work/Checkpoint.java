package id.cadangan.service.work;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.outbox.SchemaState;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.FaultException;
import java.util.UUID;

/** Where one partition stands in this service's database, and the way to move it on. */
public final class Checkpoint {
    private final Database database;
    private final SchemaState schema;
    private final UUID epoch;
    private final String key;
    private final int generation;
    private final int partition;
    private long next;

    Checkpoint(
            Database database, SchemaState schema, UUID epoch, Topic topic, int generation, int partition, long next) {
        this.database = database;
        this.schema = schema;
        this.epoch = epoch;
        this.key = Checkpoints.keyOf(topic, generation);
        this.generation = generation;
        this.partition = partition;
        this.next = next;
    }

    /** How many times the topic that the records come from had been made again. */
    public int generation() {
        return generation;
    }

    /** Applies the effects of the records up to and including {@code last} in one transaction with their offset. */
    public void commit(Delivery last, Runnable effects) {
        moveTo(last.offset() + 1, effects);
    }

    void moveTo(long reached, Runnable effects) {
        database.transact(() -> {
            if (!schema.current().epoch().equals(epoch)) {
                // What was worked out meanwhile may have read a database that had gone back.
                throw new FaultException(schema.restoring());
            }
            // This fences off an instance that lost the partition without noticing, and makes the new owner wait.
            String claim = next == 0
                    ? """
                    insert into consumed as c (next_offset, topic, partition) values (?, ?, ?)
                    on conflict (topic, partition) do update set next_offset = excluded.next_offset where c.next_offset = ?"""
                    : "update consumed set next_offset = ? where topic = ? and partition = ? and next_offset = ?";
            if (database.update(claim, reached, key, partition, next) == 0) {
                throw new IllegalStateException("The stored offset of " + key + "-" + partition + " has moved");
            }
            effects.run();
        });
        next = reached;
    }

    long next() {
        return next;
    }
}
