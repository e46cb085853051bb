package id.cadangan.contracts.answers;

import id.cadangan.contracts.events.Fault;
import java.util.List;
import java.util.Map;

/**
 * Whether the platform has caught up.
 *
 * @param settled whether every event published before the request shows in every query
 * @param lag records not yet handled, by service; empty while Kafka is away
 * @param problems what keeps the platform from knowing or from getting on; it is never settled while it has one
 * @param faults the same, each with its kind and topic
 */
public record PlatformStatus(
        boolean settled, Map<String, Long> lag, EventCounts events, List<String> problems, List<Fault> faults) {
    public PlatformStatus {
        faults = faults == null ? List.of() : faults;
    }

    /** With problems of no stated kind. */
    public PlatformStatus(boolean settled, Map<String, Long> lag, EventCounts events, List<String> problems) {
        this(settled, lag, events, problems, List.of());
    }

    /**
     * What became of the policy events: {@code received = applied + duplicates + rejected}.
     *
     * @param waiting those of the rejected that may still be applied
     */
    public record EventCounts(long received, long applied, long duplicates, long rejected, long waiting) {}
}
