package id.cadangan.service.versions;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.http.Problem;
import id.cadangan.service.http.Query;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The versions of one kind of document. Write inside a transaction; read inside one, or during a request. */
public abstract class VersionRepository<R extends StoredVersion, E extends AssumptionEvent>
        implements PanacheRepository<R> {
    private final String kind;
    private final Class<E> type;
    private final Function<E, String> nameOf;
    private final Supplier<R> emptyRow;
    private final Outbox outbox;

    protected VersionRepository(
            String kind, Class<E> type, Function<E, String> nameOf, Supplier<R> emptyRow, Outbox outbox) {
        this.kind = kind;
        this.type = type;
        this.nameOf = nameOf;
        this.emptyRow = emptyRow;
        this.outbox = outbox;
    }

    /** The time to record with a new version. */
    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    /** Refuses a name under which nothing may be stored. */
    public static void checkName(String field, String name) {
        Checks checks = new Checks();
        checks.required(field, name);
        checks.name(field, name);
        if (name.contains("@")) {
            checks.fail(field, "must not contain \"@\", which stands before a version");
        }
        if (name.contains("/")) {
            checks.fail(field, "must not contain \"/\", as it is part of an address");
        }
        checks.throwIfAny();
    }

    /** Stores a new version, and announces it once the transaction commits. */
    public void publish(E event) {
        persist(rowOf(event));
        outbox.add(Outgoing.of(Topic.ASSUMPTIONS, kind + "/" + nameOf.apply(event), event));
    }

    /**
     * Takes back a version from the topic, unless it is of another kind. The first one of a number is the one that the
     * book was valued on, so it replaces whatever the database has under that number.
     *
     * @param restored the versions that have been taken back so far, which this adds to
     */
    public void restore(@Nullable PlatformEvent published, Set<String> restored) {
        if (type.isInstance(published)) {
            R row = rowOf(type.cast(published));
            if (restored.add(kind + "/" + row.name + "@" + row.version)) {
                delete("name = ?1 and version = ?2", row.name, row.version);
                persist(row);
            }
        }
    }

    /** That version, or for null the newest. */
    public Optional<E> version(String name, @Nullable Integer version) {
        Optional<R> row = version == null
                ? find("name = ?1 order by version desc", name).firstResultOptional()
                : find("name = ?1 and version = ?2", name, version).firstResultOptional();
        return row.map(this::eventOf);
    }

    /** As {@link #version}, answering 404 if there is none. */
    public E require(String name, @Nullable Integer version) {
        return version(name, version)
                .orElseThrow(
                        () -> Problem.notFound("There is no " + (version == null ? "" : "version " + version + " of a ")
                                + kind + " named \"" + name + "\"."));
    }

    /** The name of every document, in order. */
    public List<String> names() {
        return find("select distinct name from " + emptyRow.get().getClass().getSimpleName() + " order by name")
                .project(String.class)
                .list();
    }

    /** Every version of a document, oldest first. */
    public List<E> history(String name) {
        return list("name = ?1 order by version", name).stream()
                .map(this::eventOf)
                .toList();
    }

    /** A page of the newest version of each document but the hidden ones, in order of name. */
    public <A> Page<A> newestPage(Query query, List<String> hidden, Function<E, A> answer) {
        String entity = emptyRow.get().getClass().getSimpleName();
        List<R> rows = find(
                        "from " + entity
                                + " v where v.name > ?1 and v.name not in ?2 and v.version = (select max(w.version) from "
                                + entity + " w where w.name = v.name) order by v.name",
                        Objects.requireNonNullElse(query.after(), ""),
                        hidden)
                .range(0, query.limit())
                .list();
        return answer(Page.of(rows, query.limit(), row -> row.name), answer);
    }

    /** A page of the versions of one document, oldest first. */
    public <A> Page<A> historyPage(String name, Query query, Function<E, A> answer) {
        require(name, 1);
        List<R> rows = find(
                        "name = ?1 and version > ?2 order by version",
                        name,
                        Objects.requireNonNullElse(query.integer("after"), 0))
                .range(0, query.limit())
                .list();
        return answer(Page.of(rows, query.limit(), row -> String.valueOf(row.version)), answer);
    }

    private <A> Page<A> answer(Page<R> rows, Function<E, A> answer) {
        return new Page<>(rows.items().stream().map(this::eventOf).map(answer).toList(), rows.next());
    }

    private R rowOf(E event) {
        R row = emptyRow.get();
        row.name = nameOf.apply(event);
        row.version = event.version();
        row.event = Json.writeString(event);
        return row;
    }

    private E eventOf(R row) {
        return Json.readStored(row.event, type);
    }
}
