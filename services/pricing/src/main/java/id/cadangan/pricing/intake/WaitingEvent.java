package id.cadangan.pricing.intake;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.pricing.lifecycle.RejectionCode;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An event that is kept outside the ledger, with the rejection that was last published for it. It waits, or stands by.
 *
 * @param spent whether it is a retraction that took back another such event, and stays only so that a repeat is known
 */
record WaitingEvent(Arrival arrival, IntakeEvent.Rejected rejection, boolean spent) {

    static WaitingEvent of(IntakeEvent.Rejected rejection, boolean spent) {
        return new WaitingEvent(Arrival.of(rejection), rejection, spent);
    }

    static boolean isKept(IntakeEvent.Rejected rejection) {
        return rejection.waiting() || rejection.standsBy();
    }

    String policyId() {
        return Objects.requireNonNull(rejection.policyId());
    }

    /** The event that it would take back, if it is a retraction. */
    Optional<PolicyEvent> target() {
        return arrival.event() instanceof PolicyEvent.Retracted retraction
                ? Optional.of(retraction.event())
                : Optional.empty();
    }

    /** Null if it waits for another event of its policy. */
    @Nullable
    String awaitedProduct() {
        return rejection.code().equals(RejectionCode.UNKNOWN_PRODUCT.name()) ? arrival.product() : null;
    }
}
