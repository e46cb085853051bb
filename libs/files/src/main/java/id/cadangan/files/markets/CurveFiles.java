package id.cadangan.files.markets;

import id.cadangan.contracts.json.Limits;
import id.cadangan.files.RateScale;
import id.cadangan.files.ReadingReport;
import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.UnreadableFileException;
import id.cadangan.tabular.spelling.Numerals;
import id.cadangan.tabular.spelling.Readings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a yield curve: a column of terms, and one of spot rates, forward rates or discount factors. */
public final class CurveFiles {
    private static final Set<String> MONTHS = Words.set("month months bulan bln m mo");
    private static final Set<String> TERMS = Words.set(
            "term tenor maturity year years tahun jangka duration durasi t n month months bulan period periode");
    private static final Set<String> RATES = Words.set("rate rates yield interest bunga imbal ytm i");
    private static final Pattern TERM =
            Pattern.compile("(?i)([\\d.,]+) ?-?(y|yr|yrs|years?|tahun|thn|th|m|mo|months?|bulan|bln)?");

    private final FileOptions options;
    private final ReadingReport report = new ReadingReport();
    private final List<FileProblem> problems = new ArrayList<>();

    private CurveFiles(FileOptions options) {
        this.options = options;
    }

    /** @throws UnreadableFileException naming each bad cell, or the option that settles a doubt */
    public static CurveReading read(byte[] bytes, Map<String, String> options) {
        return new CurveFiles(new FileOptions(options, List.of("kind", "column", "termColumn", "scale"))).read(bytes);
    }

    private CurveReading read(byte[] bytes) {
        HeadedSheet sheet = HeadedSheet.read(
                bytes,
                options,
                row -> !termColumns(row).isEmpty()
                        && row.filled().size() > 1
                        && row.cells().stream()
                                .noneMatch(cell -> Numerals.read(cell).isReadable()),
                report);
        List<Integer> termColumns = sheet.heading().width() == 0 ? List.of(0) : termColumns(sheet.heading());
        int terms = sheet.choose(options, "termColumn", termColumns.subList(0, 1), "terms");
        int values = sheet.choose(options, "column", valueColumns(sheet, terms), "rates");
        CurveKind kind = kind(sheet, values);
        NavigableMap<Integer, Row> byMonth = byMonth(sheet, terms, values);
        NavigableMap<Integer, Double> points = numbers(sheet, byMonth, values, kind);
        UnreadableFileException.throwIfAny(problems);
        report.put("kind", FileOptions.spell(kind));
        report.put(
                "column",
                sheet.heading().cell(values).isEmpty()
                        ? Row.letters(values)
                        : sheet.heading().cell(values).text());
        return new CurveReading(CurvePoints.toInterest(kind, points, report), report.howRead(), report.warnings());
    }

    private static List<Integer> termColumns(Row row) {
        return HeadedSheet.columns(
                row, words -> words.any(TERMS) && !words.any(RATES) && CurveKind.namedIn(words) == null);
    }

    private List<Integer> valueColumns(HeadedSheet sheet, int terms) {
        CurveKind given = options.choice("kind", CurveKind.class);
        for (CurveKind kind : given != null ? List.of(given) : List.of(CurveKind.values())) {
            List<Integer> named = HeadedSheet.columns(sheet.heading(), words -> CurveKind.namedIn(words) == kind);
            if (!named.isEmpty()) {
                return named;
            }
        }
        List<Integer> rates = HeadedSheet.columns(sheet.heading(), words -> words.any(RATES));
        int width = sheet.rows().stream().mapToInt(Row::width).max().orElse(0);
        return !rates.isEmpty()
                ? rates
                : IntStream.range(0, width)
                        .filter(column -> column != terms)
                        .boxed()
                        .toList();
    }

    private CurveKind kind(HeadedSheet sheet, int values) {
        CurveKind kind = options.choice("kind", CurveKind.class);
        Words heading = Words.of(sheet.heading().cell(values).text());
        kind = kind != null ? kind : CurveKind.namedIn(heading);
        kind = kind != null
                ? kind
                : CurveKind.namedIn(
                        Words.of(sheet.above().stream().map(Row::text).collect(Collectors.joining(" "))));
        if (kind == null && heading.any(Words.set("yield imbal ytm"))) {
            report.warn("The yields were taken as spot (zero-coupon) rates. Yields of coupon bonds differ from those.");
            return CurveKind.SPOT;
        }
        if (kind == null) {
            throw new UnreadableFileException(
                    "kind",
                    "The headings do not say what the values are. Give kind=spot, kind=forward or kind=discount-factors.");
        }
        return kind;
    }

    private NavigableMap<Integer, Row> byMonth(HeadedSheet sheet, int terms, int values) {
        boolean inMonths = Words.of(sheet.heading().cell(terms).text()).any(MONTHS);
        NavigableMap<Integer, Row> byMonth = new TreeMap<>();
        for (Row row : sheet.rows()) {
            double months = months(row.cell(terms), inMonths);
            if (Double.isNaN(months)) {
                if (Numerals.read(row.cell(values)).isReadable()
                        && !Words.of(row.text()).isFooter()) {
                    problems.add(FileProblem.at(row, terms, "is not a term in years or months."));
                }
            } else if (months >= Limits.LIST_LENGTH) {
                problems.add(FileProblem.at(row, terms, "is a term of over " + (Limits.LIST_LENGTH - 1) + " months."));
            } else if (Math.abs(months - Math.rint(months)) > 0.05) {
                report.note("Terms that are not whole months were left out.");
            } else if (byMonth.putIfAbsent((int) Math.rint(months), row) != null) {
                problems.add(FileProblem.at(row, terms, "is a repeated term."));
            }
        }
        return byMonth;
    }

    private static double months(Cell cell, boolean inMonths) {
        Matcher term = TERM.matcher(Numerals.plain(cell.text()));
        boolean united = term.matches() && term.group(2) != null;
        // No term runs into thousands, so either mark is a decimal one.
        BigDecimal number = Numerals.read(Cell.ofText((united ? term.group(1) : cell.text()).replace(',', '.')))
                .first();
        boolean months = united ? MONTHS.contains(term.group(2).toLowerCase(Locale.ROOT)) : inMonths;
        return number == null || number.signum() < 0 ? Double.NaN : number.doubleValue() * (months ? 1 : 12);
    }

    private NavigableMap<Integer, Double> numbers(
            HeadedSheet sheet, NavigableMap<Integer, Row> byMonth, int column, CurveKind kind) {
        NavigableMap<Integer, BigDecimal> read = new TreeMap<>();
        byMonth.forEach((month, row) -> {
            Readings<BigDecimal> readings = Numerals.read(row.cell(column));
            // Nor does a rate: of 6.125 and 6125, it is the smaller.
            Stream.of(readings.first(), readings.second())
                    .filter(Objects::nonNull)
                    .min(Comparator.comparing(BigDecimal::abs))
                    .ifPresentOrElse(
                            value -> read.put(month, value),
                            () -> problems.add(FileProblem.at(row, column, "is not a number.")));
        });
        double[] bare = read.entrySet().stream()
                .filter(point -> !Numerals.isScaled(
                        Objects.requireNonNull(byMonth.get(point.getKey())).cell(column)))
                .mapToDouble(point -> Math.abs(point.getValue().doubleValue()))
                .sorted()
                .toArray();
        RateScale scale =
                scale(sheet.heading().cell(column).text(), kind == CurveKind.DISCOUNT_FACTORS ? new double[0] : bare);
        NavigableMap<Integer, Double> points = new TreeMap<>();
        read.forEach((month, value) -> {
            Row row = Objects.requireNonNull(byMonth.get(month));
            double fraction = scale.toFraction(value, row.cell(column)).doubleValue();
            if (kind == CurveKind.DISCOUNT_FACTORS
                    ? fraction < 1e-100 || fraction > 10 || (month == 0 && fraction != 1)
                    : Math.abs(fraction) >= 1) {
                problems.add(FileProblem.at(
                        row,
                        column,
                        kind == CurveKind.DISCOUNT_FACTORS
                                ? "is not a discount factor for its term."
                                : "is a rate of 100% or more. For percentages give scale=percent."));
            }
            points.put(month, fraction);
        });
        return points;
    }

    private RateScale scale(String heading, double[] sorted) {
        RateScale scale = options.choice("scale", RateScale.class);
        scale = scale != null ? scale : RateScale.namedIn(heading);
        if (scale == null && sorted.length > 0 && sorted[0] >= 1) {
            report.warn("Every rate is 1 or more, so they were read as percentages.");
            scale = RateScale.PERCENT;
        }
        if (scale == null && sorted.length > 0 && sorted[sorted.length - 1] > 0.3) {
            throw new UnreadableFileException(
                    "scale",
                    "Rates from " + sorted[0] + " to " + sorted[sorted.length - 1]
                            + " could be fractions or percentages. Give scale=fraction or scale=percent.");
        }
        scale = scale != null ? scale : RateScale.FRACTION;
        report.put("scale", FileOptions.spell(scale));
        return scale;
    }
}
