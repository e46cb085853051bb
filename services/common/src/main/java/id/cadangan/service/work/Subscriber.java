package id.cadangan.service.work;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Delivery;
import java.time.Duration;
import java.util.List;

/** A bean that handles one topic in its service's consumer group. Partitions are handled side by side, each in order. */
public interface Subscriber {
    /** One whose {@link Topic#subscribers()} name this service, which otherwise refuses to start. */
    Topic topic();

    /**
     * Handles some records of one partition, committing its effects through the checkpoint. After any exception the
     * records past the last commit are delivered again, for ever: so a bad record must become a value, and a passing
     * fault an exception. Records left uncommitted on return count as having no effect.
     */
    void handle(List<Delivery> records, Checkpoint checkpoint);

    /** The least time from one batch of a partition to the next. A record after a quiet spell does not wait. */
    default Duration pace() {
        return Duration.ZERO;
    }
}
