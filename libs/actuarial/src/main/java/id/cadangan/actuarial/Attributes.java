package id.cadangan.actuarial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers and texts by name, which a policy carries for formulas to read. Names ignore letter case. */
public final class Attributes {
    /** No attributes. */
    public static final Attributes NONE = new Attributes(new String[0], new Object[0]);

    private final String[] names;
    private final Object[] values;

    private Attributes(String[] names, Object[] values) {
        this.names = names;
        this.values = values;
    }

    /**
     * @param values {@link Number}s and {@link String}s
     * @throws RefusedException for any other value, or two names that differ only in letter case
     */
    public static Attributes of(Map<String, ?> values) {
        if (values.isEmpty()) {
            return NONE;
        }
        String[] names = values.keySet().toArray(new String[0]);
        Arrays.sort(names, String.CASE_INSENSITIVE_ORDER);
        Object[] checked = new Object[names.length];
        for (int place = 0; place < names.length; place++) {
            String name = names[place];
            if (place > 0 && name.equalsIgnoreCase(names[place - 1])) {
                throw new RefusedException(
                        name, "is the same name as " + names[place - 1] + ", since letter case does not count");
            }
            Object value = values.get(name);
            if (value instanceof Number number) {
                checked[place] = Require.finite(name, number.doubleValue());
            } else if (value instanceof String) {
                checked[place] = value;
            } else {
                throw new RefusedException(name, "must be a number or a text");
            }
        }
        return new Attributes(names, checked);
    }

    /** A {@link Double}, a {@link String}, or null if there is no such attribute. */
    public @Nullable Object get(String name) {
        for (int place = 0; place < names.length; place++) {
            if (names[place].equalsIgnoreCase(name)) {
                return values[place];
            }
        }
        return null;
    }

    /** In alphabetical order. */
    public List<String> names() {
        return List.of(names);
    }

    /** Whether there are none. */
    public boolean isEmpty() {
        return names.length == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attributes that
                && Arrays.equals(names, that.names)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(names) + Arrays.hashCode(values);
    }

    /** Leaves out the values, which may be personal data. */
    @Override
    public String toString() {
        return "Attributes" + Arrays.toString(names);
    }
}
