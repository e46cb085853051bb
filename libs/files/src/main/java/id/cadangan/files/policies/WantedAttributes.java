package id.cadangan.files.policies;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.files.Words;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.UnreadableFileException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The attributes to look for in a policy list: those that each product reads, and those that an option keeps. */
final class WantedAttributes {
    static final String OPTION = "attributes";

    private final Map<String, Map<String, ValueKind>> byProduct;
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> kept = new LinkedHashMap<>();

    WantedAttributes(Map<String, Map<String, ValueKind>> byProduct, FileOptions options) {
        this.byProduct = byProduct;
        new TreeMap<>(byProduct)
                .values()
                .forEach(read -> read.keySet().forEach(name -> spellings.putIfAbsent(key(name), name)));
        for (String entry : options.list(OPTION)) {
            String[] parts = entry.split(":", 2);
            String name = parts[0].strip();
            if (name.isEmpty() || Formula.isBuiltIn(name)) {
                throw new UnreadableFileException(
                        OPTION,
                        "\"" + name + "\" cannot name an attribute, as it is "
                                + (name.isEmpty() ? "empty" : "a built-in name of formulas")
                                + ". To keep the column under another name, give attributes=NAME:HEADING.");
            }
            kept.put(spellings.getOrDefault(key(name), name), parts[parts.length - 1].strip());
        }
    }

    /** It is natural to try {@code column.loan_rate} for an attribute, so that gets its own answer. */
    static void refuseAsColumn(String option) {
        if (option.startsWith("column.") && !PolicyFile.OPTIONS.contains(option)) {
            String name = option.substring("column.".length());
            throw new UnreadableFileException(
                    option,
                    name + " is none of the columns " + String.join(", ", PolicyExports.HEADINGS)
                            + ". If it is an attribute, give attributes=" + name + ":HEADING.");
        }
    }

    /** The same for loanRate, loan_rate and Loan Rate. */
    static String key(String name) {
        return Words.of(name).joined();
    }

    /** The heading of each attribute that every row is to keep. */
    Map<String, String> kept() {
        return kept;
    }

    /** By key, the name of each attribute that any product reads. */
    Map<String, String> read() {
        return spellings;
    }

    Map<String, ValueKind> readBy(String product) {
        return byProduct.getOrDefault(product, Map.of());
    }

    /** The kind that all of an attribute's readers need, or else either. */
    ValueKind agreedKind(String name) {
        List<ValueKind> kinds = byProduct.values().stream()
                .flatMap(read -> read.entrySet().stream())
                .filter(read -> key(read.getKey()).equals(key(name)))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        return kinds.size() == 1 ? kinds.get(0) : ValueKind.EITHER;
    }

    /** Whether the products are known, and this is none of them. */
    boolean isUnknown(String product) {
        return !byProduct.isEmpty() && !byProduct.containsKey(product);
    }
}
