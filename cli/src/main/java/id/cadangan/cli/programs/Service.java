package id.cadangan.cli.programs;

import java.util.Locale;

/** The four services, with the heap that each may grow to in a local stack. */
public enum Service {
    MORTALITY(256),
    PRICING(512),
    RESERVING(1024),
    REPORTING(640);

    private final int heapMegabytes;

    Service(int heapMegabytes) {
        this.heapMegabytes = heapMegabytes;
    }

    int heapMegabytes() {
        return heapMegabytes;
    }

    /** Whether {@code up --instances} starts more than one. */
    public boolean scalesOut() {
        return switch (this) {
            case PRICING, RESERVING -> true;
            case MORTALITY, REPORTING -> false;
        };
    }

    /** The name of its process, its database role and its schema. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
