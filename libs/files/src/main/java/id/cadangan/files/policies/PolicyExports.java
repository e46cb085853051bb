package id.cadangan.files.policies;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.files.TypedCells;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.TabularWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a policy list that {@link PolicyFile} reads back as the same policies. */
public final class PolicyExports {
    public static final List<String> HEADINGS =
            Arrays.stream(PolicyColumn.values()).map(PolicyColumn::heading).toList();

    /** The most attributes that a list can have columns for, and still be read. */
    public static final int MOST_ATTRIBUTES = 900;

    private PolicyExports() {}

    /** Starts a list of policies that have no attributes. */
    public static void start(TabularWriter writer) {
        start(writer, List.of());
    }

    /** Starts a list with a further column for each of those attributes. */
    public static void start(TabularWriter writer, List<String> attributes) {
        writer.sheet("Policies", headings(attributes));
    }

    /** {@link #HEADINGS}, and then one for each attribute, under which an import keeps it with no option. */
    public static List<String> headings(List<String> attributes) {
        return Stream.concat(HEADINGS.stream(), attributes.stream().map(name -> AttributeColumns.PREFIX + name))
                .toList();
    }

    /** Writes a policy that has no attributes. */
    public static void row(TabularWriter writer, PolicyDocument policy) {
        row(writer, policy, List.of());
    }

    /**
     * @param attributes those that the list was started with
     * @throws IllegalArgumentException if the policy has another, which would be lost
     */
    public static void row(TabularWriter writer, PolicyDocument policy, List<String> attributes) {
        @Nullable Object[] cells = Arrays.copyOf(cells(policy), HEADINGS.size() + attributes.size());
        policy.attributes().forEach((name, value) -> {
            int place = attributes.indexOf(name);
            if (place < 0) {
                throw new IllegalArgumentException("The list has no column for the attribute " + name);
            }
            cells[HEADINGS.size() + place] =
                    value instanceof BigDecimal number ? TypedCells.written(number) : attributeText(value);
        });
        writer.row(cells);
    }

    /** One text for each of {@link #HEADINGS}, in spellings that no convention can misread. */
    public static List<String> texts(PolicyDocument policy) {
        return Arrays.stream(cells(policy)).map(PolicyExports::text).toList();
    }

    /** Likewise for each attribute, by name. */
    public static Map<String, String> attributeTexts(PolicyDocument policy) {
        Map<String, String> texts = new TreeMap<>();
        policy.attributes().forEach((name, value) -> texts.put(name, attributeText(value)));
        return texts;
    }

    static String attributeText(Object value) {
        return value instanceof String text
                ? TypedCells.written(
                        RowError.printable(text),
                        AttributeColumn.looksNumeric(Cell.ofText(text)) || Clearing.isAskedBy(Cell.ofText(text)))
                : text(value);
    }

    static String text(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return text(BigDecimal.valueOf(number).stripTrailingZeros());
        }
        if (value instanceof BigDecimal amount) {
            return (amount.scale() == 3 ? amount.setScale(4) : amount).toPlainString();
        }
        return value == null ? "" : RowError.printable(value.toString());
    }

    private static @Nullable Object[] cells(PolicyDocument policy) {
        @Nullable Object[] cells = new Object[ColumnMap.ALL.size()];
        for (PolicyColumn column : ColumnMap.ALL) {
            cells[column.ordinal()] = column.valueIn(policy);
        }
        return cells;
    }
}
