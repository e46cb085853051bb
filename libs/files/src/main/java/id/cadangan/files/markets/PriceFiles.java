package id.cadangan.files.markets;

import id.cadangan.contracts.json.Limits;
import id.cadangan.files.ReadingReport;
import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.UnreadableFileException;
import id.cadangan.tabular.spelling.Convention;
import id.cadangan.tabular.spelling.DateOrder;
import id.cadangan.tabular.spelling.Dates;
import id.cadangan.tabular.spelling.DecimalMark;
import id.cadangan.tabular.spelling.Numerals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads daily closing prices: Yahoo's and Investing.com's exports, or any sheet with dates and a closing price. */
public final class PriceFiles {
    private static final int LATEST_YEAR = 2069;
    /** Best first: an adjusted close does not take a split or a dividend for a fall in price. */
    private static final List<Set<String>> CLOSES = List.of(
            Words.set("adjclose adjustedclose adjclosing closeadj"),
            Words.set(
                    "close closing closeprice closingprice closelast penutupan hargapenutupan tutup terakhir last lastprice pxlast"),
            Words.set("price harga hargasaham nav nab level index indeks value nilai"));

    private static final Set<String> DATES = Words.set("date datetime tanggal tgl timestamp time");

    private final FileOptions options;
    private final ReadingReport report = new ReadingReport();
    private final List<FileProblem> problems = new ArrayList<>();

    private PriceFiles(FileOptions options) {
        this.options = options;
    }

    /** @throws UnreadableFileException naming each bad cell, or the option that settles a doubt */
    public static PriceSeries read(byte[] bytes, Map<String, String> options) {
        return new PriceFiles(new FileOptions(options, List.of("column", "dateOrder"))).read(bytes);
    }

    private PriceSeries read(byte[] bytes) {
        HeadedSheet sheet = HeadedSheet.read(bytes, options, PriceFiles::isHeading, report);
        int dates = dateColumn(sheet);
        int prices = sheet.choose(options, "column", closeColumns(sheet, dates), "closing prices");
        report.put(
                "column",
                sheet.heading().cell(prices).isEmpty()
                        ? Row.letters(prices)
                        : sheet.heading().cell(prices).text());
        List<Row> rows = pricedRows(sheet, dates, prices);
        UnreadableFileException.throwIfAny(problems);
        DecimalMark mark = decimalMark(rows, prices);
        NavigableMap<LocalDate, Row> byDate = dates < 0 ? new TreeMap<>() : byDate(rows, dates, prices);
        double[] closes = (dates < 0 ? rows : byDate.values())
                .stream().mapToDouble(row -> price(row, prices, mark)).toArray();
        UnreadableFileException.throwIfAny(problems);
        if (closes.length < 3) {
            throw new UnreadableFileException("At least 3 prices are needed; the file has " + closes.length + ".");
        }
        report.put("prices", closes.length);
        if (byDate.isEmpty()) {
            return new PriceSeries(closes, null, null, report.howRead(), report.warnings());
        }
        if (ChronoUnit.DAYS.between(byDate.firstKey(), byDate.lastKey()) > 4L * closes.length) {
            report.warn("The prices are more than four days apart on average, yet volatility takes them as daily.");
        }
        return new PriceSeries(closes, byDate.firstKey(), byDate.lastKey(), report.howRead(), report.warnings());
    }

    private static boolean isHeading(Row row) {
        return row.cells().stream()
                        .noneMatch(cell -> Numerals.read(cell).isReadable()
                                || Dates.read(cell, LATEST_YEAR).isReadable())
                && !HeadedSheet.columns(
                                row,
                                words -> CLOSES.stream().anyMatch(names -> isClose(words, names))
                                        || (row.width() > 1 && DATES.contains(words.joined())))
                        .isEmpty();
    }

    private static boolean isClose(Words words, Set<String> names) {
        String name = words.joined().replaceFirst("(rp|idr|usd)$", "");
        // Yahoo's page runs each heading's tooltip into it when copied.
        return names.contains(name) || (names.contains("adjclose") && name.startsWith("adjclose"));
    }

    private static int dateColumn(HeadedSheet sheet) {
        List<Integer> headed = HeadedSheet.columns(sheet.heading(), words -> words.any(DATES));
        if (!headed.isEmpty()) {
            return headed.get(0);
        }
        // A five-digit price would pass for a serial date.
        boolean dated = sheet.rows().stream()
                .limit(10)
                .map(row -> row.cell(0))
                .anyMatch(cell -> !Numerals.read(cell).isReadable()
                        && Dates.read(cell, LATEST_YEAR).isReadable());
        return dated ? 0 : -1;
    }

    private static List<Integer> closeColumns(HeadedSheet sheet, int dates) {
        for (Set<String> names : CLOSES) {
            List<Integer> found = HeadedSheet.columns(sheet.heading(), words -> isClose(words, names)).stream()
                    .filter(c -> c != dates)
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        int width = sheet.rows().stream().mapToInt(Row::width).max().orElse(0);
        return IntStream.range(0, width)
                .filter(column -> column != dates)
                .boxed()
                .toList();
    }

    private List<Row> pricedRows(HeadedSheet sheet, int dates, int prices) {
        List<Row> rows = new ArrayList<>();
        int withoutPrice = 0;
        for (Row row : sheet.rows()) {
            boolean dated =
                    dates >= 0 && Dates.read(row.cell(dates), LATEST_YEAR).isReadable();
            if (Words.of(row.filled().get(0).text()).isFooter()) {
                report.note("Row " + row.number() + " was skipped: "
                        + Cell.ofText(row.text()).quoted());
            } else if (Numerals.read(row.cell(prices)).isReadable()) {
                rows.add(row);
            } else if (row.cell(prices).isAbsent() || row.text().matches("(?is).*(dividen|split).*")) {
                withoutPrice += dated ? 1 : 0;
            } else if (dated || !rows.isEmpty()) {
                problems.add(FileProblem.at(row, prices, "is not a price."));
            }
        }
        if (withoutPrice > 0) {
            report.warn(withoutPrice + " dated rows have no price and were skipped.");
        }
        return rows;
    }

    private DecimalMark decimalMark(List<Row> rows, int prices) {
        Convention<DecimalMark> convention = Convention.decimalMark(options);
        rows.forEach(row -> convention.observe(Numerals.read(row.cell(prices)), row, prices));
        FileProblem doubt = convention.doubt();
        if (doubt == null) {
            return convention.choice();
        }
        for (char mark : new char[] {'.', ','}) {
            if (rows.stream().allMatch(row -> row.cell(prices).text().matches("\\d{1,3}[" + mark + "]\\d{3}"))) {
                report.note("Prices such as " + rows.get(0).cell(prices).quoted()
                        + " were read as thousands; the returns are the same either way.");
                return mark == '.' ? DecimalMark.COMMA : DecimalMark.POINT;
            }
        }
        throw new UnreadableFileException(List.of(doubt));
    }

    private NavigableMap<LocalDate, Row> byDate(List<Row> rows, int dates, int prices) {
        Convention<DateOrder> order = Convention.dateOrder(options);
        rows.forEach(row -> order.observe(Dates.read(row.cell(dates), LATEST_YEAR), row, dates));
        FileProblem doubt = order.doubt();
        if (doubt != null) {
            throw new UnreadableFileException(List.of(doubt));
        }
        NavigableMap<LocalDate, Row> byDate = new TreeMap<>();
        for (Row row : rows) {
            LocalDate date = Dates.read(row.cell(dates), LATEST_YEAR).under(order.choice());
            Row earlier = date == null ? null : byDate.putIfAbsent(date, row);
            if (date == null) {
                problems.add(FileProblem.at(row, dates, "is not a date."));
            } else if (earlier != null && !earlier.cell(prices).equals(row.cell(prices))) {
                problems.add(FileProblem.at(row, dates, "already has another price, in row " + earlier.number() + "."));
            }
        }
        return byDate;
    }

    private double price(Row row, int column, DecimalMark mark) {
        BigDecimal price = Numerals.read(row.cell(column)).under(mark);
        if (price == null) {
            problems.add(FileProblem.at(
                    row, column, "lacks the decimal " + FileOptions.spell(mark) + " of the rest of the file."));
            return 1;
        }
        if (price.doubleValue() < 1e-12 || price.compareTo(Limits.AMOUNT) > 0) {
            problems.add(FileProblem.at(
                    row, column, "is not a price: it must be above 0 and at most " + Limits.AMOUNT + "."));
        }
        return price.doubleValue();
    }
}
