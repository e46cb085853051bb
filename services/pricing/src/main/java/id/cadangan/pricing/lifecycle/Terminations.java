package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.Reinstated;
import id.cadangan.contracts.documents.PolicyEvent.Terminated;
import id.cadangan.contracts.events.BookedPolicy.Termination;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns terminations and reinstatements, in any order, into the times that a policy is out of the book. */
public final class Terminations {

    private final List<PolicyEvent> events;
    private final List<PolicyEvent> retracted;

    Terminations(List<PolicyEvent> events, List<PolicyEvent> retracted) {
        this.events = events;
        this.retracted = retracted;
    }

    /**
     * What it takes for a termination or a reinstatement to tell at the end of its day. Its day may have one of the other
     * kind, or the same one already, so this can be further attempts. Empty if the policy stands so anyway.
     */
    public List<PolicyEvent> toTakeEffect(PolicyEvent event, LocalDate day) {
        List<PolicyEvent> all = new ArrayList<>(events);
        while (new Terminations(all, retracted).isOutAt(day) != (event instanceof Terminated)) {
            all.add(PolicyRecord.firstAttemptBeyond(
                    Stream.concat(all.stream(), retracted.stream()).toList(), event));
        }
        return List.copyOf(all.subList(events.size(), all.size()));
    }

    /** A termination that holds although its day has a reinstatement too. */
    public Optional<PolicyEvent> besideReinstatement() {
        return periods().stream()
                .filter(out -> !out.date().equals(out.reinstatedOn()))
                .flatMap(out -> reinstatements()
                        .filter(back -> back.date().equals(out.date()))
                        .<PolicyEvent>map(back -> new Terminated(back.policyId(), out.date(), out.reason(), null)))
                .findFirst();
    }

    /** How many reinstatements have no termination to end or take back. */
    public long idleReinstatements() {
        List<Termination> periods = periods();
        return reinstatements()
                .filter(back -> periods.stream().noneMatch(out -> back.date().equals(out.reinstatedOn())))
                .filter(back -> events.stream()
                        .noneMatch(event -> event instanceof Terminated ending
                                && ending.date().equals(back.date())))
                .count();
    }

    /**
     * Goes through the days in order. A reinstatement takes back one termination of its own day, in the order of the
     * reasons, and otherwise ends the time out of the book. Of the terminations left on a day, the last counts.
     */
    List<Termination> periods() {
        if (events.isEmpty()) {
            return List.of();
        }
        Map<LocalDate, Day> days = new TreeMap<>();
        for (PolicyEvent event : events) {
            switch (EventKind.of(event)) {
                case TERMINATED -> {
                    Terminated ending = (Terminated) event;
                    days.computeIfAbsent(ending.date(), date -> new Day())
                            .reasons
                            .add(ending.reason());
                }
                case REINSTATED ->
                    days.computeIfAbsent(((Reinstated) event).date(), date -> new Day()).reinstatements++;
                case ISSUED, AMENDED, LIFE_DIED, RETRACTED, PRODUCT_CORRECTED -> {}
            }
        }
        List<Termination> periods = new ArrayList<>();
        Termination open = null;
        for (Map.Entry<LocalDate, Day> entry : days.entrySet()) {
            LocalDate date = entry.getKey();
            List<Terminated.Reason> reasons = entry.getValue().reasons;
            int holding = reasons.size() - entry.getValue().reinstatements;
            if (open == null && holding > 0) {
                open = new Termination(date, Collections.max(reasons), null);
            } else if (open == null && !reasons.isEmpty()) {
                periods.add(new Termination(date, Collections.max(reasons), date));
            } else if (open != null && holding < 0) {
                periods.add(new Termination(open.date(), open.reason(), date));
                open = null;
            }
        }
        if (open != null) {
            periods.add(open);
        }
        return periods;
    }

    private boolean isOutAt(LocalDate day) {
        return periods().stream().anyMatch(out -> out.covers(day));
    }

    private Stream<Reinstated> reinstatements() {
        return events.stream().filter(Reinstated.class::isInstance).map(Reinstated.class::cast);
    }

    private static final class Day {
        private final List<Terminated.Reason> reasons = new ArrayList<>();
        private int reinstatements;
    }
}
