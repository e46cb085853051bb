package id.cadangan.files.policies;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.tabular.TabularWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a policy list that {@link PolicyFile} reads back as the same policies. */
public final class PolicyExports {
    public static final List<String> HEADINGS =
            Arrays.stream(PolicyColumn.values()).map(PolicyColumn::heading).toList();

    private PolicyExports() {}

    public static void start(TabularWriter writer) {
        writer.sheet("Policies", HEADINGS);
    }

    public static void row(TabularWriter writer, PolicyDocument policy) {
        writer.row(cells(policy));
    }

    /** One text for each of {@link #HEADINGS}, in spellings that no convention can misread. */
    public static List<String> texts(PolicyDocument policy) {
        return Arrays.stream(cells(policy)).map(PolicyExports::text).toList();
    }

    static String text(@Nullable Object value) {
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
