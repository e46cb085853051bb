package id.cadangan.mortality.store;

import id.cadangan.contracts.events.AssumptionEvent.LookupChanged;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.versions.VersionRepository;
import jakarta.inject.Singleton;

/** Every version of every lookup. */
@Singleton
public class Lookups extends VersionRepository<LookupVersion, LookupChanged> {
    Lookups(Outbox outbox) {
        super("lookup", LookupChanged.class, LookupChanged::name, LookupVersion::new, outbox);
    }
}
