package id.cadangan.reserving.book;

import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.UnhandledCaseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Some records of one partition of the ledger, which its markers cut into stretches of entries. */
record LedgerBatch(List<Delivery> records) {
    /** An entry, and the record that it came in. */
    record Read(Delivery record, LedgerEvent.Entry entry) {}

    /**
     * Hands over each stretch and each marker, in the ledger's order. No stretch is empty. A record is decoded only when
     * it is reached, so one that cannot be read does not hold up a run before it.
     */
    void walk(Consumer<List<Read>> entries, BiConsumer<RunDefinition, Delivery> markers) {
        List<Read> stretch = new ArrayList<>();
        for (Delivery record : records) {
            PlatformEvent event = record.event();
            if (event instanceof LedgerEvent.Entry entry) {
                stretch.add(new Read(record, entry));
            } else if (event instanceof LedgerEvent.RunMarker marker) {
                if (!stretch.isEmpty()) {
                    entries.accept(stretch);
                    stretch = new ArrayList<>();
                }
                markers.accept(marker.run(), record);
            } else if (event instanceof LedgerEvent) {
                throw new UnhandledCaseException(event);
            }
        }
        if (!stretch.isEmpty()) {
            entries.accept(stretch);
        }
    }
}
