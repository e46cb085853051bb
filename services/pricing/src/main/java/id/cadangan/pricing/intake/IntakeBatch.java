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
import id.cadangan.valuation.book.SameEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The work of one intake transaction, in memory: it takes records and collects what must be stored and published. */
final class IntakeBatch {
    /** Events that may wait for one policy. */
    static final int MOST_WAITING = 1200;

    /** Their bytes, together. */
    static final int MOST_WAITING_BYTES = 1 << 20;

    /** Events that may stand by for one policy. A further contradiction is rejected and not kept. */
    static final int MOST_STANDING_BY = 16;

    private static final Logger LOG = Logger.getLogger(IntakeBatch.class);

    private final LifeCycle lifeCycle;
    private final Map<String, PolicyRecord> stored;
    private final Map<String, Map<String, WaitingEvent>> keptByPolicy = new HashMap<>();
    private final Map<String, PolicyRecord> changed = new LinkedHashMap<>();
    private final Map<String, WaitingEvent> nowWaiting = new LinkedHashMap<>();
    private final Set<String> noLongerWaiting = new HashSet<>();
    private final List<LedgerEvent.Entry> entries = new ArrayList<>();
    private final List<DecidedEvent> decidedEvents = new ArrayList<>();

    /** Starts from the records and the waiting events of every policy that it will meet, and tries those events first. */
    IntakeBatch(LifeCycle lifeCycle, Map<String, PolicyRecord> stored, List<WaitingEvent> alreadyWaiting) {
        this.lifeCycle = lifeCycle;
        this.stored = stored;
        alreadyWaiting.forEach(
                event -> keptFor(event.policyId()).put(event.rejection().id(), event));
        keptByPolicy.values().forEach(this::retry);
    }

    void take(Arrival arrival) {
        // The platform sends a product's corrections again after a restart, and one that waits is enough.
        Decision decision = arrival.event() instanceof PolicyEvent.ProductCorrected again && isKept(again)
                ? new Decision.Duplicate()
                : decide(arrival);
        if (decision instanceof Rejected rejected && rejected.code().waits() && isFull(arrival)) {
            decision = new Rejected(
                    RejectionCode.TOO_MANY_EVENTS,
                    "",
                    "the policy has all the waiting events that it may have: " + MOST_WAITING + ", or "
                            + MOST_WAITING_BYTES + " bytes");
        }
        record(arrival, decision, false);
        Map<String, WaitingEvent> kept = keptByPolicy.get(arrival.policyId());
        if (kept != null
                && (decision instanceof Applied
                        || kept.values().stream()
                                .anyMatch(event ->
                                        !event.spent() && event.target().isPresent()))) {
            retry(kept);
        }
    }

    /** How many more policies the book has than before. */
    int newPolicies() {
        return LedgerCount.newPolicies(stored, changed.values());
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

    /** Goes through the kept events of one policy until none of them moves. */
    private void retry(Map<String, WaitingEvent> kept) {
        int before;
        do {
            before = decidedEvents.size();
            List.copyOf(kept.values()).stream().filter(event -> !event.spent()).forEach(this::retry);
        } while (decidedEvents.size() > before);
    }

    private void retry(WaitingEvent event) {
        Decision decision = decide(event.arrival());
        if (decision instanceof Rejected rejected
                && rejected.code().name().equals(event.rejection().code())) {
            if (event.target().filter(this::isKept).isPresent()) {
                release(event);
                keep(new WaitingEvent(event.arrival(), event.rejection(), true));
                decidedEvents.add(new DecidedEvent(
                        event.arrival().origin(), Decision.Kind.DUPLICATE, true, null, event.rejection()));
            }
        } else {
            release(event);
            record(event.arrival(), decision, true);
        }
    }

    private boolean isKept(PolicyEvent event) {
        return kept(event.policyId())
                .map(other -> other.arrival().event())
                .anyMatch(other -> other != null && SameEvent.test(other, event));
    }

    /** Whether the event, or the one that it retracts, was taken back while it waited. */
    private boolean wasTakenBack(PolicyEvent event) {
        PolicyEvent wanted = event instanceof PolicyEvent.Retracted retraction ? retraction.event() : event;
        return keptByPolicy.containsKey(event.policyId())
                && kept(event.policyId())
                        .filter(WaitingEvent::spent)
                        .flatMap(spent -> spent.target().stream())
                        .anyMatch(target -> SameEvent.test(target, wanted));
    }

    private Decision decide(Arrival arrival) {
        PolicyEvent event = arrival.event();
        if (event == null) {
            return Objects.requireNonNull(arrival.fault());
        }
        if (wasTakenBack(event)) {
            return new Decision.Duplicate();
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

    private void record(Arrival arrival, Decision decision, boolean waited) {
        IntakeEvent.Rejected rejection = switch (decision.kind()) {
            case APPLIED -> {
                Applied applied = (Applied) decision;
                changed.put(applied.record().policyId(), applied.record());
                entries.add(applied.entry());
                yield null;
            }
            case DUPLICATE -> null;
            case REJECTED ->
                arrival.rejectedAs(
                        (Rejected) decision,
                        kept(arrival.policyId())
                                        .filter(event -> event.rejection().standsBy())
                                        .count()
                                < MOST_STANDING_BY);
        };
        decidedEvents.add(new DecidedEvent(arrival.origin(), decision.kind(), waited, rejection, null));
        if (rejection != null && WaitingEvent.isKept(rejection)) {
            keep(new WaitingEvent(arrival, rejection, false));
        }
    }

    private void keep(WaitingEvent event) {
        nowWaiting.put(event.rejection().id(), event);
        keptFor(event.policyId()).put(event.rejection().id(), event);
    }

    private void release(WaitingEvent event) {
        String id = event.rejection().id();
        nowWaiting.remove(id);
        noLongerWaiting.add(id);
        keptFor(event.policyId()).remove(id);
    }

    private Map<String, WaitingEvent> keptFor(String policyId) {
        return keptByPolicy.computeIfAbsent(policyId, id -> new LinkedHashMap<>());
    }

    private Stream<WaitingEvent> kept(@Nullable String policyId) {
        return Stream.ofNullable(keptByPolicy.get(policyId)).flatMap(events -> events.values().stream());
    }

    private boolean isFull(Arrival arrival) {
        IntSummaryStatistics sizes = kept(arrival.policyId())
                .filter(event -> event.rejection().waiting())
                .mapToInt(event -> event.arrival().size())
                .summaryStatistics();
        return sizes.getCount() >= MOST_WAITING || sizes.getSum() + arrival.size() > MOST_WAITING_BYTES;
    }
}
