package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.pricing.lifecycle.Decision;
import org.jspecify.annotations.Nullable;

/**
 * One record of the policy events, and the decision on it.
 *
 * @param waited whether it was decided on before, as a rejection that waits
 * @param rejection if it was rejected
 */
public record DecidedEvent(
        Origin origin, Decision.Kind decision, boolean waited, IntakeEvent.@Nullable Rejected rejection) {}
