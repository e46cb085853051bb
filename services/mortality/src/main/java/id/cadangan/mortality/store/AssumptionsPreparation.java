package id.cadangan.mortality.store;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.TopicReader;
import id.cadangan.service.store.Database;
import id.cadangan.service.work.Preparation;
import id.cadangan.valuation.calculation.BuiltInTables;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Set;

/** Fills the schema from the assumptions topic, and then adds the built-in tables that are missing. */
@Singleton
class AssumptionsPreparation implements Preparation {
    private static final String PLATFORM = "cadangan";

    private final Assumptions assumptions;
    private final Tables tables;
    private final Lookups lookups;
    private final Bases bases;
    private final TopicReader reader;
    private final Database database;

    AssumptionsPreparation(
            Assumptions assumptions,
            Tables tables,
            Lookups lookups,
            Bases bases,
            TopicReader reader,
            Database database) {
        this.assumptions = assumptions;
        this.tables = tables;
        this.lookups = lookups;
        this.bases = bases;
        this.reader = reader;
        this.database = database;
    }

    @Override
    public void restore() {
        Set<String> restored = new HashSet<>();
        reader.readAll(
                Topic.ASSUMPTIONS,
                records -> database.transact(
                        () -> records.stream().map(Delivery::event).forEach(event -> {
                            tables.restore(event, restored);
                            lookups.restore(event, restored);
                            bases.restore(event, restored);
                        })));
    }

    @Override
    public void prepare() {
        BuiltInTables.all().forEach((name, table) -> assumptions.putIfAbsent(name, table, PLATFORM));
    }
}
