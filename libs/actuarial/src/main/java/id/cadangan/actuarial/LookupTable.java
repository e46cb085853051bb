package id.cadangan.actuarial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A tariff or any other table that a formula reads: each row has its keys and then a value. Keys are matched from left
 * to right, among the rows that are left. A key must be equal, unless it is a band: then the greatest key that is not
 * above it counts. Texts ignore letter case.
 */
public final class LookupTable {
    /** The most keys that a row may have. */
    public static final int MOST_KEYS = 8;

    private final List<String> keys;
    private final List<String> bands;
    private final List<List<Object>> rows;
    private final List<ValueKind> kinds;
    private final Rows all;

    /**
     * @param keys the names of the key columns
     * @param bands those of them that are bands
     * @param rows of {@link Number}s and, for keys that are not bands, {@link String}s
     * @throws RefusedException for a row of the wrong shape, or two rows with the same keys
     */
    public LookupTable(List<String> keys, List<String> bands, List<? extends List<?>> rows) {
        this.keys = List.copyOf(keys);
        this.bands = List.copyOf(bands);
        checkNames();
        if (rows.isEmpty()) {
            throw new RefusedException("rows", "a lookup needs at least one row");
        }
        List<List<Object>> checked = new ArrayList<>();
        for (List<?> row : rows) {
            checked.add(checkedRow(checked.size(), row));
        }
        this.rows = List.copyOf(checked);
        this.kinds = IntStream.range(0, keys.size()).mapToObj(this::kindIn).toList();
        this.all = new Rows(this, 0, IntStream.range(0, rows.size()).boxed().toList());
    }

    /** The names of the key columns. */
    public List<String> keys() {
        return keys;
    }

    /** The keys that are bands. */
    public List<String> bands() {
        return bands;
    }

    /** The rows as given, with every number a {@link Double}. */
    public List<List<Object>> rows() {
        return rows;
    }

    /** Every row, to be narrowed key by key. */
    public Rows all() {
        return all;
    }

    /** Whether a key column, counted from 0, holds numbers, texts or both. */
    public ValueKind kindOf(int key) {
        return kinds.get(key);
    }

    private ValueKind kindIn(int key) {
        boolean texts = rows.stream().anyMatch(row -> row.get(key) instanceof String);
        boolean numbers = rows.stream().anyMatch(row -> row.get(key) instanceof Double);
        return texts && numbers ? ValueKind.EITHER : texts ? ValueKind.TEXT : ValueKind.NUMBER;
    }

    private boolean isBand(int key) {
        return bands.stream().anyMatch(keys.get(key)::equalsIgnoreCase);
    }

    private void checkNames() {
        if (keys.isEmpty() || keys.size() > MOST_KEYS) {
            throw new RefusedException("keys", "a lookup has 1 to " + MOST_KEYS + " keys, not " + keys.size());
        }
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String key : keys) {
            if (key.isBlank() || !names.add(key)) {
                throw new RefusedException("keys", key.isBlank() ? "a key needs a name" : "'" + key + "' stands twice");
            }
        }
        for (String band : bands) {
            if (!names.contains(band)) {
                throw new RefusedException("bands", "'" + band + "' is not one of the keys " + keys);
            }
        }
    }

    private List<Object> checkedRow(int place, List<?> row) {
        if (row.size() != keys.size() + 1) {
            throw new RefusedException(
                    "rows[" + place + "]",
                    "needs " + (keys.size() + 1) + " entries, for " + String.join(", ", keys)
                            + " and the value, but has " + row.size());
        }
        Object[] entries = row.toArray();
        for (int column = 0; column < entries.length; column++) {
            boolean mayBeText = column < keys.size() && !isBand(column);
            if (entries[column] instanceof Number number && Double.isFinite(number.doubleValue())) {
                // Adding zero turns −0.0 into 0.0, which a sorted search would tell apart.
                entries[column] = number.doubleValue() + 0.0;
            } else if (!(mayBeText && entries[column] instanceof String)) {
                String what =
                        column == keys.size() ? "the value" : (mayBeText ? "the key " : "the band ") + keys.get(column);
                throw new RefusedException(
                        "rows[" + place + "][" + column + "]",
                        what + " must be a number" + (mayBeText ? " or a text" : ""));
            }
        }
        return List.of(entries);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LookupTable that
                && keys.equals(that.keys)
                && bands.equals(that.bands)
                && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return Objects.hash(keys, bands, rows.size());
    }

    @Override
    public String toString() {
        return "LookupTable" + keys + " with " + rows.size() + " rows";
    }

    /** The rows that are left once some keys have been matched. */
    public static final class Rows {
        private static final double[] NO_NUMBERS = {};

        private final boolean band;
        private final double[] numbers;
        private final List<Rows> byNumber;
        private final Map<String, Rows> byText;
        private final double value;

        private Rows(LookupTable table, int key, List<Integer> places) {
            if (key == table.keys.size()) {
                if (places.size() > 1) {
                    throw new RefusedException(
                            "rows[" + places.get(1) + "]",
                            "has the same keys as rows[" + places.get(0) + "]: "
                                    + table.rows.get(places.get(0)).subList(0, key).stream()
                                            .map(ValueKind::inWords)
                                            .collect(Collectors.joining(", ")));
                }
                this.band = false;
                this.numbers = NO_NUMBERS;
                this.byNumber = List.of();
                this.byText = Map.of();
                this.value = (Double) table.rows.get(places.get(0)).get(key);
                return;
            }
            Map<Double, List<Integer>> withNumber = new TreeMap<>();
            Map<String, List<Integer>> withText = new TreeMap<>();
            for (int place : places) {
                Object entry = table.rows.get(place).get(key);
                if (entry instanceof Double number) {
                    withNumber
                            .computeIfAbsent(number, unused -> new ArrayList<>())
                            .add(place);
                } else {
                    withText.computeIfAbsent(ValueKind.folded((String) entry), unused -> new ArrayList<>())
                            .add(place);
                }
            }
            this.band = table.isBand(key);
            this.numbers = withNumber.keySet().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            this.byNumber = withNumber.values().stream()
                    .map(left -> new Rows(table, key + 1, left))
                    .toList();
            this.byText = withText.isEmpty() ? Map.of() : new HashMap<>();
            withText.forEach((text, left) -> byText.put(text, new Rows(table, key + 1, left)));
            this.value = Double.NaN;
        }

        /** Those whose next key matches a number, or null if there are none. */
        public @Nullable Rows with(double key) {
            int found = Arrays.binarySearch(numbers, key + 0.0);
            int place = found >= 0 ? found : band ? -found - 2 : -1;
            return place < 0 ? null : byNumber.get(place);
        }

        /** Those whose next key matches a text, or null if there are none. */
        public @Nullable Rows with(String key) {
            return byText.get(ValueKind.folded(key));
        }

        /** The value of the one row that is left after the last key. */
        public double value() {
            return value;
        }
    }
}
