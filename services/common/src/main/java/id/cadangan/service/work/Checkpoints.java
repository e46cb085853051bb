package id.cadangan.service.work;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.outbox.SchemaState;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.kafka.common.errors.InterruptException;

/** How far each partition has been applied to this service's database. */
@Singleton
public class Checkpoints {
    private final Database database;
    private final Topics topics;
    private final SchemaState schema;

    Checkpoints(Database database, Topics topics, SchemaState schema) {
        this.database = database;
        this.topics = topics;
        this.schema = schema;
    }

    /** The offset of the first record that has not been applied. */
    public long stored(Topic topic, int partition) {
        return stored(topic).getOrDefault(partition, 0L);
    }

    /** The same by partition, for those that have been read. */
    public Map<Integer, Long> stored(Topic topic) {
        return offsets(topic, topics.generation(topic));
    }

    /**
     * Waits until a partition has been applied up to an offset, by this instance or another.
     *
     * @throws LogUnavailableException if that takes longer than the caller's patience
     */
    public void await(Topic topic, int partition, long offset, Duration patience) {
        Instant giveUp = Instant.now().plus(patience);
        while (stored(topic, partition) < offset) {
            if (Instant.now().isAfter(giveUp)) {
                throw new LogUnavailableException(
                        topic.topicName() + "-" + partition + " has not been applied up to offset " + offset);
            }
            try {
                Thread.sleep(20);
            } catch (InterruptedException e) {
                throw new InterruptException(e);
            }
        }
    }

    /** Sets where a partition resumes; for restoring a schema, while its lanes are kept off it. */
    public void resumeAt(Topic topic, int generation, int partition, long offset) {
        database.update("""
                insert into consumed (topic, partition, next_offset) values (?, ?, ?)
                on conflict (topic, partition) do update set next_offset = excluded.next_offset""", keyOf(topic, generation), partition, offset);
    }

    /**
     * The checkpoint for a lane's next batch.
     *
     * @throws FaultException while the schema may not be worked on
     */
    Checkpoint open(Topic topic, int generation, int partition) {
        UUID epoch = schema.current().epoch();
        return new Checkpoint(
                database,
                schema,
                epoch,
                topic,
                generation,
                partition,
                offsets(topic, generation).getOrDefault(partition, 0L));
    }

    /** The offsets of a topic that was made again have nothing to do with the old ones, so they are kept apart. */
    static String keyOf(Topic topic, int generation) {
        return topic.topicName() + (generation == 0 ? "" : "#" + generation);
    }

    private Map<Integer, Long> offsets(Topic topic, int generation) {
        return database
                .query(
                        "select partition, next_offset from consumed where topic = ?",
                        row -> Map.entry(row.getInt(1), row.getLong(2)),
                        keyOf(topic, generation))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
