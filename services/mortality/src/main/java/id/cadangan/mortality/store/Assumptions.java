package id.cadangan.mortality.store;

import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.events.AssumptionEvent.LookupChanged;
import id.cadangan.contracts.events.AssumptionEvent.ProductChanged;
import id.cadangan.contracts.events.AssumptionEvent.TableChanged;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.tables.TableReading;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.outbox.SchemaState;
import id.cadangan.service.store.Database;
import id.cadangan.service.versions.Archiving;
import id.cadangan.service.versions.VersionRepository;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.DocumentName;
import id.cadangan.valuation.doubts.ArchiveDoubts;
import id.cadangan.valuation.doubts.BasisDoubts;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/**
 * Changes tables, lookups and bases, one change at a time across all instances. When a call returns, the change is in
 * Kafka, and what was put is out of the archive with all that it reads.
 */
@Singleton
public class Assumptions {
    private static final Logger LOG = Logger.getLogger(Assumptions.class);

    private final Tables tables;
    private final Lookups lookups;
    private final Bases bases;
    private final Catalog catalog;
    private final Database database;
    private final Outbox outbox;
    private final SchemaState schema;
    private final Archiving archiving;

    Assumptions(
            Tables tables,
            Lookups lookups,
            Bases bases,
            Catalog catalog,
            Database database,
            Outbox outbox,
            SchemaState schema,
            Archiving archiving) {
        this.archiving = archiving;
        this.schema = schema;
        this.tables = tables;
        this.lookups = lookups;
        this.bases = bases;
        this.catalog = catalog;
        this.database = database;
        this.outbox = outbox;
    }

    /** Stores a table, and issues again the bases that read it. */
    public TableChange putTable(String name, TableReading reading, String author) {
        TableChange change = change(() -> {
            TableChange planned = planTable(name, reading, author);
            if (planned.changed()) {
                tables.publish(planned.table());
                planned.bases().forEach(bases::publish);
            }
            return planned;
        });
        archiving.bringBack(DocumentName.table(name), author);
        LOG.infof("Table %s is at version %d, put by %s", name, change.table().version(), author);
        return change;
    }

    /** What {@link #putTable} would do or refuse, with nothing stored. */
    public TableChange planTable(String name, TableReading reading, String author) {
        TableChanged newest = tables.version(name, null).orElse(null);
        TableDocument table = reading.onto(newest == null ? null : newest.table());
        table.validate();
        table.toModel();
        List<Doubt> doubts = ArchiveDoubts.of(DocumentName.table(name), catalog);
        if (newest != null && Arrays.equals(Json.write(newest.table()), Json.write(table))) {
            return new TableChange(newest, false, List.of(), doubts);
        }
        TableChanged next = new TableChanged(
                name, newest == null ? 1 : newest.version() + 1, table, author, VersionRepository.now());
        List<BasisChanged> reissued = bases.names().stream()
                .flatMap(basis -> Reissue.of(bases.history(basis), next).stream())
                .toList();
        reissued.forEach(basis -> checkFit(basis, Map.of(name, table), Map.of()));
        return new TableChange(next, true, reissued, doubts);
    }

    /** Stores a lookup, and issues again the bases that read it. */
    public LookupChange putLookup(String name, LookupDocument lookup, String author) {
        LookupChange change = change(() -> {
            LookupChange planned = planLookup(name, lookup, author);
            if (planned.changed()) {
                lookups.publish(planned.lookup());
                planned.bases().forEach(bases::publish);
            }
            return planned;
        });
        archiving.bringBack(DocumentName.lookup(name), author);
        LOG.infof("Lookup %s is at version %d, put by %s", name, change.lookup().version(), author);
        return change;
    }

    /** What {@link #putLookup} would do or refuse, with nothing stored. */
    public LookupChange planLookup(String name, LookupDocument lookup, String author) {
        lookup.validate();
        List<Doubt> doubts = ArchiveDoubts.of(DocumentName.lookup(name), catalog);
        LookupChanged newest = lookups.version(name, null).orElse(null);
        if (newest != null && newest.lookup().equals(lookup)) {
            return new LookupChange(newest, false, List.of(), productsBefore(newest), doubts);
        }
        LookupChanged next = new LookupChanged(
                name, newest == null ? 1 : newest.version() + 1, lookup, author, VersionRepository.now());
        List<BasisChanged> reissued = bases.names().stream()
                .flatMap(basis -> Reissue.of(bases.history(basis), next).stream())
                .toList();
        reissued.forEach(basis -> checkFit(basis, Map.of(), Map.of(name, lookup)));
        return new LookupChange(next, true, reissued, productsBefore(next), doubts);
    }

    private List<String> productsBefore(LookupChanged lookup) {
        return catalog.products().newest().stream()
                .filter(product -> product.lookups().getOrDefault(lookup.name(), lookup.version()) < lookup.version())
                .map(ProductChanged::code)
                .toList();
    }

    /**
     * Stores a basis on the newest version of its tables and lookups.
     *
     * @param keepLater whether the later-dated versions that it makes void are issued again after it
     */
    public BasisChange putBasis(String name, BasisDocument basis, boolean keepLater, String author) {
        BasisChange change = change(() -> {
            BasisChange planned = planBasis(name, basis, keepLater, author);
            if (planned.issue().changed()) {
                bases.publish(planned.issue().basis());
                planned.issue().reissued().forEach(bases::publish);
            }
            return planned;
        });
        archiving.bringBack(DocumentName.basis(name), author);
        LOG.infof(
                "Basis %s is at version %d, put by %s",
                name, change.issue().basis().version(), author);
        return change;
    }

    /** What {@link #putBasis} would do or refuse, with nothing stored. */
    public BasisChange rehearseBasis(String name, BasisDocument basis, boolean keepLater, String author) {
        catalog.catchUp();
        return planBasis(name, basis, keepLater, author);
    }

    private BasisChange planBasis(String name, BasisDocument basis, boolean keepLater, String author) {
        Map<String, TableChanged> read = new TreeMap<>();
        basis.tableNames().forEach(table -> tables.version(table, null).ifPresent(found -> read.put(table, found)));
        Map<String, LookupChanged> called = new TreeMap<>();
        for (String written : basis.lookupNames()) {
            Reference<LookupDocument> reference = Reference.named(written);
            lookups.version(reference.name(), reference.version()).ifPresent(found -> called.put(written, found));
        }
        basis.toModel(
                table -> read.containsKey(table) ? read.get(table).table() : null,
                lookup -> called.containsKey(lookup) ? called.get(lookup).lookup() : null);
        List<BasisChanged> history = bases.history(name);
        BasisChanged next = new BasisChanged(
                name,
                history.size() + 1,
                basis,
                versions(read),
                author,
                VersionRepository.now(),
                null,
                versions(called));
        return new BasisChange(
                BasisIssue.of(history, next, keepLater),
                BasisDoubts.of(name, basis, catalog, LocalDate.now(ZoneId.systemDefault())));
    }

    /** Stores version 1 of a table, unless the name is taken. */
    void putIfAbsent(String name, TableDocument table, String author) {
        change(() -> {
            boolean absent = tables.version(name, 1).isEmpty();
            if (absent) {
                tables.publish(new TableChanged(name, 1, table, author, VersionRepository.now()));
            }
            return absent;
        });
    }

    private <T> T change(Supplier<T> work) {
        // With Kafka away this fails at once, before anything is stored.
        catalog.catchUp();
        T result = database.transactFor(() -> {
            database.lock("assumptions");
            schema.requireCurrent();
            return work.get();
        });
        outbox.flush();
        return result;
    }

    private static Map<String, Integer> versions(Map<String, ? extends AssumptionEvent> read) {
        Map<String, Integer> versions = new TreeMap<>();
        read.forEach((name, found) -> versions.put(name, found.version()));
        return versions;
    }

    /** Refuses a new table or lookup, which is not stored yet, if a basis that is issued again for it could not be used. */
    private void checkFit(
            BasisChanged basis, Map<String, TableDocument> newTable, Map<String, LookupDocument> newLookup) {
        try {
            basis.basis()
                    .toModel(
                            table -> newTable.containsKey(table)
                                    ? newTable.get(table)
                                    : tables.require(table, basis.tables().get(table))
                                            .table(),
                            lookup -> newLookup.containsKey(lookup)
                                    ? newLookup.get(lookup)
                                    : lookups.require(
                                                    Reference.named(lookup).name(),
                                                    basis.lookups().get(lookup))
                                            .lookup());
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "", "does not fit the basis \"" + basis.name() + "\", which reads it: " + e.getMessage());
        }
    }
}
