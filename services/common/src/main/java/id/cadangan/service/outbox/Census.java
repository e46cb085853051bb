package id.cadangan.service.outbox;

import org.jspecify.annotations.Nullable;

/** A bean that counts what its service holds, for comparison with the other services. It is asked often, and must be quick. */
public interface Census {
    /** Either is null where the service does not count it. */
    record Counts(@Nullable Long policies, @Nullable Long entries) {
        public static final Counts NONE = new Counts(null, null);
    }

    Counts count();
}
