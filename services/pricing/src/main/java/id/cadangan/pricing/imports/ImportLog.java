package id.cadangan.pricing.imports;

import id.cadangan.contracts.events.ImportEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.Outgoing;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The records that keep the history of imports on its topic. */
final class ImportLog {

    static final String REVERSAL_KEY = "reversal/";

    private static final String ROW_KEY = "row/";

    /** A row of rubbish can be larger than a record may be. It stays counted, but a rebuild does not list it. */
    private static final int LARGEST_ROW_BYTES = 512 * 1024;

    private ImportLog() {}

    static Outgoing state(PolicyImport job) {
        return Outgoing.of(Topic.IMPORTS, "import/" + job.id, job.recorded());
    }

    static Outgoing reversalRequest(String id, ImportEvent.Reversal reversal) {
        return Outgoing.of(
                Topic.IMPORTS,
                REVERSAL_KEY + id,
                new ImportEvent.ReversalRequested(id, reversal.author(), reversal.reason(), reversal.requestedAt()));
    }

    static List<Outgoing> rows(String id, Collection<RejectedRow> rows) {
        return rows.stream()
                .map(row -> Outgoing.of(
                        Topic.IMPORTS,
                        rowKey(id, row.position()),
                        new ImportEvent.RowRejected(
                                id, row.position(), Json.mapper().valueToTree(row))))
                .filter(record -> Objects.requireNonNull(record.value()).length <= LARGEST_ROW_BYTES)
                .toList();
    }

    static Outgoing rowTaken(String id, long position) {
        return Outgoing.tombstone(Topic.IMPORTS, 0, rowKey(id, position));
    }

    /** The import and the position that a row's tombstone names. */
    static Optional<Map.Entry<String, Long>> rowTakenBy(Delivery record) {
        String[] parts = record.key().split("/", -1);
        return record.value() == null && record.key().startsWith(ROW_KEY) && parts.length == 3
                ? Optional.of(Map.entry(parts[1], Long.valueOf(parts[2])))
                : Optional.empty();
    }

    private static String rowKey(String id, long position) {
        return ROW_KEY + id + "/" + position;
    }
}
