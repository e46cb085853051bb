package id.cadangan.pricing.previews;

import id.cadangan.contracts.answers.Preview;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.pricing.intake.TrialIntake;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Adds up what events would do to the book, a batch at a time. */
public final class Trial {

    /** Trying an event may mean pricing it, so past this many their policies are only counted. */
    static final int MOST_TRIED = 50_000;

    /** Followed by their number. */
    public static final String EARLIER_EVENTS_WARNING =
            "Policies that would be issued again, and whose earlier amendments, deaths or terminations would count again: ";

    private static final int SHOWN = 100;
    private static final int EVENTS_PER_TURN = 1000;

    private final Function<List<PolicyEvent>, TrialIntake.Outcome> intake;
    private final BeforeAndAfter examples;
    private final boolean showsPolicies;
    private final LongStream.Builder changedIds = LongStream.builder();
    private final List<Preview.Example> shown = new ArrayList<>();
    private final List<Preview.Refusal> refusals = new ArrayList<>();
    private final Map<Remark, Long> remarks = new EnumMap<>(Remark.class);
    private final List<PolicyEvent> pending = new ArrayList<>();
    private long tried;
    private long refused;

    private enum Remark {
        DUPLICATES("Events that would change nothing, because the book has them already or they were retracted: "),
        WITHOUT_EFFECT("Policies on which the events would be recorded, but would have no effect: "),
        LATER_TERMS(
                "Policies that have been amended since, and would keep those terms, with any mistake that they repeat: "),
        IDLE_EVENTS(
                "Policies that would leave the book although they have other events, which would count again after a new issue: "),
        EARLIER_EVENTS(EARLIER_EVENTS_WARNING),
        IDLE_REINSTATEMENTS(
                "Policies that would be left with a reinstatement but no termination. Retract it too, or it will undo an earlier termination that is reported late: "),
        WOKEN("Events among the rejections that would be applied as a result: "),
        DROPPED("Events that would be taken off the rejections: "),
        FAILING("Policies among the examples that could then not be valued: "),
        NOT_TRIED("Events that were counted but not tried, as only the first " + MOST_TRIED + " are: ");

        private final String lead;

        Remark(String lead) {
            this.lead = lead;
        }
    }

    Trial(Function<List<PolicyEvent>, TrialIntake.Outcome> intake, BeforeAndAfter examples, boolean showsPolicies) {
        this.intake = intake;
        this.examples = examples;
        this.showsPolicies = showsPolicies;
    }

    /** Events are tried together only if they are given in one call, or follow each other. */
    public Trial add(List<? extends PolicyEvent> events) {
        if (pending.size() >= EVENTS_PER_TURN
                && !events.isEmpty()
                && !events.get(0)
                        .policyId()
                        .equals(pending.get(pending.size() - 1).policyId())) {
            tryPending();
        }
        pending.addAll(events);
        return this;
    }

    /** Ends the trial. */
    public Preview result(List<String> warnings) {
        tryPending();
        List<String> all = new ArrayList<>(warnings);
        remarks.forEach((remark, count) -> all.add(remark.lead + count + "."));
        return new Preview(
                changedIds.build().sorted().distinct().count(),
                examples.rules().valuationDate(),
                showsPolicies ? shown : List.of(),
                refused,
                refusals,
                all);
    }

    private void tryPending() {
        if (tried >= MOST_TRIED) {
            pending.forEach(event -> changedIds.add(digest(event.policyId())));
            remark(Remark.NOT_TRIED, pending.size());
        } else if (!pending.isEmpty()) {
            Map<String, List<PolicyEvent>> byPolicy = pending.stream()
                    .collect(Collectors.groupingBy(PolicyEvent::policyId, LinkedHashMap::new, Collectors.toList()));
            TooMuchAtOnceException.inParts(
                    List.copyOf(byPolicy.values()),
                    part -> take(
                            intake.apply(part.stream().flatMap(List::stream).toList()), byPolicy));
            tried += pending.size();
        }
        pending.clear();
    }

    private void take(TrialIntake.Outcome outcome, Map<String, List<PolicyEvent>> byPolicy) {
        for (PolicyRecord record : outcome.changed()) {
            compare(
                    outcome.before().get(record.policyId()),
                    record,
                    byPolicy.getOrDefault(record.policyId(), List.of()));
        }
        for (IntakeEvent.Rejected rejection : outcome.rejections()) {
            if (refused++ < SHOWN) {
                refusals.add(new Preview.Refusal(
                        Objects.requireNonNull(rejection.policyId()),
                        rejection.code(),
                        rejection.message().replace("; the event waits ", "; the event would wait ")));
            }
        }
        remark(Remark.DUPLICATES, outcome.duplicates());
        remark(Remark.WOKEN, outcome.woken());
        remark(Remark.DROPPED, outcome.dropped());
    }

    private void compare(@Nullable PolicyRecord stored, PolicyRecord record, List<PolicyEvent> events) {
        BookedPolicy before = stored != null && stored.isIssued() ? stored.booked() : null;
        BookedPolicy after = record.isIssued() ? record.booked() : null;
        if (after == null && before != null && record.hasEvents()) {
            remark(Remark.IDLE_EVENTS, 1);
        }
        if (stored != null && before == null && after != null && stored.hasEvents()) {
            remark(Remark.EARLIER_EVENTS, 1);
        }
        if (stored != null
                && record.terminations().idleReinstatements()
                        > stored.terminations().idleReinstatements()) {
            remark(Remark.IDLE_REINSTATEMENTS, 1);
        }
        if (after != null && events.stream().anyMatch(event -> retractsTermsBelow(event, after.revision()))) {
            remark(Remark.LATER_TERMS, 1);
        }
        if (!BeforeAndAfter.differ(before, after)) {
            remark(Remark.WITHOUT_EFFECT, 1);
            return;
        }
        changedIds.add(digest(record.policyId()));
        if (shown.size() < SHOWN) {
            Preview.Example example = examples.of(record.policyId(), before, after);
            shown.add(example);
            remark(Remark.FAILING, example.after() != null && example.after().status() == PolicyStatus.FAILED ? 1 : 0);
        }
    }

    private static boolean retractsTermsBelow(PolicyEvent event, int revision) {
        return event instanceof PolicyEvent.Retracted retraction
                && retraction.event() instanceof PolicyEvent.Amended amended
                && amended.revision() < revision;
    }

    private void remark(Remark remark, long count) {
        if (count > 0) {
            remarks.merge(remark, count, Long::sum);
        }
    }

    /** Eight bytes for each policy, so that millions can be counted once each. */
    private static long digest(String policyId) {
        return UUID.nameUUIDFromBytes(policyId.getBytes(StandardCharsets.UTF_8)).getMostSignificantBits();
    }
}
