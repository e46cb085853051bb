package id.cadangan.reporting.rows;

import java.util.List;
import java.util.stream.Stream;

/** A piece of SQL for a {@code where}, with the values of its parameters. */
public record Condition(String sql, List<Object> values) {
    public static final Condition TRUE = of("true");

    public static Condition of(String sql, Object... values) {
        return new Condition(sql, List.of(values));
    }

    public Condition and(Condition other) {
        return joined("and", other);
    }

    public Condition or(Condition other) {
        return joined("or", other);
    }

    /** The parameters of a statement that has those further ones after this condition. */
    public Object[] valuesThen(Object... further) {
        return Stream.concat(values.stream(), Stream.of(further)).toArray();
    }

    private Condition joined(String operator, Condition other) {
        return of("(" + sql + " " + operator + " " + other.sql + ")", valuesThen(other.values.toArray()));
    }
}
