package id.cadangan.service.topics;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Delivery;
import java.util.List;

/** Notices a gap in the offsets of the book's topics. Nothing writes to them in transactions, so only compaction leaves one. */
public final class Continuity {
    private Continuity() {}

    /** Fails if records are missing between the offset that a reader expects next and the one that it was given. */
    public static void require(Topic topic, int partition, long expected, long found) {
        if (found > expected && topic.holdsTheBook() && !topic.compacted()) {
            throw new FaultException(TopicCheck.lost(topic, partition, expected, found));
        }
    }

    public static void require(Topic topic, long expected, List<Delivery> records) {
        long next = expected;
        for (Delivery record : records) {
            require(topic, record.partition(), next, record.offset());
            next = record.offset() + 1;
        }
    }
}
