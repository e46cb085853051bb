package id.cadangan.pricing.intake;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.pricing.lifecycle.Decision;
import id.cadangan.pricing.lifecycle.LifeCycle;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides on events just as the intake would now, and stores nothing. */
@Singleton
public class TrialIntake {

    private final Database database;

    private final Valuers valuers;
    private final StoredPolicies policies;
    private final WaitingEvents waiting;

    /**
     * What some events would do.
     *
     * @param before the records of their policies, by id
     * @param changed the records that would move, as they would be
     * @param rejections of those events that would end rejected or waiting
     * @param duplicates how many of them the book has already, or has retracted
     * @param woken how many events that now wait or stand by would be applied too
     * @param dropped how many of those would be taken back
     */
    public record Outcome(
            Map<String, PolicyRecord> before,
            List<PolicyRecord> changed,
            List<IntakeEvent.Rejected> rejections,
            long duplicates,
            long woken,
            long dropped) {}

    TrialIntake(Database database, Valuers valuers, StoredPolicies policies, WaitingEvents waiting) {
        this.database = database;

        this.valuers = valuers;
        this.policies = policies;
        this.waiting = waiting;
    }

    /** @throws TooMuchAtOnceException if their policies are too large together */
    public Outcome of(List<PolicyEvent> events, Catalog catalog) {
        Set<String> policyIds = events.stream().map(PolicyEvent::policyId).collect(Collectors.toSet());
        Map<String, PolicyRecord> stored = new HashMap<>();
        List<WaitingEvent> kept = database.inSnapshot(() -> {
            policies.preferIndexes();
            stored.putAll(policies.records(policyIds));
            return waiting.of(policyIds);
        });
        IntakeBatch batch = valuers.with(valuer -> {
            IntakeBatch started = new IntakeBatch(new LifeCycle(catalog, valuer), stored, kept);
            IntStream.range(0, events.size())
                    .forEach(number -> started.take(Arrival.tried(events.get(number), number)));
            return started;
        });
        Map<Origin, DecidedEvent> last = new LinkedHashMap<>();
        batch.decidedEvents().forEach(decided -> last.put(decided.origin(), decided));
        Map<Boolean, List<DecidedEvent>> byTried = last.values().stream()
                .collect(Collectors.partitioningBy(decided -> decided.origin().partition() < 0));
        List<DecidedEvent> tried = Objects.requireNonNull(byTried.get(true));
        List<DecidedEvent> others = Objects.requireNonNull(byTried.get(false));
        return new Outcome(
                stored,
                List.copyOf(batch.changed()),
                tried.stream()
                        .flatMap(decided -> Stream.ofNullable(decided.rejection()))
                        .toList(),
                count(tried, Decision.Kind.DUPLICATE),
                count(others, Decision.Kind.APPLIED),
                count(others, Decision.Kind.DUPLICATE));
    }

    private static long count(List<DecidedEvent> decided, Decision.Kind kind) {
        return decided.stream()
                .filter(each -> each.decision() == kind && each.spent() == null)
                .count();
    }
}
