package id.cadangan.files.policies;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.files.ColumnChoice;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.UnreadableFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which columns of a sheet hold attributes. A column that a product reads is one only in that product's rows. */
final class AttributeColumns {
    /** Begins the heading of a column that every row keeps, as in an export. */
    static final String PREFIX = "attributes.";

    private static final Pattern PREFIXED = Pattern.compile("(?is)attributes?\\.(.+)");

    private final WantedAttributes wanted;
    private final List<AttributeColumn> kept = new ArrayList<>();
    private final Map<String, AttributeColumn> readByKey = new LinkedHashMap<>();
    private final Map<String, List<AttributeColumn>> byProduct = new HashMap<>();
    private final List<FileProblem> doubts = new ArrayList<>();

    AttributeColumns(List<String> headings, WantedAttributes wanted) {
        this.wanted = wanted;
        wanted.kept().forEach((name, heading) -> keep(name, heading, headings));
        for (int position = 0; position < headings.size(); position++) {
            String heading = headings.get(position);
            Matcher prefixed = PREFIXED.matcher(heading);
            if (prefixed.matches()) {
                String name = prefixed.group(1).strip();
                if (isKept(position)) {
                    continue;
                }
                AttributeColumn column =
                        new AttributeColumn(position, heading, name, HeadingUnit.NONE, ValueKind.EITHER);
                kept.stream().filter(other -> other.name().equals(name)).forEach(other -> doubt(other, column));
                kept.add(column);
            } else {
                findReader(position, heading);
            }
        }
    }

    static boolean isPrefixed(String heading) {
        return PREFIXED.matcher(heading).matches();
    }

    private void keep(String name, String heading, List<String> headings) {
        // "Loan Rate (%)" and an export's "attributes.branch" answer to their bare names too.
        List<String> bare = headings.stream()
                .map(text -> PREFIXED.matcher(text).replaceFirst("$1").replaceAll("\\([^()]*\\)", ""))
                .toList();
        String key = WantedAttributes.key(heading);
        boolean onlyBare = headings.stream().map(WantedAttributes::key).noneMatch(key::equals)
                && bare.stream().map(WantedAttributes::key).anyMatch(key::equals);
        try {
            int position = ColumnChoice.find(WantedAttributes.OPTION, heading, onlyBare ? bare : headings);
            kept.add(AttributeColumn.of(position, headings.get(position), name));
        } catch (UnreadableFileException e) {
            doubts.addAll(e.problems());
        }
    }

    private void findReader(int position, String heading) {
        String whole = WantedAttributes.key(heading);
        String key = wanted.read().containsKey(whole) ? whole : ColumnMap.key(heading);
        String name = key.isEmpty() ? null : wanted.read().get(key);
        if (name != null && !wanted.kept().containsKey(name)) {
            AttributeColumn column = AttributeColumn.of(position, heading, name);
            AttributeColumn other = readByKey.putIfAbsent(key, column);
            if (other != null) {
                doubt(other, column);
            }
        }
    }

    private void doubt(AttributeColumn one, AttributeColumn other) {
        doubts.add(new FileProblem(
                WantedAttributes.OPTION,
                "Columns " + Row.letters(one.position()) + " and " + Row.letters(other.position())
                        + " could each be the attribute " + one.name() + ". Remove one, or give attributes="
                        + one.name() + ":" + Row.letters(one.position()) + "."));
    }

    private boolean isKept(int position) {
        return kept.stream().anyMatch(column -> column.position() == position);
    }

    /**
     * The columns that a row of that product has attributes in. A row on an unknown product gets them all, so that none is
     * lost while it waits for the product, or when its misspelt code is mended.
     */
    List<AttributeColumn> of(String product) {
        if (wanted.isUnknown(product)) {
            return all().filter(column -> isKept(column.position())
                            || kept.stream().noneMatch(other -> other.name().equalsIgnoreCase(column.name())))
                    .toList();
        }
        return wanted.readBy(product).isEmpty() ? kept : byProduct.computeIfAbsent(product, this::choose);
    }

    /** For a row that does not say its product: a column holds numbers if every product that reads it says so. */
    List<AttributeColumn> ofAnyProduct() {
        return byProduct.computeIfAbsent(
                "",
                none -> of(none).stream()
                        .map(column -> column.as(column.name(), wanted.agreedKind(column.name())))
                        .toList());
    }

    private List<AttributeColumn> choose(String product) {
        List<AttributeColumn> columns = new ArrayList<>(kept);
        wanted.readBy(product).forEach((name, kind) -> {
            columns.replaceAll(
                    column -> column.name().equalsIgnoreCase(name) ? column.as(column.name(), kind) : column);
            AttributeColumn own = columnFor(name);
            if (own != null && kept.stream().noneMatch(column -> column.name().equalsIgnoreCase(name))) {
                columns.add(own.as(name, kind));
            }
        });
        return columns;
    }

    /** Two products may spell one attribute loanRate and loan_rate, and the option keeps it under one of those. */
    private @Nullable AttributeColumn columnFor(String name) {
        String key = WantedAttributes.key(name);
        return kept.stream()
                .filter(column -> wanted.kept().containsKey(column.name())
                        && WantedAttributes.key(column.name()).equals(key))
                .findFirst()
                .orElse(readByKey.get(key));
    }

    boolean has(String product, String name) {
        return of(product).stream().anyMatch(column -> column.name().equalsIgnoreCase(name));
    }

    Stream<AttributeColumn> all() {
        return Stream.concat(kept.stream(), readByKey.values().stream());
    }

    IntStream positions() {
        return all().mapToInt(AttributeColumn::position);
    }

    WantedAttributes wanted() {
        return wanted;
    }

    List<FileProblem> doubts() {
        return doubts;
    }
}
