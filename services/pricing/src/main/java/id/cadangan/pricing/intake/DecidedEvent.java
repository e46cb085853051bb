package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.pricing.lifecycle.Decision;
import org.jspecify.annotations.Nullable;

/**
 * One record of the policy events, and the decision on it.
 *
 * @param waited whether it was decided on before, as a rejection that was kept
 * @param rejection if it was rejected
 * @param spent its earlier rejection, if it is a retraction that has taken back a waiting event
 */
public record DecidedEvent(
        Origin origin,
        Decision.Kind decision,
        boolean waited,
        IntakeEvent.@Nullable Rejected rejection,
        IntakeEvent.@Nullable Rejected spent) {}
