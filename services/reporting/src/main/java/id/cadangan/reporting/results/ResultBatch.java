package id.cadangan.reporting.results;

import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.service.log.Delivery;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Some records of one partition of the reserves topic, cut into transactions. Neighbours of one kind share one. */
record ResultBatch(List<Delivery> records) {
    /** A record and its event, which is null for a tombstone and for a type that a later release added. */
    record Read(Delivery record, @Nullable PlatformEvent event) {
        /** Entries of one run are added up together; the end of a run stands alone, since it takes the lock on runs. */
        private Object group() {
            if (event instanceof ResultEvent.EntriesValued valued) {
                return valued.runId();
            }
            return event instanceof ResultEvent.PartitionEnded ? record.toString() : record.value() == null;
        }
    }

    /** Hands over the records of each transaction in order, decoding only as far as it must to find where that ends. */
    void forEachTransaction(Consumer<List<Read>> commit) {
        List<Read> group = new ArrayList<>();
        for (Delivery record : records) {
            Read read = new Read(record, record.event());
            if (!group.isEmpty() && !group.get(0).group().equals(read.group())) {
                commit.accept(group);
                group = new ArrayList<>();
            }
            group.add(read);
        }
        commit.accept(group);
    }
}
