package id.cadangan.mortality.store;

import id.cadangan.service.versions.StoredVersion;
import jakarta.persistence.Entity;

/** One version of a lookup. */
@Entity
public class LookupVersion extends StoredVersion {}
