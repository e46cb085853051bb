package id.cadangan.service.versions;

import id.cadangan.contracts.events.ArchiveChanged;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.http.Problem;
import id.cadangan.service.http.Query;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.outbox.SchemaState;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.DocumentName;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.jboss.logging.Logger;

/** Archives documents and brings them back. The assumptions topic is the only record of it, so there is nothing to restore. */
@Singleton
public class Archiving {
    private static final Logger LOG = Logger.getLogger(Archiving.class);

    private final Catalog catalog;
    private final Database database;
    private final Outbox outbox;
    private final SchemaState schema;

    Archiving(Catalog catalog, Database database, Outbox outbox, SchemaState schema) {
        this.catalog = catalog;
        this.database = database;
        this.outbox = outbox;
        this.schema = schema;
    }

    /** Whether it is archived, as far as the topic has been read. */
    public boolean isArchived(DocumentName document) {
        return catalog.archive().holds(document);
    }

    /** The names that a list leaves out: none if the request has {@code ?archived=true}. */
    public List<String> hiddenFrom(Query list, ArchiveChanged.Kind kind) {
        return list.flag("archived") ? List.of() : catalog.archive().names(kind);
    }

    /** Archives a stored document, unless it is archived already. Answers 409 if a basis or a product reads it. */
    public void archive(DocumentName document, String author) {
        catchUp();
        if (isArchived(document)) {
            return;
        }
        List<DocumentName> users = catalog.archive().usersOf(document);
        if (!users.isEmpty()) {
            String others = users.size() == 1
                    ? ". Archive that first, or change it."
                    : " and " + (users.size() - 1) + " more. Archive those first, or change them.";
            throw Problem.conflict("The " + document.inWords() + " is in use by the "
                    + users.get(0).inWords() + others);
        }
        toggle(List.of(document), false, author);
    }

    /** Brings back a stored document and all that it reads, as far as they are archived. */
    public void bringBack(DocumentName document, String author) {
        catchUp();
        toggle(catalog.archive().neededBy(document), true, author);
    }

    /** Two instances that act at once on one revision write the same change, so this needs no lock. */
    private void toggle(List<DocumentName> documents, boolean archivedNow, String author) {
        List<Outgoing> events = new ArrayList<>();
        for (DocumentName document : documents) {
            ArchiveChanged event = catalog.archive().toggle(document, author, VersionRepository.now());
            if (event.archived() != archivedNow) {
                events.add(Outgoing.of(Topic.ASSUMPTIONS, document.kind().singular() + "/" + document.name(), event));
                LOG.infof("%s %s the %s", author, event.archived() ? "archives" : "brings back", document.inWords());
            }
        }
        if (!events.isEmpty()) {
            database.transact(() -> {
                schema.requireCurrent();
                outbox.add(events);
            });
            catchUp();
        }
    }

    private void catchUp() {
        outbox.flush();
        catalog.catchUp();
    }
}
