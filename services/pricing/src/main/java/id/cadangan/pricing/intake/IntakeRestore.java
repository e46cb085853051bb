package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.TopicReader;
import id.cadangan.service.log.UnhandledCaseException;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.outbox.TopicRegister;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Checkpoints;
import id.cadangan.service.work.Preparation;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Fills the schema anew: the policies from the ledger, and from the rejections what waits and how far intake had got. */
@Singleton
class IntakeRestore implements Preparation {
    private static final Comparator<IntakeEvent.Counted> AS_READ =
            Comparator.comparingInt(IntakeRestore::generationOf).thenComparingLong(IntakeEvent.Counted::until);

    private final TopicReader reader;
    private final Topics topics;
    private final TopicRegister register;
    private final Checkpoints checkpoints;
    private final Intake intake;
    private final LedgerCount ledgerCount;
    private final Database database;
    private final Outbox outbox;
    private final StoredPolicies policies;
    private final WaitingEvents waiting;
    private final IntakeCounts counts;
    private final WaitingEventRetries retries;
    private final Event<LedgerImports> imports;

    IntakeRestore(
            TopicReader reader,
            Topics topics,
            TopicRegister register,
            Checkpoints checkpoints,
            Intake intake,
            LedgerCount ledgerCount,
            Database database,
            Outbox outbox,
            StoredPolicies policies,
            WaitingEvents waiting,
            IntakeCounts counts,
            WaitingEventRetries retries,
            Event<LedgerImports> imports) {
        this.imports = imports;
        this.reader = reader;
        this.topics = topics;
        this.register = register;
        this.checkpoints = checkpoints;
        this.intake = intake;
        this.ledgerCount = ledgerCount;
        this.database = database;
        this.outbox = outbox;
        this.policies = policies;
        this.waiting = waiting;
        this.counts = counts;
        this.retries = retries;
    }

    @Override
    public void restore() {
        // What the schema holds may be the only copy of what a topic has lost.
        reader.requireWhole(Topic.LEDGER);
        reader.requireWhole(Topic.REJECTIONS);
        // An attempt that was cut short may have applied waiting events, which must be read back like any others.
        outbox.flush();
        database.update("truncate policy, waiting_event, intake_count, uncounted_event");
        ledgerCount.set(0, 0);
        Map<Integer, IntakeEvent.Counted> counted = new HashMap<>();
        Set<String> appliedLate = new HashSet<>();
        reader.readAll(
                Topic.REJECTIONS, records -> database.transact(() -> restoreRejections(records, counted, appliedLate)));
        counted.values().forEach(last -> {
            counts.add(last);
            checkpoints.resumeAt(Topic.POLICY_EVENTS, generationOf(last), last.partition(), last.until());
        });
        // The lost schema may have published only part of its last batch. Intake will decide on those records again.
        int generation = topics.generation(Topic.POLICY_EVENTS);
        Map<Integer, Long> resumed = checkpoints.stored(Topic.POLICY_EVENTS);
        waiting.removeFrom(generation, resumed);
        Predicate<Origin> comesAgain = origin -> Objects.requireNonNullElse(origin.generation(), 0) == generation
                && origin.offset() >= resumed.getOrDefault(origin.partition(), 0L);
        LedgerImports found = new LedgerImports();
        reader.readAll(
                Topic.LEDGER,
                records -> TooMuchAtOnceException.inParts(
                        entriesIn(records),
                        part -> database.transact(() -> {
                            restorePolicies(part).forEach(found::add);
                            counts.expectAgain(part.stream()
                                    .map(LedgerEvent.Entry::origin)
                                    .filter(comesAgain)
                                    .toList());
                        })));

        imports.fire(found);
        long applied = counted.values().stream()
                        .mapToLong(IntakeEvent.Counted::applied)
                        .sum()
                + appliedLate.size();
        long lost = applied - Objects.requireNonNull(ledgerCount.count().entries());
        if (lost > 0) {
            // The services would agree on the shorter ledger, so their counts cannot show this. It is read again
            // instead.
            counts.add(new IntakeEvent.Counted(counted.keySet().iterator().next(), 0, -lost, 0, 0));
            register.recordLoss(
                    Topic.POLICY_EVENTS,
                    generation,
                    Topic.LEDGER.topicName() + " lacks " + lost + " events that were applied from "
                            + Topic.POLICY_EVENTS.topicName() + ".");
        }
        retries.all();
    }

    @Override
    public void prepare() {
        if (ledgerCount.isMissing()) {
            database.transact(() -> {
                intake.lock(IntStream.range(0, topics.partitions(Topic.LEDGER)));
                ledgerCount.recount();
            });
        }
    }

    private static int generationOf(IntakeEvent.Counted counts) {
        return Objects.requireNonNullElse(counts.generation(), 0);
    }

    private void restoreRejections(
            List<Delivery> records, Map<Integer, IntakeEvent.Counted> counted, Set<String> appliedLate) {
        Set<String> outdated = new HashSet<>();
        Map<String, WaitingEvent> stillWaiting = new HashMap<>();
        for (Delivery record : records) {
            PlatformEvent event = record.event();
            if (event instanceof IntakeEvent.Counted latest) {
                counted.merge(latest.partition(), latest, BinaryOperator.maxBy(AS_READ));
            } else if (event instanceof IntakeEvent.Rejected rejection) {
                outdated.add(rejection.id());
                stillWaiting.compute(
                        rejection.id(),
                        (id, before) -> WaitingEvent.isKept(rejection) ? WaitingEvent.of(rejection, false) : null);
            } else if (event instanceof IntakeEvent.Resolved resolved) {
                outdated.add(resolved.id());
                stillWaiting.compute(
                        resolved.id(),
                        (id, before) -> resolved.spent() == null ? null : WaitingEvent.of(resolved.spent(), true));
                if (!resolved.duplicate()) {
                    appliedLate.add(resolved.id());
                }
            } else if (event instanceof IntakeEvent) {
                throw new UnhandledCaseException(event);
            }
        }
        policies.preferIndexes();
        waiting.replace(outdated, stillWaiting.values());
    }

    /** Gives the entries that were no repeats. */
    private List<LedgerEvent.Entry> restorePolicies(List<LedgerEvent.Entry> entries) {
        policies.preferIndexes();
        Map<String, PolicyRecord> stored = policies.records(
                entries.stream().map(entry -> entry.booked().policyId()).toList());
        Map<String, PolicyRecord> changed = new LinkedHashMap<>();
        List<LedgerEvent.Entry> firstSeen = new ArrayList<>();
        for (LedgerEvent.Entry entry : entries) {
            String policyId = entry.booked().policyId();
            PolicyRecord before = changed.getOrDefault(policyId, stored.get(policyId));
            PolicyRecord after = PolicyRecord.replay(before, entry);
            if (!after.equals(before)) {
                changed.put(policyId, after);
                firstSeen.add(entry);
            }
        }
        policies.save(changed.values(), stored.keySet());
        ledgerCount.add(LedgerCount.newPolicies(stored, changed.values()), firstSeen.size());
        return firstSeen;
    }

    private static List<LedgerEvent.Entry> entriesIn(List<Delivery> records) {
        return records.stream()
                .map(Delivery::event)
                .filter(LedgerEvent.Entry.class::isInstance)
                .map(LedgerEvent.Entry.class::cast)
                .toList();
    }
}
