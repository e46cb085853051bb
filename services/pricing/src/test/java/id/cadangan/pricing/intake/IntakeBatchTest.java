package id.cadangan.pricing.intake;

import static id.cadangan.pricing.lifecycle.Examples.POLICY_ID;
import static id.cadangan.pricing.lifecycle.Examples.amended;
import static id.cadangan.pricing.lifecycle.Examples.died;
import static id.cadangan.pricing.lifecycle.Examples.issued;
import static id.cadangan.pricing.lifecycle.Examples.reinstated;
import static id.cadangan.pricing.lifecycle.Examples.terminated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.Terminated.Reason;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.json.Json;
import id.cadangan.pricing.lifecycle.Decision;
import id.cadangan.pricing.lifecycle.Examples;
import id.cadangan.pricing.lifecycle.LifeCycle;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.pricing.lifecycle.PolicyRecordFormat;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.SameEvent;
import id.cadangan.valuation.catalog.Catalog;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class IntakeBatchTest {
    private static final int SEEDS = 300;
    private static final int ORDERS = 6;
    private static final List<String> TERMS = List.of(
            "'termYears': 25",
            "'termYears': 20",
            "'annualPremium': 3000000",
            "'annualPremium': 4000000",
            "'issueDate': '2022-06-01'",
            "'product': 'END-2'",
            "'product': 'UNKNOWN'",
            "'lives': [{'sex': 'MALE', 'age': 140}]",
            "'lives': [{'sex': 'MALE', 'age': 25, 'deathDate': '2023-01-01'}]",
            "'product': 'JOINT', 'lives': [{'sex': 'MALE', 'age': 25}, {'sex': 'FEMALE', 'birthDate': '1990-02-03'}]");

    private final Catalog catalog = Examples.catalog();
    private final LifeCycle lifeCycle = new LifeCycle(catalog, new PolicyValuer());

    @Test
    void endsOnTheSamePolicyInAnyOrderAndWithAnyRepeats() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            List<PolicyEvent> events = history(random);
            BookedPolicy expected = new Store().take(events).record().booked();
            for (int order = 0; order < ORDERS; order++) {
                Store store = takeShuffled(events, random);
                assertThat(store.record().booked()).as("seed %d", seed).isEqualTo(expected);
                assertThat(store.ledger)
                        .extracting(entry -> entry.booked().sequence())
                        .containsExactlyElementsOf(IntStream.rangeClosed(1, expected.sequence())
                                .boxed()
                                .toList());
            }
        }
    }

    @Test
    void withRetractionsAndDatesItEndsInAnyOrderAsIfTheMistakesHadNeverBeenMade() {
        int withdrawn = 0;
        int dated = 0;
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            Random random = new Random(seed);
            Mended mended = Mended.of(random);
            Optional<BookedPolicy> expected =
                    new Store().take(mended.rightOnes()).state();
            withdrawn += expected.isEmpty() ? 1 : 0;
            dated += expected.filter(booked -> !booked.earlier().isEmpty()).isPresent() ? 1 : 0;

            for (int order = 0; order < ORDERS; order++) {
                assertThat(takeShuffled(mended.all(), random).state())
                        .as("seed %d", seed)
                        .isEqualTo(expected);
            }
        }
        assertThat(List.of(withdrawn, dated))
                .allSatisfy(cases -> assertThat(cases).isGreaterThan(50));
    }

    @Test
    void aWaitingEventThatIsRetractedLeavesTheRejectionsAndStaysRetracted() {
        PolicyEvent early = issued("'product': 'LATER'");
        Store store = new Store().take(List.of(early)).take(List.of(Examples.retracted(early)));
        assertThat(store.waiting.values()).singleElement().matches(WaitingEvent::spent);
        Examples.addProduct(catalog, "LATER", 1, "SINGLE");

        assertThat(store.take(List.of(early)).ledger).isEmpty();
        assertThat(store.take(List.of(early.withAttempt(2))).ledger).hasSize(1);
    }

    @Test
    void accountsForEveryRecord() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Store store = takeShuffled(
                    seed % 2 == 0 ? history(random) : Mended.of(random).all(), random);

            Map<Origin, DecidedEvent> last = new HashMap<>();
            store.decidedEvents.forEach(decided ->
                    assertThat(last.put(decided.origin(), decided) != null).isEqualTo(decided.waited()));

            assertThat(last).hasSize(store.offset);
            assertThat(last.values())
                    .filteredOn(decided -> decided.decision() == Decision.Kind.APPLIED)
                    .hasSameSizeAs(store.ledger);
            assertThat(last.values().stream()
                            .map(DecidedEvent::rejection)
                            .filter(rejection -> rejection != null && WaitingEvent.isKept(rejection)))
                    .containsExactlyInAnyOrderElementsOf(store.waiting.values().stream()
                            .filter(kept -> !kept.spent())
                            .map(WaitingEvent::rejection)
                            .toList());
            assertThat(store.policies).isEqualTo(store.state().isPresent() ? 1 : 0);
        }
    }

    @Test
    void theLedgerRestoresTheSameRecordEvenWithEntriesSentTwice() {
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            Random random = new Random(seed);
            Store store = takeShuffled(
                    seed % 4 == 0 ? history(random) : Mended.of(random).all(), random);
            PolicyRecord restored = null;
            for (int i = 0; i < store.ledger.size(); i++) {
                restored = PolicyRecord.replay(restored, (LedgerEvent.Entry)
                        Json.readStored(Json.write(store.ledger.get(i)), PlatformEvent.class));
                restored = PolicyRecord.replay(restored, store.ledger.get(random.nextInt(i + 1)));
            }
            assertThat(restored == null ? null : PolicyRecordFormat.encode(restored))
                    .as("seed %d", seed)
                    .isEqualTo(store.stored);
        }
    }

    @Test
    void whatWaitedForAProductGoesBeforeWhatComesAfterIt() {
        Store store = new Store()
                .take(List.of(died(1, "2024-01-01"), issued("'product': 'LATER'"), reinstated("2024-01-01")));
        Examples.addProduct(catalog, "LATER", 1, "SINGLE");
        store.decidedEvents.clear();

        store.take(List.of(issued("'product': 'LATER'", "'termYears': 10")));

        assertThat(store.decidedEvents)
                .extracting(
                        decided -> decided.origin().offset(),
                        decided -> decided.rejection() == null
                                ? ""
                                : decided.rejection().code())
                .containsExactly(
                        tuple(1L, ""), tuple(2L, "NOT_TERMINATED"), tuple(0L, ""), tuple(3L, "CONFLICTING_ISSUE"));
    }

    @Test
    void boundsWhatWaitsForOnePolicy() {
        Store store = new Store().take(Collections.nCopies(IntakeBatch.MOST_WAITING + 1, died(1, "2024-01-01")));
        assertThat(store.decidedEvents.get(IntakeBatch.MOST_WAITING).rejection().code())
                .isEqualTo("TOO_MANY_EVENTS");

        store.take(List.of(issued()));
        assertThat(store.waiting).isEmpty();
        assertThat(store.ledger).hasSize(2);
    }

    @Test
    void aPassingFaultIsNoRejection() {
        Catalog behind = new Catalog(() -> {
            throw new LogUnavailableException("Kafka did not answer");
        });
        Examples.addProduct(behind, "END", 1, "SINGLE");
        IntakeBatch batch = new IntakeBatch(new LifeCycle(behind, new PolicyValuer()), Map.of(), List.of());

        assertThatThrownBy(() -> batch.take(arrival(issued(), 0))).isInstanceOf(LogUnavailableException.class);
        assertThat(batch.decidedEvents()).isEmpty();
    }

    private Store takeShuffled(List<PolicyEvent> events, Random random) {
        List<PolicyEvent> sent = new ArrayList<>(events);
        events.stream().filter(event -> random.nextInt(3) == 0).forEach(sent::add);
        Collections.shuffle(sent, random);
        Store store = new Store();
        for (int from = 0; from < sent.size(); ) {
            int to = Math.min(sent.size(), from + 1 + random.nextInt(5));
            store.take(sent.subList(from, to));
            from = to;
        }
        return store;
    }

    /** Few distinct terms and dates, so that events often meet. */
    private static List<PolicyEvent> history(Random random) {
        List<PolicyEvent> events = new ArrayList<>(List.of(issued(TERMS.get(random.nextInt(6)))));
        for (int revision = 1, count = random.nextInt(14); revision <= count; revision++) {
            String date = (2019 + random.nextInt(6)) + "-01-01";
            events.add(
                    switch (random.nextInt(5)) {
                        case 0 -> died(1 + random.nextInt(2), date);
                        case 1 -> terminated(date, Reason.values()[random.nextInt(Reason.values().length)]);
                        case 2 -> reinstated(date);
                        default ->
                            amended(revision, TERMS.get(random.nextInt(3)), TERMS.get(random.nextInt(TERMS.size())));
                    });
        }
        return events;
    }

    /** A history with dated amendments and with mistakes, some of which contradict the right events, and all of which are retracted. */
    private record Mended(List<PolicyEvent> rightOnes, List<PolicyEvent> all) {

        static Mended of(Random random) {
            List<PolicyEvent> right = new ArrayList<>(withDates(history(random), random));
            List<PolicyEvent> wrong = new ArrayList<>(withDates(history(random), random));
            if (random.nextInt(8) == 0) {
                wrong.add(right.remove(0));
            }
            right.replaceAll(event ->
                    wrong.stream().anyMatch(other -> SameEvent.test(other, event)) ? event.withAttempt(2) : event);
            List<PolicyEvent> all = new ArrayList<>(right);
            wrong.forEach(event -> all.addAll(List.of(event, Examples.retracted(event))));
            return new Mended(right, all);
        }

        private static List<PolicyEvent> withDates(List<PolicyEvent> events, Random random) {
            String group = "group-" + random.nextLong();
            return events.stream()
                    .map(event -> event instanceof PolicyEvent.Amended amended ? varied(amended, group, random) : event)
                    .toList();
        }

        private static PolicyEvent varied(PolicyEvent.Amended amended, String group, Random random) {
            LocalDate date = LocalDate.of(2023 + random.nextInt(4), 1, 1);
            return switch (random.nextInt(7)) {
                case 0 -> amended;
                case 5 -> amended.from(date).repeating(amended.revision() > 1 ? amended.revision() - 1 : null);
                case 6 -> amended.from(date).inGroup(group);
                case 1 -> amended.correcting();
                case 2 ->
                    new PolicyEvent.Amended(
                                    amended.policy().toBuilder().premiumYears(2).build(), amended.revision(), null)
                            .from(date);
                default -> amended.from(date);
            };
        }
    }

    private static Arrival arrival(PolicyEvent event, long offset) {
        return Arrival.of(new Delivery(new ConsumerRecord<>("events", 0, offset, null, Json.write(event))), 0);
    }

    /** Keeps between batches only what the database would. */
    private final class Store {
        private final Map<String, WaitingEvent> waiting = new LinkedHashMap<>();
        private final List<LedgerEvent.Entry> ledger = new ArrayList<>();
        private final List<DecidedEvent> decidedEvents = new ArrayList<>();
        private byte[] stored;
        private int offset;
        private int policies;

        Store take(List<PolicyEvent> events) {
            IntakeBatch batch = new IntakeBatch(
                    lifeCycle,
                    stored == null ? Map.of() : Map.of(POLICY_ID, record()),
                    waiting.values().stream()
                            .map(kept -> WaitingEvent.of(kept.rejection(), kept.spent()))
                            .toList());
            events.forEach(event -> batch.take(arrival(event, offset++)));
            batch.changed().forEach(record -> stored = PolicyRecordFormat.encode(record));
            waiting.keySet().removeAll(batch.noLongerWaiting());
            batch.nowWaiting()
                    .forEach(event -> assertThat(waiting.put(event.rejection().id(), event))
                            .isNull());
            policies += batch.newPolicies();
            ledger.addAll(batch.entries());
            decidedEvents.addAll(batch.decidedEvents());
            return this;
        }

        /** All that a valuation reads; empty if the book has no such policy. */
        Optional<BookedPolicy> state() {
            return Optional.ofNullable(stored)
                    .map(bytes -> record().booked())
                    .filter(booked -> !booked.withdrawn())
                    .map(booked -> booked.toBuilder().sequence(0).corrected(0).build());
        }

        PolicyRecord record() {
            return PolicyRecordFormat.decode(POLICY_ID, stored);
        }
    }
}
