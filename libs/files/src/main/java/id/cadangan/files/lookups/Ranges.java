package id.cadangan.files.lookups;

import id.cadangan.files.ReadingReport;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.spelling.DecimalMark;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Checks keys such as 18-25 and 26-30. A band keeps only where each begins, so they must follow on from each other. */
final class Ranges {
    private Ranges() {}

    /** @param rows as read from {@code cells}, in the same order */
    static void check(
            KeyColumn column,
            int key,
            LookupCells cells,
            List<List<Object>> rows,
            DecimalMark mark,
            ReadingReport report,
            Collection<FileProblem> problems) {
        Map<List<Object>, NavigableMap<BigDecimal, Place>> byEarlierKeys = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            byEarlierKeys
                    .computeIfAbsent(SheetLookup.compared(rows.get(i), key), unused -> new TreeMap<>())
                    .putIfAbsent(
                            (BigDecimal) rows.get(i).get(key),
                            cells.rows().get(i).get(key));
        }
        for (NavigableMap<BigDecimal, Place> bands : byEarlierKeys.values()) {
            bands.forEach((first, place) -> {
                BigDecimal last = column.last(place, mark);
                Map.Entry<BigDecimal, Place> next = bands.higherEntry(first);
                if (last != null && last.compareTo(first) < 0) {
                    problems.add(place.problem("ends before it begins."));
                } else if (next == null) {
                    if (last != null) {
                        report.warn("A band has no end, so " + place.cell().quoted() + " also counts for every greater "
                                + column.name().name() + ".");
                    }
                } else if (last == null || next.getKey().compareTo(last) < 0) {
                    problems.add(place.problem("overlaps " + next.getValue() + "."));
                } else if (next.getKey().compareTo(last.add(BigDecimal.ONE)) > 0) {
                    problems.add(place.problem("leaves a gap before " + next.getValue() + "."));
                } else if (next.getKey().compareTo(last) == 0
                        && !place.cell().text().matches("<[^=].*")) {
                    report.warn("Where one range ends on the number that begins the next, the later one counts.");
                }
            });
        }
    }
}
