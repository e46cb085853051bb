package id.cadangan.reserving.runs;

import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.documents.WhatIf;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.Rules;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;

/** Ties every name in a what-if to a version, so that it can be replayed, and refuses one that cannot be valued. */
final class WhatIfPins {
    private WhatIfPins() {}

    /** The versions of a run of the live book, at the date that a what-if asks for. */
    static Pins movedTo(LocalDate date, Pins live) {
        return new Pins(date, live.bases(), live.products(), null, Map.of());
    }

    static Pins of(Pins base, WhatIf asked, Catalog catalog) {
        Map<String, Reference<BasisDocument>> bases = new TreeMap<>();
        Map<String, Integer> tables = new TreeMap<>();
        Map<String, Integer> lookups = new TreeMap<>();
        asked.bases().forEach((name, tried) -> {
            String field = "whatIf.bases." + name;
            if (catalog.bases().find(name, null).isEmpty()) {
                throw new InvalidInputException(
                        field,
                        "there is no basis of this name to replace; there are "
                                + catalog.bases().names());
            }
            BasisDocument inline = tried.inline();
            if (inline == null) {
                int version = catalog.bases()
                        .find(tried.name(), tried.version())
                        .orElseThrow(
                                () -> new InvalidInputException(field, "names a basis or a version that is not stored"))
                        .version();
                bases.put(name, new Reference<>(null, tried.name(), version));
            } else {
                bases.put(name, tried);
                lookups.putAll(catalog.pinLookups(inline.lookupNames()));
                inline.tableNames()
                        .forEach(table -> catalog.tables()
                                .find(table, null)
                                .ifPresent(stored -> tables.put(table, stored.version())));
            }
        });
        Pins pins = new Pins(
                base.valuationDate(),
                base.bases(),
                base.products(),
                new WhatIf(bases, asked.method(), asked.shocks(), null),
                tables,
                lookups);
        int bytes = Json.write(pins).length;
        if (bytes > Limits.WHAT_IF_BYTES) {
            throw new InvalidInputException(
                    "whatIf",
                    "has " + bytes + " bytes; the limit is " + Limits.WHAT_IF_BYTES
                            + ". Store the bases, and name them.");
        }
        Rules rules = new Rules(catalog, pins);
        bases.keySet().forEach(rules::valuationBasis);
        pins.products()
                .forEach((code, version) -> rules.valuationBasis(
                        catalog.products().require(code, version).product().valuationBasis()));
        return pins;
    }
}
