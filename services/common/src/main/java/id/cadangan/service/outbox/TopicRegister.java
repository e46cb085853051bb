package id.cadangan.service.outbox;

import id.cadangan.contracts.events.RunEvent;
import id.cadangan.contracts.events.StoreEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.http.Problem;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.log.TopicReader;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.TopicCheck;
import id.cadangan.service.topics.TopicFacts;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Records what each topic is checked against, both in this service's schema and on the stores topic. Either can be lost. */
@Singleton
public class TopicRegister {
    private static final String PLATFORM = "cadangan";

    private final Database database;
    private final Topics topics;
    private final StoreNews news;
    private final Publisher publisher;
    private final TopicReader reader;

    TopicRegister(Database database, Topics topics, StoreNews news, Publisher publisher, TopicReader reader) {
        this.database = database;
        this.topics = topics;
        this.news = news;
        this.publisher = publisher;
        this.reader = reader;
    }

    /**
     * Takes a topic as it is now, with its loss, for what it is checked against. One that is missing is made.
     *
     * @throws Problem if the book cannot go on without what was lost
     */
    public TopicCheck accept(Topic topic, String author, @Nullable String reason) {
        TopicCheck check = topics.survey(topic);
        if (!check.hasNewLoss()) {
            return check;
        }
        if (!check.canBeAccepted()) {
            throw Problem.conflict(
                    "This loss cannot be accepted. " + check.faults().get(0).message());
        }
        if (check.facts() == null) {
            topics.create(topic);
            check = topics.survey(topic);
        }
        TopicFacts facts = check.requireThere();
        StoreEvent.TopicRecorded before =
                topics.recorded(topic).orElseThrow(() -> Problem.unavailable("The service is starting."));
        boolean keepsItsCount = !check.isReplaced() || !topic.partitioned() || Topics.OF_THE_BOOK.contains(topic);
        publish(List.of(new StoreEvent.TopicRecorded(
                topic.topicName(),
                before.revision() + 1,
                facts.id(),
                keepsItsCount ? before.partitions() : facts.partitions().size(),
                before.generation() + (check.mustBeReadAnew() ? 1 : 0),
                facts.firstOffsets(),
                null,
                author,
                reason,
                Instant.now())));
        return topics.survey(topic);
    }

    /** Keeps a loss in sight that new records would soon hide. The book's own topics need none of this: the counts show it. */
    public void recordLoss(Topic topic, int generation, String loss) {
        TopicCheck check = topics.survey(topic);
        StoreEvent.TopicRecorded before = check.recorded();
        if (before != null && before.generation() == generation && !topic.holdsTheBook() && !check.mustBeReadAnew()) {
            publish(List.of(new StoreEvent.TopicRecorded(
                    before.topic(),
                    before.revision() + 1,
                    before.id(),
                    before.partitions(),
                    generation,
                    before.firstOffsets(),
                    loss,
                    PLATFORM,
                    null,
                    Instant.now())));
        }
    }

    /** Learns what is recorded in either place, records the topics that are in neither, and gives each place what it lacks. */
    public void reconcile() {
        Map<String, Integer> stored = new HashMap<>();
        for (StoreEvent.TopicRecorded record : database.query(
                "select event from known_topic",
                row -> Json.readStored(row.getString(1), StoreEvent.TopicRecorded.class))) {
            topics.note(record);
            stored.put(record.topic(), record.revision());
        }
        if (!unpublished().isEmpty()) {
            news.catchUp();
            publish(unpublished().stream()
                    .map(topic -> topics.recorded(topic).orElseGet(() -> firstRecordOf(topic)))
                    .toList());
        }
        for (Topic topic : Topic.values()) {
            topics.recorded(topic)
                    .filter(record -> record.revision() > stored.getOrDefault(record.topic(), 0))
                    .ifPresent(record ->
                            database.update("""
                            insert into known_topic values (?, ?, ?) on conflict (topic) do update
                            set revision = excluded.revision, event = excluded.event where known_topic.revision < excluded.revision""", record.topic(), record.revision(), Json.writeString(record)));
        }
    }

    private List<Topic> unpublished() {
        return Stream.of(Topic.values())
                .filter(topic -> news.recordOf(topic)
                                .map(StoreEvent.TopicRecorded::revision)
                                .orElse(0)
                        < topics.recorded(topic)
                                .map(StoreEvent.TopicRecorded::revision)
                                .orElse(1))
                .toList();
    }

    private void publish(List<StoreEvent.TopicRecorded> records) {
        publisher.publish(records.stream()
                .map(record -> Outgoing.of(Topic.STORES, "topic/" + record.topic() + "/" + record.revision(), record))
                .toList());
        records.forEach(topics::note);
    }

    /** It is recorded as beginning at 0 wherever it really does, so that an earlier loss shows too. */
    private StoreEvent.TopicRecorded firstRecordOf(Topic topic) {
        TopicFacts facts = factsOf(topic);
        int partitions = Topics.OF_THE_BOOK.contains(topic)
                ? partitionsOfTheBook()
                : topic.partitioned() ? facts.partitions().size() : 1;
        return new StoreEvent.TopicRecorded(
                topic.topicName(), 1, facts.id(), partitions, 0, List.of(), null, PLATFORM, null, Instant.now());
    }

    /** Topics that are older than their records may have been widened already, but the first run says how they began. */
    private int partitionsOfTheBook() {
        List<Integer> counts = new ArrayList<>();
        TopicFacts.Partition runs = factsOf(Topic.RUNS).partitions().get(0);
        if (runs.first() == 0 && runs.end() > 0) {
            reader.read(Topic.RUNS, 0, 1, records -> {
                if (records.get(0).event() instanceof RunEvent.Started first) {
                    counts.add(first.run().partitions());
                }
            });
        }
        return counts.isEmpty()
                ? Topics.OF_THE_BOOK.stream()
                        .mapToInt(topic -> factsOf(topic).partitions().size())
                        .min()
                        .orElseThrow()
                : counts.get(0);
    }

    private TopicFacts factsOf(Topic topic) {
        return topics.lastSeen(topic).orElseGet(() -> topics.survey(topic)).requireThere();
    }
}
