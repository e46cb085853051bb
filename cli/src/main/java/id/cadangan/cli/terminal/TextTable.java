package id.cadangan.cli.terminal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Columns as wide as their contents: words to the left, figures to the right. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final int wordColumns;

    /** A table whose first column is words, and the rest figures. */
    public TextTable() {
        this(1);
    }

    public TextTable(int wordColumns) {
        this.wordColumns = wordColumns;
    }

    /** An amount with its thousands marked, and every decimal that it has. */
    public static String amount(BigDecimal amount) {
        return String.format(Locale.ROOT, "%,." + Math.max(0, amount.scale()) + "f", amount);
    }

    /** Such as "1 policy" and "1,200 policies". */
    public static String count(long number, String one, String several) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : several);
    }

    public TextTable row(List<String> cells) {
        // A reason or a file's name is another user's text, which must not move the cursor.
        rows.add(cells.stream().map(cell -> cell.replaceAll("\\p{Cc}", " ")).toList());
        return this;
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        var text = new StringBuilder();
        for (List<String> row : rows) {
            var line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(i == 0 ? "" : "  ").append(i < wordColumns ? row.get(i) + padding : padding + row.get(i));
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        return text.toString();
    }
}
