package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.pricing.lifecycle.RejectionCode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An event that waits, with the rejection that was last published for it. */
record WaitingEvent(Arrival arrival, IntakeEvent.Rejected rejection) {

    static WaitingEvent of(IntakeEvent.Rejected rejection) {
        return new WaitingEvent(Arrival.of(rejection), rejection);
    }

    String policyId() {
        return Objects.requireNonNull(rejection.policyId());
    }

    /** Null if it waits for another event of its policy. */
    @Nullable
    String awaitedProduct() {
        return rejection.code().equals(RejectionCode.UNKNOWN_PRODUCT.name()) ? arrival.product() : null;
    }
}
