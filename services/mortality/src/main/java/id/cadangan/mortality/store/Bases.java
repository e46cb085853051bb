package id.cadangan.mortality.store;

import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.versions.VersionRepository;
import jakarta.inject.Singleton;

/** Every version of every basis. */
@Singleton
public class Bases extends VersionRepository<BasisVersion, BasisChanged> {
    Bases(Outbox outbox) {
        super("basis", BasisChanged.class, BasisChanged::name, BasisVersion::new, outbox);
    }
}
