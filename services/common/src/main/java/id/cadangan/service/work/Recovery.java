package id.cadangan.service.work;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.outbox.SchemaState;
import id.cadangan.service.outbox.StoreNews;
import id.cadangan.service.outbox.TopicRegister;
import id.cadangan.service.store.Database;
import id.cadangan.service.store.Sql;
import id.cadangan.service.topics.FaultException;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Makes a schema fit to work on: at the start, and whenever it turns out to have gone back in time. */
@Singleton
class Recovery {
    private static final Logger LOG = Logger.getLogger(Recovery.class);
    private static final String LOCK = "(hashtext(current_schema()), hashtext('restore'))";

    private final String service;
    private final Database database;
    private final Topics topics;
    private final TopicRegister register;
    private final StoreNews news;
    private final SchemaState schema;
    private final Checkpoints checkpoints;
    private final Outbox outbox;

    Recovery(
            @ConfigProperty(name = "quarkus.application.name") String service,
            Database database,
            Topics topics,
            TopicRegister register,
            StoreNews news,
            SchemaState schema,
            Checkpoints checkpoints,
            Outbox outbox) {
        this.service = service;
        this.database = database;
        this.topics = topics;
        this.register = register;
        this.news = news;
        this.schema = schema;
        this.checkpoints = checkpoints;
        this.outbox = outbox;
    }

    boolean isDue() {
        return !schema.isCurrent();
    }

    /** Returns once the schema holds all that the topics say of it. */
    void run(List<Preparation> preparations, List<Topic> read) {
        topics.survey();
        news.catchUp();
        register.reconcile();
        database.inSession(session -> restoreIfBehind(session, preparations, read));
        preparations.forEach(Preparation::prepare);
        outbox.flush();
        outbox.report();
    }

    private void restoreIfBehind(Sql session, List<Preparation> preparations, List<Topic> read) {
        if (!session.first("select pg_try_advisory_lock" + LOCK, row -> row.getBoolean(1))
                .orElseThrow()) {
            throw new FaultException(schema.restoring());
        }
        try {
            if (isDue() || (news.reportOf(service).isEmpty() && mayBeBehind(read))) {
                LOG.info("Bringing the database up to the topics");
                schema.restore(() -> preparations.forEach(Preparation::restore));
            }
        } finally {
            session.query("select pg_advisory_unlock" + LOCK, row -> true);
        }
    }

    /** Where Kafka has no serial to compare, as after an upgrade, its consumer groups still say how far the schema had got. */
    private boolean mayBeBehind(List<Topic> read) {
        return read.isEmpty()
                || read.stream().anyMatch(topic -> {
                    String group = Service.groupOf(service, topic);
                    Map<Integer, Long> stored = checkpoints.stored(topic);
                    return topics.committedOffsets(List.of(group)).getOrDefault(group, Map.of()).entrySet().stream()
                            .anyMatch(reached -> reached.getValue() != null
                                    && reached.getValue().offset()
                                            > stored.getOrDefault(
                                                    reached.getKey().partition(), 0L));
                });
    }
}
