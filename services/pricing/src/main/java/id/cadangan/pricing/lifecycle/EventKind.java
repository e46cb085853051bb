package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import org.jspecify.annotations.Nullable;

/** The types of policy event as an enum, so that a switch over them stops compiling when one is added. */
public enum EventKind {
    ISSUED(PolicyEvent.Issued.class),
    AMENDED(PolicyEvent.Amended.class),
    LIFE_DIED(PolicyEvent.LifeDied.class),
    TERMINATED(PolicyEvent.Terminated.class),
    REINSTATED(PolicyEvent.Reinstated.class),
    RETRACTED(PolicyEvent.Retracted.class),
    PRODUCT_CORRECTED(PolicyEvent.ProductCorrected.class);

    private static final EventKind[] ALL = values();

    private final Class<? extends PolicyEvent> type;

    EventKind(Class<? extends PolicyEvent> type) {
        this.type = type;
    }

    public static EventKind of(PolicyEvent event) {
        for (EventKind kind : ALL) {
            if (kind.type.isInstance(event)) {
                return kind;
            }
        }
        throw new IllegalStateException(event.type() + " has no EventKind");
    }

    /** The terms that an event carries, if it has any. */
    public static @Nullable PolicyDocument termsIn(PolicyEvent event) {
        return switch (of(event)) {
            case ISSUED -> ((PolicyEvent.Issued) event).policy();
            case AMENDED -> ((PolicyEvent.Amended) event).policy();
            case LIFE_DIED, TERMINATED, REINSTATED, RETRACTED, PRODUCT_CORRECTED -> null;
        };
    }

    Class<? extends PolicyEvent> type() {
        return type;
    }

    /** For an event that has come where only a dated change belongs. */
    static IllegalStateException notAChange(PolicyEvent event) {
        return new IllegalStateException(event.type() + " is not a death, a termination or a reinstatement");
    }
}
