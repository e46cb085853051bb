package id.cadangan.pricing.intake;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.pricing.lifecycle.Decision;
import id.cadangan.pricing.lifecycle.Decision.Applied;
import id.cadangan.pricing.lifecycle.Decision.Rejected;
import id.cadangan.pricing.lifecycle.LifeCycle;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.pricing.lifecycle.RejectionCode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The work of one intake transaction, in memory: it takes records and collects what must be stored and published. */
final class IntakeBatch {
    /** Events that may wait for one policy. */
    static final int MOST_WAITING = 1200;

    /** Their bytes, together. */
    static final int MOST_WAITING_BYTES = 1 << 20;

    private static final Logger LOG = Logger.getLogger(IntakeBatch.class);

    private final LifeCycle lifeCycle;
    private final Map<String, PolicyRecord> stored;
    private final Map<String, List<WaitingEvent>> waiting = new HashMap<>();
    private final Map<String, PolicyRecord> changed = new LinkedHashMap<>();
    private final Map<String, WaitingEvent> nowWaiting = new LinkedHashMap<>();
    private final Set<String> noLongerWaiting = new HashSet<>();
    private final List<LedgerEvent.Entry> entries = new ArrayList<>();
    private final List<DecidedEvent> decidedEvents = new ArrayList<>();

    /** Starts from the records and the waiting events of every policy that it will meet, and tries those events first. */
    IntakeBatch(LifeCycle lifeCycle, Map<String, PolicyRecord> stored, List<WaitingEvent> alreadyWaiting) {
        this.lifeCycle = lifeCycle;
        this.stored = stored;
        alreadyWaiting.forEach(event -> waiting.computeIfAbsent(event.policyId(), id -> new ArrayList<>())
                .add(event));
        waiting.values().forEach(this::retry);
    }

    void take(Arrival arrival) {
        Decision decision = decide(arrival);
        List<WaitingEvent> others = waiting.get(arrival.policyId());
        if (others != null
                && decision instanceof Rejected rejected
                && rejected.code().waits()
                && isFull(others, arrival)) {
            decision = new Rejected(
                    RejectionCode.TOO_MANY_EVENTS,
                    "",
                    "the policy has all the waiting events that it may have: " + MOST_WAITING + ", or "
                            + MOST_WAITING_BYTES + " bytes");
        }
        WaitingEvent waits = record(arrival, decision, false);
        if (waits != null) {
            waiting.computeIfAbsent(waits.policyId(), id -> new ArrayList<>()).add(waits);
        } else if (others != null && decision instanceof Applied) {
            retry(others);
        }
    }

    /** The records that have moved. */
    Collection<PolicyRecord> changed() {
        return changed.values();
    }

    /** Events that have begun to wait, or that wait for something else than before. */
    Collection<WaitingEvent> nowWaiting() {
        return nowWaiting.values();
    }

    /** The ids of events that no longer wait as they did. */
    Set<String> noLongerWaiting() {
        return noLongerWaiting;
    }

    List<LedgerEvent.Entry> entries() {
        return entries;
    }

    List<DecidedEvent> decidedEvents() {
        return decidedEvents;
    }

    /** Goes through the waiting events of one policy until none of them moves it. */
    private void retry(List<WaitingEvent> events) {
        int before;
        do {
            before = entries.size();
            List<WaitingEvent> due = List.copyOf(events);
            events.clear();
            for (WaitingEvent event : due) {
                WaitingEvent left = retry(event);
                if (left != null) {
                    events.add(left);
                }
            }
        } while (entries.size() > before);
    }

    private @Nullable WaitingEvent retry(WaitingEvent event) {
        Decision decision = decide(event.arrival());
        if (decision instanceof Rejected rejected
                && rejected.code().name().equals(event.rejection().code())) {
            return event;
        }
        nowWaiting.remove(event.rejection().id());
        noLongerWaiting.add(event.rejection().id());
        return record(event.arrival(), decision, true);
    }

    private Decision decide(Arrival arrival) {
        PolicyEvent event = arrival.event();
        if (event == null) {
            return Objects.requireNonNull(arrival.fault());
        }
        try {
            return lifeCycle.decide(
                    changed.getOrDefault(event.policyId(), stored.get(event.policyId())), event, arrival.origin());
        } catch (ArithmeticException | IllegalArgumentException | IndexOutOfBoundsException e) {
            // These come from the terms and would come again for ever; a passing fault is none of them.
            LOG.errorf(e, "Pricing failed on the policy event %s", Arrival.idOf(arrival.origin()));
            return new Rejected(
                    RejectionCode.CANNOT_PRICE,
                    "policy",
                    "could not be priced; the log of the pricing service has the cause");
        }
    }

    /** Gives the event back if it has to wait. */
    private @Nullable WaitingEvent record(Arrival arrival, Decision decision, boolean waited) {
        IntakeEvent.Rejected rejection = switch (decision.kind()) {
            case APPLIED -> {
                Applied applied = (Applied) decision;
                changed.put(applied.record().policyId(), applied.record());
                entries.add(applied.entry());
                yield null;
            }
            case DUPLICATE -> null;
            case REJECTED -> arrival.rejectedAs((Rejected) decision);
        };
        decidedEvents.add(new DecidedEvent(arrival.origin(), decision.kind(), waited, rejection));
        if (rejection == null) {
            return null;
        }
        if (rejection.waiting()) {
            nowWaiting.put(rejection.id(), new WaitingEvent(arrival, rejection));
        }
        return nowWaiting.get(rejection.id());
    }

    private static boolean isFull(List<WaitingEvent> others, Arrival arrival) {
        return others.size() >= MOST_WAITING
                || others.stream().mapToInt(other -> other.arrival().size()).sum() + arrival.size()
                        > MOST_WAITING_BYTES;
    }
}
