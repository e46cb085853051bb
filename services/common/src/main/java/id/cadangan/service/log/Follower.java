package id.cadangan.service.log;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.topics.Continuity;
import id.cadangan.service.topics.FaultException;
import id.cadangan.service.topics.KafkaClients;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.Refusals;
import id.cadangan.service.topics.TopicCheck;
import id.cadangan.service.topics.TopicFacts;
import id.cadangan.service.topics.Topics;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps something in memory up with a small topic of one partition, which every instance reads whole. */
public final class Follower implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Follower.class);
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Topic topic;
    private final Topics topics;
    private final KafkaClients clients;
    private final Consumer<PlatformEvent> apply;
    private final Runnable forget;
    private final Thread thread;
    private @Nullable String topicId;
    private long position;
    private @Nullable Fault fault;

    /** Starts following a topic that holds the book, and stops for good if that loses any of its history. */
    public Follower(Topic topic, Topics topics, KafkaClients clients, Consumer<PlatformEvent> apply) {
        this(topic, topics, clients, apply, () -> {});
    }

    /**
     * Starts following. An event may be applied twice, which must change nothing.
     *
     * @param forget undoes all that was applied, before a topic that was made again or has gone back is read anew
     */
    public Follower(Topic topic, Topics topics, KafkaClients clients, Consumer<PlatformEvent> apply, Runnable forget) {
        this.topic = topic;
        this.topics = topics;
        this.clients = clients;
        this.apply = apply;
        this.forget = forget;
        this.thread = new Thread(this::work, "follower-" + topic.topicName());
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * Returns once all that was published before this call has been applied.
     *
     * @throws LogUnavailableException if Kafka is away, or the topic cannot be followed
     */
    public void catchUp() {
        await(topics.endOffsets(topic).get(0));
    }

    private synchronized void await(long end) {
        long giveUp = System.nanoTime() + PATIENCE.toNanos();
        while (fault != null || position < end) {
            long left = giveUp - System.nanoTime();
            if (fault != null) {
                throw new FaultException(fault);
            } else if (left <= 0) {
                throw new LogUnavailableException("Still reading " + topic.topicName());
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException e) {
                throw new InterruptException(e);
            }
        }
    }

    private void work() {
        Backoff backoff = new Backoff(LOG, "follow " + topic.topicName());
        try {
            while (true) {
                try {
                    follow();
                } catch (InterruptException e) {
                    return;
                } catch (RuntimeException e) {
                    // A topic that was only just made may not show on every broker yet.
                    stopAt(Refusals.faultIn(e)
                            .filter(found -> found.kind() != Fault.Kind.TOPIC_MISSING)
                            .orElse(null));
                    backoff.after(e);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns when the topic turns out to be another than the one that was being read. */
    private void follow() {
        long next = resume(topics.survey(topic));
        TopicPartition source = topics.partitionsOf(topic).get(0);
        KafkaConsumer<byte[], byte[]> consumer = clients.follower(topic, null);
        try {
            consumer.assign(List.of(source));
            consumer.seek(source, next);
            while (isSameTopic()) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
                    Continuity.require(topic, 0, next, record.offset());
                    next = record.offset() + 1;
                    PlatformEvent event = new Delivery(record).event();
                    if (event != null) {
                        apply.accept(event);
                    }
                }
                advance(consumer.position(source));
            }
        } finally {
            KafkaClients.close(consumer);
        }
    }

    private long resume(TopicCheck check) {
        TopicFacts facts = check.requireThere();
        TopicFacts.Partition held = facts.partitions().get(0);
        long reached = position();
        if (topic.holdsTheBook()) {
            reached = check.resume(0, reached);
        } else if (!facts.id().equals(topicId) || reached < held.first() || reached > held.end()) {
            forget.run();
            reached = held.first();
        }
        topicId = facts.id();
        advance(reached);
        return reached;
    }

    private boolean isSameTopic() {
        return topics.lastSeen(topic)
                .filter(check -> !(topic.holdsTheBook() && check.isReplaced()))
                .map(TopicCheck::facts)
                .filter(facts -> facts.id().equals(topicId))
                .isPresent();
    }

    private synchronized long position() {
        return position;
    }

    private synchronized void advance(long reached) {
        position = reached;
        stopAt(null);
    }

    private synchronized void stopAt(@Nullable Fault found) {
        fault = found;
        notifyAll();
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
