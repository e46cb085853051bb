package id.cadangan.files.policies;

import id.cadangan.files.ColumnChoice;
import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.UnreadableFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which column of a sheet holds what, from its headings and the {@code column.*} options. */
final class ColumnMap {
    static final List<PolicyColumn> ALL = List.of(PolicyColumn.values());
    private static final int MOST_COLUMNS = 1000;
    private static final Set<String> STANDARD_KEYS =
            ALL.stream().map(column -> column.heading().replace("_", "")).collect(Collectors.toSet());
    private static final Set<String> UNITS =
            Words.set("rp idr usd sgd rupiah dalam in ribu ribuan juta jutaan miliar thousand"
                    + " thousands million millions 000");
    private static final Set<String> PERIODS = Words.set("tahun thn th year years yrs bulan bln month months");
    private static final Set<String> MONTHS = Words.set("bulan bln month months");
    private static final Set<String> YEARLY = Words.set("tahun tahunan annual year yearly pa");

    private final Row heading;
    private final List<String> texts = new ArrayList<>();
    private final int[] positions = new int[ALL.size()];
    private final PolicyColumn.Fit[] fits = new PolicyColumn.Fit[ALL.size()];
    private final List<FileProblem> doubts = new ArrayList<>();
    private final AttributeColumns attributes;
    private final int lastPosition;

    /** {@code second} is a further row of the heading, such as its units. */
    ColumnMap(Row heading, @Nullable Row second, FileOptions options, WantedAttributes wanted) {
        this.heading = heading;
        List<List<String>> keys = new ArrayList<>();
        String merged = "";
        for (int i = 0;
                i < Math.min(MOST_COLUMNS, Math.max(heading.width(), second == null ? 0 : second.width()));
                i++) {
            String upper = heading.cell(i).text();
            String lower = second == null ? "" : second.cell(i).text();
            merged = upper.isEmpty() && !lower.isEmpty() ? merged : upper;
            texts.add((merged + " " + lower).strip());
            keys.add(lower.isEmpty() ? List.of(key(upper)) : List.of(key(texts.get(i)), key(upper), key(lower)));
        }
        Arrays.fill(positions, -1);
        Arrays.fill(fits, PolicyColumn.Fit.NONE);
        ALL.forEach(column -> placeByOption(column, options));
        ALL.stream()
                .filter(column -> options.text(option(column)) == null)
                .forEach(column -> placeByHeading(column, keys));
        Arrays.stream(TermColumns.values()).forEach(this::dropLooseFit);
        this.attributes = new AttributeColumns(texts, wanted);
        doubts.addAll(attributes.doubts());
        this.lastPosition = IntStream.concat(Arrays.stream(positions), attributes.positions())
                .max()
                .orElse(0);
    }

    static String option(PolicyColumn column) {
        return "column." + column.heading();
    }

    /** A heading without its units, brackets and abbreviations. */
    static String key(String text) {
        String bare = text.length() > 200 ? "" : text.replaceAll("\\((?!2\\))[^)]*\\)|\\[[^]]*]", " ");
        List<String> words = new ArrayList<>(Words.of(bare).list());
        words.replaceAll(word -> word.equals("tgl") ? "tanggal" : word);
        boolean standard = STANDARD_KEYS.contains(String.join("", words));
        words.removeIf(UNITS::contains);
        // In "Masa Bayar Tahun" the last word is a unit; in "Policy Year" and "Premi per Tahun" it is not.
        if (!standard
                && words.size() > 1
                && PERIODS.contains(words.get(words.size() - 1))
                && !words.get(words.size() - 2).matches("premi|premium|per|policy|polis")) {
            words.remove(words.size() - 1);
        }
        return String.join("", words).replaceFirst("^tgl", "tanggal");
    }

    private void placeByOption(PolicyColumn column, FileOptions options) {
        String wanted = options.text(option(column));
        if (wanted == null || wanted.isEmpty()) {
            return;
        }
        try {
            positions[column.ordinal()] = ColumnChoice.find(option(column), wanted, texts);
            boolean byName =
                    Words.of(text(column)).joined().equals(Words.of(wanted).joined());
            fits[column.ordinal()] = byName ? PolicyColumn.Fit.EXACT : PolicyColumn.Fit.NONE;
        } catch (UnreadableFileException e) {
            doubts.addAll(e.problems());
        }
    }

    private void placeByHeading(PolicyColumn column, List<List<String>> keys) {
        PolicyColumn.Fit best = PolicyColumn.Fit.LOOSE;
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            boolean inMonths = saysMonths(texts.get(i));
            PolicyColumn.Fit fit = isUsed(i) || AttributeColumns.isPrefixed(texts.get(i))
                    ? PolicyColumn.Fit.NONE
                    : keys.get(i).stream()
                            .map(key -> fit(column, key, inMonths))
                            .max(Comparator.naturalOrder())
                            .orElseThrow();
            if (fit.compareTo(best) > 0) {
                best = fit;
                found.clear();
            }
            if (fit == best) {
                found.add(i);
            }
        }
        if (!found.isEmpty()) {
            positions[column.ordinal()] = found.get(0);
            fits[column.ordinal()] = best;
        }
        if (found.size() > 1) {
            doubts.add(new FileProblem(
                    option(column),
                    "Columns "
                            + found.stream()
                                    .limit(10)
                                    .map(i -> Row.letters(i) + " "
                                            + Cell.ofText(texts.get(i)).quoted())
                                    .collect(Collectors.joining(" and "))
                            + " could each be " + column.heading() + ". Give " + option(column) + "="
                            + Row.letters(found.get(0)) + ", or the other."));
        }
    }

    /** "Masa Asuransi (bulan)" is known as a heading of the term, and its unit says which of the term's columns it is. */
    private static PolicyColumn.Fit fit(PolicyColumn column, String key, boolean inMonths) {
        TermColumns term = TermColumns.holding(column);
        if (term == null || column == term.column(Term.Form.TO_AGE)) {
            return column.fit(key);
        }
        PolicyColumn years = term.column(Term.Form.YEARS);
        if (inMonths == (column == years)) {
            return PolicyColumn.Fit.NONE;
        }
        return inMonths && years.fit(key) != PolicyColumn.Fit.NONE
                ? Collections.min(List.of(years.fit(key), PolicyColumn.Fit.KNOWN))
                : column.fit(key);
    }

    /** Beside a sure heading of the term in years or months, a Tenor is something else, such as the loan's. */
    private void dropLooseFit(TermColumns term) {
        List<PolicyColumn> pair = List.of(term.column(Term.Form.YEARS), term.column(Term.Form.MONTHS));
        if (pair.stream().anyMatch(column -> has(column) && !isLoose(column))) {
            pair.stream().filter(this::isLoose).forEach(column -> {
                positions[column.ordinal()] = -1;
                fits[column.ordinal()] = PolicyColumn.Fit.NONE;
                doubts.removeIf(doubt -> doubt.field().equals(option(column)));
            });
        }
    }

    boolean isUsed(int position) {
        return Arrays.stream(positions).anyMatch(used -> used == position);
    }

    /** How many columns were recognised by name: the measure of a heading row against a title. */
    int recognised() {
        return (int)
                Arrays.stream(fits).filter(fit -> fit != PolicyColumn.Fit.NONE).count();
    }

    /** The needed columns that are missing. */
    List<FileProblem> missing(FileOptions options) {
        return Stream.of(
                        PolicyColumn.POLICY_ID,
                        PolicyColumn.PRODUCT,
                        PolicyColumn.ISSUE_DATE,
                        PolicyColumn.SEX,
                        PolicyColumn.AGE,
                        PolicyColumn.SUM_ASSURED)
                .filter(column -> !has(column))
                .filter(column -> column != PolicyColumn.AGE || !has(PolicyColumn.BIRTH_DATE))
                .filter(column -> column != PolicyColumn.PRODUCT || options.text("product") == null)
                .map(column -> new FileProblem(
                        option(column),
                        "There is no column " + column.heading() + (column == PolicyColumn.AGE ? " or birth_date" : "")
                                + " in row " + heading.number() + ". Give " + option(column) + "=HEADING"
                                + (column == PolicyColumn.PRODUCT ? ", or product=CODE for every row." : ".")))
                .toList();
    }

    List<FileProblem> doubts() {
        return doubts;
    }

    Row heading() {
        return heading;
    }

    boolean has(PolicyColumn column) {
        return position(column) >= 0;
    }

    boolean isLoose(PolicyColumn column) {
        return fits[column.ordinal()] == PolicyColumn.Fit.LOOSE;
    }

    /** Whether the premium's heading leaves open that it is a year's total. */
    boolean premiumMayBeInstalment() {
        return isLoose(PolicyColumn.ANNUAL_PREMIUM)
                && !Words.of(text(PolicyColumn.ANNUAL_PREMIUM)).any(YEARLY);
    }

    int position(PolicyColumn column) {
        return positions[column.ordinal()];
    }

    int lastPosition() {
        return lastPosition;
    }

    AttributeColumns attributes() {
        return attributes;
    }

    boolean isStandard(PolicyColumn column) {
        return fits[column.ordinal()] == PolicyColumn.Fit.EXACT;
    }

    Cell cell(Row row, PolicyColumn column) {
        return row.cell(position(column));
    }

    /** The heading as the file has it, or the standard one for a column that the file lacks. */
    String text(PolicyColumn column) {
        return has(column) && !texts.get(position(column)).isEmpty() ? texts.get(position(column)) : column.heading();
    }

    Map<String, String> headings() {
        Map<String, String> headings = new LinkedHashMap<>();
        ALL.stream()
                .filter(this::has)
                .forEach(column -> headings.put(column.heading(), RowError.printable(text(column))));
        return headings;
    }

    List<String> ignored() {
        return ignoredPositions().mapToObj(texts::get).map(RowError::printable).toList();
    }

    /** The heading at a position; empty where there is none. */
    String textAt(int position) {
        return position < texts.size() ? texts.get(position) : "";
    }

    IntStream ignoredPositions() {
        return IntStream.range(0, texts.size())
                .filter(i -> !isUsed(i) && !texts.get(i).isEmpty())
                .filter(i -> attributes.positions().noneMatch(used -> used == i));
    }

    HeadingUnit unit(PolicyColumn column) {
        if (column.isRating()) {
            return HeadingUnit.of(text(column));
        }
        return column.field().evidence() == CellType.Evidence.DECIMAL_MARK
                ? HeadingUnit.ofAmounts(text(column))
                : HeadingUnit.NONE;
    }

    boolean isInMonths(PolicyColumn column) {
        return saysMonths(text(column));
    }

    private static boolean saysMonths(String heading) {
        return Words.of(heading).any(MONTHS);
    }
}
