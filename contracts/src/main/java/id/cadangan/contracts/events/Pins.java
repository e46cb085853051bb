package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import id.cadangan.contracts.documents.WhatIf;
import id.cadangan.contracts.json.SinceFormat;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that a figure depends on, apart from the policy. A basis or product that is missing here was first stored after
 * the run started, and counts at version 1.
 *
 * @param bases the version of each basis
 * @param products the version of each product that gives its method, floor and basis names
 * @param whatIf what is tried in place of these
 * @param tables the version of each table that the bases of {@code whatIf} read
 * @param lookups the version of each stored lookup that the bases of {@code whatIf} read
 */
public record Pins(
        LocalDate valuationDate,
        Map<String, Integer> bases,
        Map<String, Integer> products,
        @Nullable WhatIf whatIf,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Integer> tables,

        @SinceFormat(2) @JsonInclude(JsonInclude.Include.NON_EMPTY)
        Map<String, Integer> lookups) {

    public Pins {
        bases = Collections.unmodifiableMap(new TreeMap<>(bases));
        products = Collections.unmodifiableMap(new TreeMap<>(products));
        tables = tables == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(tables));
        lookups = lookups == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(lookups));
    }

    /** With a what-if that reads no stored lookup. */
    public Pins(
            LocalDate valuationDate,
            Map<String, Integer> bases,
            Map<String, Integer> products,
            @Nullable WhatIf whatIf,
            Map<String, Integer> tables) {
        this(valuationDate, bases, products, whatIf, tables, Map.of());
    }

    public int basisVersion(String name) {
        return bases.getOrDefault(name, 1);
    }

    public int productVersion(String code) {
        return products.getOrDefault(code, 1);
    }
}
