package id.cadangan.service.topics;

import java.util.List;
import java.util.Map;
import org.apache.kafka.common.config.TopicConfig;

/**
 * A topic as the broker has it at one moment.
 *
 * @param settings every setting that holds for it, the broker's defaults included
 */
public record TopicFacts(String id, List<Partition> partitions, Map<String, String> settings) {
    /** Its records lie from offset {@code first} up to, and not including, {@code end}. */
    public record Partition(long first, long end, int replicas, int inSync) {}

    public List<Long> firstOffsets() {
        return partitions.stream().map(Partition::first).toList();
    }

    /** A setting that is a number; a broker that does not show it gives the fallback. */
    public long number(String setting, long fallback) {
        String value = settings.get(setting);
        return value == null ? fallback : Long.parseLong(value.strip());
    }

    boolean cleansUpBy(String policy) {
        return settings.getOrDefault(TopicConfig.CLEANUP_POLICY_CONFIG, "").contains(policy);
    }
}
