package id.cadangan.mortality.store;

import id.cadangan.contracts.events.AssumptionEvent.TableChanged;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.versions.VersionRepository;
import jakarta.inject.Singleton;

/** Every version of every table. */
@Singleton
public class Tables extends VersionRepository<TableVersion, TableChanged> {
    Tables(Outbox outbox) {
        super("table", TableChanged.class, TableChanged::name, TableVersion::new, outbox);
    }
}
