package id.cadangan.reporting.movements;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.answers.Movement;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.Versions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs between the assumptions of two runs, field by field, with who changed it and why. */
record PinChanges(Catalog catalog, Pins from, Pins to) {
    private static final Set<String> VALUED_BY = Set.of("reserveMethod", "reserveFloor", "valuationBasis");

    List<Movement.Change> all() {
        List<Movement.Change> changes = new ArrayList<>();
        names(Pins::bases).forEach(name -> changes.add(basis(name)));
        names(Pins::products).forEach(code -> changes.add(product(code)));
        changes.add(new Movement.Change(
                Movement.Kind.WHAT_IF, "whatIf", null, null, List.of(), List.of(), compare(tried(from), tried(to))));
        changes.removeIf(change -> change.fields().isEmpty());
        return changes;
    }

    private Set<String> names(Function<Pins, Map<String, Integer>> pinned) {
        Set<String> names = new TreeSet<>(pinned.apply(from).keySet());
        names.addAll(pinned.apply(to).keySet());
        return names;
    }

    private Movement.Change basis(String name) {
        List<AssumptionEvent.BasisChanged> between =
                between(catalog.bases(), name, from.basisVersion(name), to.basisVersion(name));
        List<String> reasons = between.stream()
                .map(version -> version.basis().reason())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return new Movement.Change(
                Movement.Kind.BASIS,
                name,
                from.basisVersion(name),
                to.basisVersion(name),
                authors(between),
                reasons,
                compare(basis(from, name), basis(to, name)));
    }

    /** The basis that a run used under a name, with the versions of its tables and lookups. */
    private JsonNode basis(Pins pins, String name) {
        Reference<BasisDocument> tried =
                pins.whatIf() == null ? null : pins.whatIf().bases().get(name);
        if (tried != null && tried.inline() != null) {
            return withVersions(tried.inline(), pins.tables(), pins.lookups());
        }
        AssumptionEvent.BasisChanged stored = tried == null
                ? catalog.bases().require(name, pins.basisVersion(name))
                : catalog.bases().require(tried.name(), Objects.requireNonNull(tried.version()));
        return withVersions(stored.basis(), stored.tables(), stored.lookups());
    }

    private static JsonNode withVersions(
            BasisDocument basis, Map<String, Integer> versions, Map<String, Integer> lookupVersions) {
        ObjectNode tree = tree(basis).without("reason");
        ObjectNode tables = tree.putObject("tables");
        basis.tableNames().forEach(table -> tables.put(table, versions.get(table)));
        ObjectNode lookups = tree.putObject("lookupVersions");
        basis.lookupNames().forEach(lookup -> lookups.put(lookup, lookupVersions.get(lookup)));
        return tree;
    }

    private Movement.Change product(String code) {
        int before = from.productVersion(code);
        int after = to.productVersion(code);
        return new Movement.Change(
                Movement.Kind.PRODUCT,
                code,
                before,
                after,
                authors(between(catalog.products(), code, before, after)),
                List.of(),
                compare(
                        tree(catalog.products().require(code, before).product()).retain(VALUED_BY),
                        tree(catalog.products().require(code, after).product()).retain(VALUED_BY)));
    }

    private static JsonNode tried(Pins pins) {
        return tree(Objects.requireNonNullElse(pins.whatIf(), Map.of())).without("bases");
    }

    private static <T extends AssumptionEvent> List<T> between(Versions<T> versions, String name, int one, int other) {
        return IntStream.rangeClosed(Math.min(one, other) + 1, Math.max(one, other))
                .mapToObj(version -> versions.require(name, version))
                .toList();
    }

    private static List<String> authors(List<? extends AssumptionEvent> versions) {
        return versions.stream().map(AssumptionEvent::author).distinct().toList();
    }

    private static ObjectNode tree(Object document) {
        return Json.readStored(Json.write(document), ObjectNode.class);
    }

    private static List<Movement.FieldChange> compare(JsonNode before, JsonNode after) {
        List<Movement.FieldChange> fields = new ArrayList<>();
        compare("", before, after, fields);
        return fields;
    }

    private static void compare(
            String path, @Nullable JsonNode before, @Nullable JsonNode after, List<Movement.FieldChange> fields) {
        if (Objects.equals(before, after)) {
            return;
        }
        if ((before != null && !before.isObject()) || (after != null && !after.isObject())) {
            fields.add(new Movement.FieldChange(path, before, after));
            return;
        }
        Set<String> names = new LinkedHashSet<>();
        Stream.of(before, after)
                .filter(Objects::nonNull)
                .forEach(side -> side.fieldNames().forEachRemaining(names::add));
        for (String name : names) {
            compare(
                    path.isEmpty() ? name : path + "." + name,
                    before == null ? null : before.get(name),
                    after == null ? null : after.get(name),
                    fields);
        }
    }
}
