package id.cadangan.service.work;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Backoff;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.outbox.TopicRegister;
import id.cadangan.service.topics.FaultException;
import id.cadangan.service.topics.KafkaClients;
import id.cadangan.service.topics.Refusals;
import id.cadangan.service.topics.TopicCheck;
import id.cadangan.service.topics.Topics;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.InvalidOffsetException;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.LogTruncationException;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One consumer of one topic, feeding a {@link Lane} for each partition that its group gives it. The database says
 * where a partition resumes; the offsets committed to Kafka only tell others how far it has got.
 */
final class Subscription implements ConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(Subscription.class);
    private static final Duration BUSY_POLL = Duration.ofMillis(40);
    private static final Duration IDLE_POLL = Duration.ofMillis(500);

    /** Each report is a write that the broker flushes, and a steady trickle would cause one for every record. */
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(150);

    private static final Duration BETWEEN_OPENINGS = Duration.ofSeconds(1);

    private final Subscriber subscriber;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Topics topics;
    private final TopicRegister register;
    private final Checkpoints checkpoints;
    private final Outbox outbox;
    private final Map<TopicPartition, Lane> lanes = new ConcurrentHashMap<>();
    private final Map<TopicPartition, Long> reported = new HashMap<>();
    private final Map<TopicPartition, Fault> unopened = new ConcurrentHashMap<>();
    private final Thread thread;
    private volatile @Nullable Fault trouble;
    private long openAgainAt = System.nanoTime();
    private volatile boolean started;
    private volatile boolean stopped;
    private boolean joined;
    private long reportedAt = System.nanoTime();

    Subscription(
            Subscriber subscriber,
            KafkaConsumer<byte[], byte[]> consumer,
            Topics topics,
            TopicRegister register,
            Checkpoints checkpoints,
            Outbox outbox) {
        this.subscriber = subscriber;
        this.consumer = consumer;
        this.topics = topics;
        this.register = register;
        this.checkpoints = checkpoints;
        this.outbox = outbox;
        this.thread = new Thread(this::work, "consumer-" + subscriber.topic().topicName());
        thread.setDaemon(true);
        thread.start();
    }

    /** Whether it has joined its group and told Kafka where its partitions really stand. */
    boolean isStarted() {
        return started;
    }

    boolean isAlive() {
        return thread.isAlive() && lanes.values().stream().allMatch(Lane::isAlive);
    }

    /** One for each partition that is not getting on, and one if the consumer itself is not. */
    List<Fault> troubles() {
        return Stream.of(lanes.values().stream().map(Lane::trouble), unopened.values().stream(), Stream.of(trouble))
                .flatMap(faults -> faults)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Ends the lanes that the database has gone back behind. One that has nothing to do would never notice. */
    void review() {
        Map<Lane, Long> finished = new HashMap<>();
        Map<TopicPartition, Lane> open = Map.copyOf(lanes);
        open.values().forEach(lane -> finished.put(lane, lane.finished()));
        Map<Integer, Long> stored = checkpoints.stored(subscriber.topic());
        open.forEach((partition, lane) -> {
            if (stored.getOrDefault(partition.partition(), 0L) < finished.getOrDefault(lane, 0L)) {
                lane.stop();
            }
        });
    }

    void stop() {
        stopped = true;
        consumer.wakeup();
    }

    void awaitStop() throws InterruptedException {
        thread.join(3000);
    }

    private void work() {
        Backoff backoff = new Backoff(LOG, "consume " + subscriber.topic().topicName());
        try {
            consumer.subscribe(List.of(subscriber.topic().topicName()), this);
            while (!stopped) {
                try {
                    pollOrClose();
                    trouble = null;
                    backoff.reset();

                } catch (RuntimeException e) {
                    if (!stopped) {
                        trouble =
                                Refusals.faultOf("consume " + subscriber.topic().topicName(), e);
                        backoff.after(e);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            lanes.values().forEach(Lane::stop);
            KafkaClients.close(consumer);
        }
    }

    private void pollOrClose() {
        try {
            poll();
        } catch (InvalidOffsetException e) {
            // The partition no longer holds the consumer's place. Opening it again finds out why, unless it has grown
            // back.
            for (TopicPartition partition : e.partitions()) {
                Lane lane = lanes.get(partition);
                if (lane != null && e instanceof LogTruncationException) {
                    recordLostEnd(partition, lane.generation());
                }
                close(partition);
            }
        }
    }

    private void recordLostEnd(TopicPartition partition, int generation) {
        register.recordLoss(
                subscriber.topic(),
                generation,
                partition.topic() + " has lost the newest records of partition " + partition.partition() + ".");
    }

    private void poll() {
        boolean busy = !started || lanes.values().stream().anyMatch(lane -> !lane.isIdle());
        boolean reportDue = !report();
        ConsumerRecords<byte[], byte[]> records = consumer.poll(busy || reportDue ? BUSY_POLL : IDLE_POLL);
        for (TopicPartition partition : records.partitions()) {
            Lane lane = Objects.requireNonNull(lanes.get(partition));
            records.records(partition).forEach(record -> lane.offer(new Delivery(record)));
        }
        Topic topic = subscriber.topic();
        boolean replaced =
                topics.lastSeen(topic).filter(TopicCheck::mustBeReadAnew).isPresent();
        boolean mayOpen = System.nanoTime() - openAgainAt >= 0;
        for (TopicPartition partition : consumer.assignment()) {
            Lane lane = lanes.get(partition);
            if (lane != null && (lane.isStopped() || replaced || lane.generation() != topics.generation(topic))) {
                close(partition);
                lane = null;
            }
            if (lane == null && isInUse(partition) && (mayOpen || !unopened.containsKey(partition))) {
                lane = tryToOpen(partition);
            }
            if (lane == null || lane.isFull()) {
                consumer.pause(List.of(partition));
            } else {
                consumer.resume(List.of(partition));
            }
        }
        started |= joined;
    }

    private boolean isInUse(TopicPartition partition) {
        return subscriber.topic() == Topic.POLICY_EVENTS
                || partition.partition() < topics.partitions(subscriber.topic());
    }

    /** A partition with a fault waits, and the others go on. */
    private @Nullable Lane tryToOpen(TopicPartition partition) {
        try {
            Lane lane = open(partition);
            unopened.remove(partition);
            return lane;
        } catch (FaultException e) {
            if (!e.fault().equals(unopened.put(partition, e.fault()))) {
                LOG.warnf("%s is not being read: %s", partition, e.getMessage());
            }
            openAgainAt = System.nanoTime() + BETWEEN_OPENINGS.toNanos();
            return null;
        }
    }

    private Lane open(TopicPartition partition) {
        Topic topic = subscriber.topic();
        int generation = topics.generation(topic);
        Checkpoint checkpoint = checkpoints.open(topic, generation, partition.partition());
        TopicCheck check = topics.survey(topic);
        if (check.endsBefore(partition.partition(), checkpoint.next())) {
            recordLostEnd(partition, generation);
        }
        long start = check.resume(partition.partition(), checkpoint.next());
        if (start > checkpoint.next()) {
            checkpoint.moveTo(start, () -> {});
        }
        // The last owner may have died between storing its effects and sending their events.
        outbox.flush();
        consumer.seek(partition, start);
        consumer.commitSync(Map.of(partition, new OffsetAndMetadata(start)));
        reported.put(partition, start);
        Lane lane = new Lane(partition, generation, start, subscriber, checkpoints, outbox);
        lanes.put(partition, lane);
        return lane;
    }

    private void close(TopicPartition partition) {
        forget(partition);
        park(partition);
    }

    /** A consumer that may not reset its offsets needs a position even for a partition that it does not read. */
    private void park(TopicPartition partition) {
        consumer.pause(List.of(partition));
        consumer.seek(partition, 0);
    }

    private void forget(TopicPartition partition) {
        reported.remove(partition);
        unopened.remove(partition);
        Lane lane = lanes.remove(partition);
        if (lane != null) {
            lane.stop();
        }
    }

    /** Tells Kafka how far the lanes have got; false if it is too soon for that. */
    private boolean report() {
        if (System.nanoTime() - reportedAt < BETWEEN_REPORTS.toNanos()) {
            return false;
        }
        Map<TopicPartition, OffsetAndMetadata> moved = new HashMap<>();
        lanes.forEach((partition, lane) -> {
            // The consumer's own position also passes transaction markers and aborted records, which no lane sees.
            long reached = lane.isIdle() ? consumer.position(partition) : lane.finished();
            if (reached > reported.getOrDefault(partition, -1L)) {
                reported.put(partition, reached);
                moved.put(partition, new OffsetAndMetadata(reached));
            }
        });
        if (!moved.isEmpty()) {
            reportedAt = System.nanoTime();
            consumer.commitAsync(moved, (offsets, failure) -> {
                if (failure != null) {
                    reported.keySet().removeAll(moved.keySet());
                }
            });
        }
        return true;
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        partitions.forEach(this::park);
        joined = true;
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        partitions.forEach(this::forget);
    }
}
