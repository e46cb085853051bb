package id.cadangan.contracts.answers;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.StoreEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A topic as the broker has it now.
 *
 * @param id absent if the topic is missing
 * @param firstOffsets where each partition begins
 * @param whole whether it still holds, and will keep, all that was ever written to it
 * @param neededToRebuild the services that cannot be rebuilt unless it is whole
 * @param recorded what the platform checks it against; absent in the moments of the first start
 */
public record TopicAnswer(
        String name,
        @Nullable String id,
        int partitions,
        List<Long> firstOffsets,
        boolean whole,
        List<String> neededToRebuild,
        StoreEvent.@Nullable TopicRecorded recorded,
        List<Fault> faults) {}
