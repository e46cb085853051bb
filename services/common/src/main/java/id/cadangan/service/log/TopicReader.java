package id.cadangan.service.log;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.topics.Continuity;
import id.cadangan.service.topics.FaultException;
import id.cadangan.service.topics.KafkaClients;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.TopicCheck;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Reads a stretch of a topic outside any group: for replays, and for restoring a schema. */
@Singleton
public class TopicReader {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final KafkaClients clients;
    private final Topics topics;

    TopicReader(KafkaClients clients, Topics topics) {
        this.clients = clients;
        this.topics = topics;
    }

    /**
     * For work that gives up a copy of what the topic holds. It reads the topic through, since nothing else shows what
     * compaction has taken.
     *
     * @throws FaultException if the topic has lost records
     */
    public void requireWhole(Topic topic) {
        if (topic.compacted()) {
            requireBeginning(topic);
        } else {
            readAll(topic, records -> {});
        }
    }

    /** Whether a stretch holds anything but the markers and aborted records of producers' transactions. */
    public boolean holdsRecords(Topic topic, int partition, long from, long end) {
        AtomicBoolean found = new AtomicBoolean();
        read(topic, partition, from, end, records -> found.set(true));
        return found.get();
    }

    private void requireBeginning(Topic topic) {
        TopicCheck check = topics.survey(topic);
        IntStream.range(0, topics.partitions(topic)).forEach(partition -> check.resume(partition, 0));
    }

    /** Hands over all that the topic holds now, in batches, one partition after another. */
    public void readAll(Topic topic, Consumer<List<Delivery>> batches) {
        requireBeginning(topic);
        List<Long> ends = topics.endOffsets(topic);
        for (int partition = 0; partition < ends.size(); partition++) {
            read(topic, partition, ends.get(partition), batches);
        }
    }

    /**
     * Hands over one partition from its start up to, and not including, offset {@code end}.
     *
     * @throws FaultException if the topic has lost any of that
     */
    public void read(Topic topic, int partition, long end, Consumer<List<Delivery>> batches) {
        read(topic, partition, 0, end, batches);
    }

    /** The same from an offset on. */
    public void read(Topic topic, int partition, long from, long end, Consumer<List<Delivery>> batches) {
        if (end <= from) {
            return;
        }
        TopicPartition source = new TopicPartition(topic.topicName(), partition);
        long next = topics.survey(topic).resume(partition, from);
        KafkaConsumer<byte[], byte[]> consumer = clients.reader();
        try {
            consumer.assign(List.of(source));
            consumer.seek(source, next);
            Instant giveUp = Instant.now().plus(PATIENCE);
            while (consumer.position(source) < end) {
                List<Delivery> batch = consumer.poll(Duration.ofMillis(200)).records(source).stream()
                        .filter(record -> record.offset() < end)
                        .map(Delivery::new)
                        .toList();
                if (!batch.isEmpty()) {
                    Continuity.require(topic, next, batch);
                    next = batch.get(batch.size() - 1).offset() + 1;
                    batches.accept(batch);
                    giveUp = Instant.now().plus(PATIENCE);
                } else if (Instant.now().isAfter(giveUp)) {
                    throw new LogUnavailableException("Kafka stopped delivering " + source);
                }
            }
            Continuity.require(topic, partition, next, end);
        } finally {
            KafkaClients.close(consumer);
        }
    }
}
