package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.http.Problem;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Checkpoints;
import id.cadangan.service.work.Service;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.TopicPartition;

/** Waits for the intake. What is worked out from the book is wrong until it has taken in what was sent before. */
@Singleton
public class IntakeProgress {

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Topics topics;
    private final Checkpoints checkpoints;

    IntakeProgress(Topics topics, Checkpoints checkpoints) {
        this.topics = topics;
        this.checkpoints = checkpoints;
    }

    /** Becomes true once the intake has decided on every event that has been sent so far. */
    public BooleanSupplier allSentSoFar() {
        Map<TopicPartition, Long> ends = new HashMap<>(topics.endOffsets(List.of(Topic.POLICY_EVENTS)));
        return () -> {
            ends.entrySet().removeIf(end -> hasReached(end.getKey(), end.getValue()));
            return ends.isEmpty();
        };
    }

    /** For a request, which is answered with 503 if that takes too long. */
    public void awaitForRequest() {
        awaitForRequest(allSentSoFar(), "Earlier policy events are still being taken in.");
    }

    /** For a request, which is answered with 503 and the cause if that takes too long. */
    public static void awaitForRequest(BooleanSupplier done, String cause) {
        long start = System.nanoTime();
        await(() -> done.getAsBoolean() || giveUpAfter(start, cause));
    }

    /** For as long as it takes. */
    public static void await(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            try {
                Thread.sleep(100);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw Problem.unavailable("The service is stopping.");
            }
        }
    }

    private static boolean giveUpAfter(long start, String cause) {
        if (System.nanoTime() - start > PATIENCE.toNanos()) {
            throw Problem.unavailable(cause + " Send this again when that is done.");
        }
        return false;
    }

    /** The group's offset also passes the markers of a producer's transactions, which the stored one never does. */
    private boolean hasReached(TopicPartition partition, long end) {
        if (checkpoints.stored(Topic.POLICY_EVENTS, partition.partition()) >= end) {
            return true;
        }
        String group = Service.groupOf("pricing", Topic.POLICY_EVENTS);
        var committed = topics.committedOffsets(List.of(group))
                .getOrDefault(group, Map.of())
                .get(partition);
        return committed != null && committed.offset() >= end;
    }
}
