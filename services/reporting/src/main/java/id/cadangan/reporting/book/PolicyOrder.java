package id.cadangan.reporting.book;

import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.reporting.rows.Row;
import id.cadangan.valuation.book.PolicyIds;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An order of the live book. Policies with equal keys go by id, and a descending order is the exact reverse. */
public record PolicyOrder(Key key, boolean descending) {
    public static final PolicyOrder BY_ID = new PolicyOrder(Key.POLICY_ID, false);

    private static final Comparator<Place> ASCENDING =
            Comparator.comparingLong(Place::key).thenComparing(Place::policyId, PolicyIds.ORDER);

    /** What a list can be sorted by. */
    public enum Key {
        POLICY_ID("policyId"),
        RESERVE("reserve"),
        SUM_ASSURED("sumAssured"),
        ISSUE_DATE("issueDate");

        private final String field;

        Key(String field) {
            this.field = field;
        }
    }

    /**
     * Where a policy stands in an order.
     *
     * @param key cents, or days since 1970; 0 in the order of ids
     */
    record Place(long key, String policyId) {}

    /** From the value of {@code sort}. */
    static PolicyOrder named(@Nullable String sort) {
        if (sort == null) {
            return BY_ID;
        }
        boolean descending = sort.startsWith("-");
        for (Key key : Key.values()) {
            if (key.field.equalsIgnoreCase(descending ? sort.substring(1) : sort)) {
                return new PolicyOrder(key, descending);
            }
        }
        String known = Stream.of(Key.values()).map(key -> key.field).collect(Collectors.joining(", "));
        throw new InvalidInputException(
                "sort", "must be one of " + known + ", with a \"-\" before it for descending, not \"" + sort + "\"");
    }

    Comparator<Place> comparator() {
        return descending ? ASCENDING.reversed() : ASCENDING;
    }

    /** Empty if the key is in the policy's terms, which a run's rows lack. */
    Optional<Place> placeOf(Row row) {
        return switch (key) {
            case POLICY_ID -> Optional.of(new Place(0, row.policyId()));
            case RESERVE -> Optional.of(new Place(row.figures().reserveCents(), row.policyId()));
            case SUM_ASSURED, ISSUE_DATE -> Optional.empty();
        };
    }

    /** It holds the key too, so that it still marks the place once that policy has changed or gone. */
    String cursor(Place place) {
        return key == Key.POLICY_ID ? place.policyId() : name() + ":" + place.key() + ":" + place.policyId();
    }

    Place place(String cursor) {
        if (key == Key.POLICY_ID) {
            return new Place(0, cursor);
        }
        String[] parts = cursor.split(":", 3);
        try {
            if (parts.length == 3 && parts[0].equals(name())) {
                return new Place(Long.parseLong(parts[1]), parts[2]);
            }
        } catch (NumberFormatException e) {
            throw notACursor(cursor);
        }
        throw notACursor(cursor);
    }

    private InvalidInputException notACursor(String cursor) {
        return new InvalidInputException(
                "after", "must be the \"next\" of a page with sort=" + name() + ", not \"" + cursor + "\"");
    }

    private String name() {
        return (descending ? "-" : "") + key.field;
    }
}
