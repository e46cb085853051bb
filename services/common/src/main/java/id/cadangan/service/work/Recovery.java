package id.cadangan.service.work;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.TopicReader;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.outbox.SchemaState;
import id.cadangan.service.outbox.StoreNews;
import id.cadangan.service.outbox.TopicRegister;
import id.cadangan.service.store.Database;
import id.cadangan.service.store.SchemaMigration;
import id.cadangan.service.store.Sql;
import id.cadangan.service.topics.FaultException;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Makes a schema fit to work on: at the start, and whenever it turns out to have gone back in time. */
@Singleton
class Recovery {
    private static final Logger LOG = Logger.getLogger(Recovery.class);
    private static final int FAR_ENOUGH = 10_000;
    private static final String LOCK = "(hashtext(current_schema()), hashtext('restore'))";

    private final String service;
    private final Database database;
    private final Topics topics;
    private final TopicRegister register;
    private final StoreNews news;
    private final SchemaState schema;
    private final Checkpoints checkpoints;
    private final Outbox outbox;
    private final TopicReader reader;
    private final SchemaMigration migration;

    Recovery(
            @ConfigProperty(name = "quarkus.application.name") String service,
            Database database,
            Topics topics,
            TopicRegister register,
            StoreNews news,
            SchemaState schema,
            Checkpoints checkpoints,
            Outbox outbox,
            TopicReader reader,
            SchemaMigration migration) {
        this.reader = reader;
        this.migration = migration;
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
        return migration.isUndone() || !schema.isCurrent();
    }

    /** Returns once the schema holds all that the topics say of it. */
    void run(List<Preparation> preparations, List<Topic> read) {
        if (migration.isUndone()) {
            migration.migrate();
        }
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
            // So that the server lets go of the lock within a minute if this instance's machine is lost.
            session.update(
                    "set tcp_keepalives_idle = 20; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3");
            if (isDue() || (!hasSerialToCompare() && mayBeBehind(read))) {
                LOG.info("Bringing the database up to the topics");
                schema.restore(() -> preparations.forEach(Preparation::restore));
            }
        } finally {
            session.query("select pg_advisory_unlock" + LOCK, row -> true);
        }
    }

    /** Every copy from before serials has serial 0, however old it is. */
    private boolean hasSerialToCompare() {
        return news.reportOf(service).isPresent() && schema.current().serial() > 0;
    }

    /** The consumer groups still say how far the schema had got. A service that has none has little to restore. */
    private boolean mayBeBehind(List<Topic> read) {
        return read.isEmpty() || read.stream().anyMatch(this::groupIsAhead);
    }

    private boolean groupIsAhead(Topic topic) {
        String group = Service.groupOf(service, topic);
        Map<TopicPartition, OffsetAndMetadata> told =
                topics.committedOffsets(List.of(group)).getOrDefault(group, Map.of());
        // Read second, since another instance may be moving both on, the database first.
        Map<Integer, Long> stored = checkpoints.stored(topic);
        return topics.partitionsOf(topic).stream().anyMatch(partition -> {
            OffsetAndMetadata reached = told.get(partition);
            long from = stored.getOrDefault(partition.partition(), 0L);
            return reached != null
                    && reached.offset() > from
                    && holdsRecords(topic, partition.partition(), from, reached.offset());
        });
    }

    private boolean holdsRecords(Topic topic, int partition, long from, long end) {
        try {
            return reader.holdsRecords(topic, partition, from, Math.min(end, from + FAR_ENOUGH));
        } catch (FaultException damaged) {
            // The partition's lane will name this, and a restore could not mend it.
            return false;
        }
    }
}
