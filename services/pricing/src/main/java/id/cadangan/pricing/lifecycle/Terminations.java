package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.Reinstated;
import id.cadangan.contracts.documents.PolicyEvent.Terminated;
import id.cadangan.contracts.events.BookedPolicy.Termination;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Turns terminations and reinstatements, in any order, into the times that a policy is out of the book. */
final class Terminations {
    private Terminations() {}

    /**
     * Goes through the days in order. A day with both kinds leaves the policy as the day found it: in force, as when a
     * termination is taken back, or out, as when it is reinstated only to be surrendered.
     */
    static List<Termination> of(List<PolicyEvent> events) {
        if (events.isEmpty()) {
            return List.of();
        }
        Map<LocalDate, Terminated.Reason> terminated = new HashMap<>();
        Set<LocalDate> reinstated = new HashSet<>();
        for (PolicyEvent event : events) {
            switch (EventKind.of(event)) {
                case TERMINATED -> {
                    Terminated ending = (Terminated) event;
                    terminated.merge(
                            ending.date(), ending.reason(), (one, other) -> Collections.max(List.of(one, other)));
                }
                case REINSTATED -> reinstated.add(((Reinstated) event).date());
                case ISSUED, AMENDED, LIFE_DIED -> {}
            }
        }
        Set<LocalDate> days = new TreeSet<>(terminated.keySet());
        days.addAll(reinstated);
        List<Termination> periods = new ArrayList<>();
        Termination open = null;
        for (LocalDate day : days) {
            Terminated.Reason reason = terminated.get(day);
            if (open != null && reinstated.contains(day)) {
                periods.add(new Termination(open.date(), open.reason(), day));
                open = reason == null ? null : new Termination(day, reason, null);
            } else if (open == null && reason != null && reinstated.contains(day)) {
                periods.add(new Termination(day, reason, day));
            } else if (open == null && reason != null) {
                open = new Termination(day, reason, null);
            }
        }
        if (open != null) {
            periods.add(open);
        }
        return periods;
    }
}
