package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.Reinstated;
import id.cadangan.contracts.documents.PolicyEvent.Terminated;
import id.cadangan.contracts.events.BookedPolicy.Termination;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Turns terminations and reinstatements, in any order, into the times that a policy is out of the book. */
final class Terminations {
    private Terminations() {}

    /**
     * Goes through the days in order. A reinstatement takes back the first termination of its own day, in the order of
     * the reasons, and otherwise ends the time out of the book. Of the terminations left on a day, the last counts.
     */
    static List<Termination> of(List<PolicyEvent> events) {
        if (events.isEmpty()) {
            return List.of();
        }
        Map<LocalDate, NavigableSet<Terminated.Reason>> terminated = new HashMap<>();
        Set<LocalDate> reinstated = new HashSet<>();
        for (PolicyEvent event : events) {
            switch (EventKind.of(event)) {
                case TERMINATED -> {
                    Terminated ending = (Terminated) event;
                    terminated
                            .computeIfAbsent(ending.date(), day -> new TreeSet<>())
                            .add(ending.reason());
                }
                case REINSTATED -> reinstated.add(((Reinstated) event).date());
                case ISSUED, AMENDED, LIFE_DIED, RETRACTED, PRODUCT_CORRECTED -> {}
            }
        }
        Set<LocalDate> days = new TreeSet<>(terminated.keySet());
        days.addAll(reinstated);
        List<Termination> periods = new ArrayList<>();
        Termination open = null;
        for (LocalDate day : days) {
            NavigableSet<Terminated.Reason> reasons = terminated.getOrDefault(day, new TreeSet<>());
            Terminated.Reason takenBack = reinstated.contains(day) ? reasons.pollFirst() : null;
            if (open == null && !reasons.isEmpty()) {
                open = new Termination(day, reasons.last(), null);
            } else if (open == null && takenBack != null) {
                periods.add(new Termination(day, takenBack, day));
            } else if (open != null && takenBack == null && reinstated.contains(day)) {
                periods.add(new Termination(open.date(), open.reason(), day));
                open = null;
            }
        }
        if (open != null) {
            periods.add(open);
        }
        return periods;
    }
}
