package id.cadangan.files.policies;

import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.files.ReadingReport;
import id.cadangan.files.SexWords;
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
import id.cadangan.tabular.spelling.Readings;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first pass over a policy list, which decides its conventions before any row is taken. */
final class Survey {
    private static final List<PolicyColumn> AMOUNTS = PolicyColumn.giving(CellType.Evidence.DECIMAL_MARK);
    private static final List<PolicyColumn> DATES = PolicyColumn.giving(CellType.Evidence.DATE_ORDER);
    private static final int MOST_WORDS = 1000;
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7F]{3}");

    private final FileOptions options;
    private final ReadingReport report;
    private final ProductCodes products;
    private final ColumnWarnings warnings;
    private final boolean encodingGuessed;
    private final Convention<DecimalMark> decimal;
    private final Convention<DateOrder> dateOrder;
    private final Set<String> sexes = new HashSet<>();
    private final Set<String> frequencies = new HashSet<>();
    private final Map<String, FileProblem> doubts = new LinkedHashMap<>();
    private long rows;
    private long shortRows;
    private long dateCells;
    private long dateCellsPastTwelfth;
    private long textDatesPastTwelfth;
    private boolean twoDigitYears;

    Survey(FileOptions options, ReadingReport report, ProductCodes products, boolean encodingGuessed) {
        this.options = options;
        this.report = report;
        this.products = products;
        this.warnings = new ColumnWarnings(report);
        this.encodingGuessed = encodingGuessed;
        this.decimal = Convention.decimalMark(options);
        this.dateOrder = Convention.dateOrder(options);
    }

    void observe(ColumnMap columns, Row row) {
        rows++;
        shortRows += row.fields() > 0 && row.fields() <= columns.lastPosition() ? 1 : 0;
        if (row.fields() > 0 && row.width() > columns.heading().fields()) {
            return;
        }
        for (PolicyColumn column : AMOUNTS) {
            Cell cell = columns.cell(row, column);
            if (!cell.isEmpty()) {
                decimal.observe(Numerals.read(cell), row, columns.position(column));
            }
        }
        String product = products.of(columns.cell(row, PolicyColumn.PRODUCT));
        for (AttributeColumn attribute : product.isEmpty()
                ? columns.attributes().ofAnyProduct()
                : columns.attributes().of(product)) {
            attribute.showTo(decimal, row);
        }
        warnings.observe(columns, row, product);
        for (PolicyColumn column : DATES) {
            if (!columns.cell(row, column).isEmpty()) {
                observeDate(row, columns.position(column));
            }
        }
        remember(sexes, columns.cell(row, PolicyColumn.SEX));
        remember(sexes, columns.cell(row, PolicyColumn.SEX_2));
        remember(frequencies, columns.cell(row, PolicyColumn.PREMIUM_FREQUENCY));
        Cell id = columns.cell(row, PolicyColumn.POLICY_ID);
        if (encodingGuessed && OTHER_SCRIPT.matcher(id.text()).find()) {
            doubt(
                    "encoding",
                    "The file is not Unicode, and the id " + id.quoted() + " in row " + row.number()
                            + " does not look like Western text. Give encoding, such as encoding=windows-1251.");
        }
    }

    private void observeDate(Row row, int position) {
        Cell cell = row.cell(position);
        Readings<LocalDate> readings = Dates.read(cell, Conventions.LATEST_YEAR);
        dateOrder.observe(readings, row, position);
        if (cell.kind() == Cell.Kind.DATE) {
            dateCells++;
            dateCellsPastTwelfth += readings.first() != null && readings.first().getDayOfMonth() > 12 ? 1 : 0;
        } else if ((readings.first() == null) != (readings.second() == null)) {
            textDatesPastTwelfth++;
        }
        twoDigitYears = twoDigitYears || (cell.text().length() < 10 && Dates.hasTwoDigitYear(cell));
    }

    private static void remember(Set<String> words, Cell cell) {
        if (!cell.isEmpty() && words.size() < MOST_WORDS && cell.text().length() < 40) {
            words.add(cell.text());
        }
    }

    long rows() {
        return rows;
    }

    /** @throws UnreadableFileException with every doubt that remains, each with its option */
    Conventions conclude(List<PolicySheet> sheets) {
        Stream.of(dateOrder.doubt(), decimal.doubt())
                .filter(Objects::nonNull)
                .forEach(doubt -> doubts.put(doubt.field(), doubt));
        if (dateCells >= 5
                && dateCellsPastTwelfth == 0
                && textDatesPastTwelfth * 2 >= dateCells
                && options.text("dateOrder") == null) {
            doubt(
                    "dateOrder",
                    "Every date past the 12th is text and every real date cell is on or before the 12th. A spreadsheet"
                            + " set to the other order does this, swapping day and month. Mend the file, or give dateOrder to take the dates as they are.");
        }
        Conventions conventions = new Conventions(
                decimal.choice(),
                dateOrder.choice(),
                sexOfP(),
                frequencyNumbers(),
                shortRows * 3 > rows && shortRows > 1);
        sheets.forEach(sheet -> checkPremiumIsYearly(sheet.columns(), conventions));
        UnreadableFileException.throwIfAny(List.copyOf(doubts.values()));
        if (decimal.matters()) {
            report.put("decimal", FileOptions.spell(decimal.choice()));
        }
        if (dateOrder.matters()) {
            report.put("dateOrder", FileOptions.spell(dateOrder.choice()));
        }
        if (twoDigitYears) {
            report.warn(
                    "Some years have two digits. They were read as the last part of the date, issue dates as 1970 to 2069,"
                            + " and birth dates as the last such year up to the issue date.");
        }
        return conventions;
    }

    private @Nullable Sex sexOfP() {
        Set<String> words = sexes.stream().map(text -> Words.of(text).joined()).collect(Collectors.toSet());
        Sex given = options.choice("sexP", Sex.class);
        if (!words.contains("p")) {
            return given;
        }
        Sex sex = given != null ? given : SexWords.ofP(words);
        if (sex == null) {
            doubt(
                    "sexP",
                    "The sex \"P\" is perempuan (female) beside L, but pria (male) beside W, and the file does not show which."
                            + " Give sexP=female or sexP=male.");
        } else {
            report.put("sexP", FileOptions.spell(sex));
        }
        return sex;
    }

    private FrequencyNumbers frequencyNumbers() {
        FrequencyNumbers given = options.choice("frequencyNumbers", FrequencyNumbers.class);
        Set<Integer> numbers = frequencies.stream()
                .map(Numerals::whole)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        if (given == null
                && (numbers.contains(3) || numbers.contains(6))
                && !numbers.contains(2)
                && !numbers.contains(4)
                && (numbers.contains(1) || numbers.contains(12))) {
            doubt(
                    "frequencyNumbers",
                    "The frequencies " + new TreeSet<>(numbers)
                            + " may be months between premiums, so that 12 is yearly."
                            + " Give frequencyNumbers=months-apart or frequencyNumbers=per-year.");
        }
        return given != null ? given : FrequencyNumbers.PER_YEAR;
    }

    private void checkPremiumIsYearly(ColumnMap columns, Conventions conventions) {
        boolean instalments = frequencies.stream()
                .map(text -> FrequencyWords.of(text, conventions.frequencyNumbers()))
                .anyMatch(frequency ->
                        frequency != null && frequency != Frequency.ANNUAL && frequency != Frequency.SINGLE);
        String heading = columns.text(PolicyColumn.ANNUAL_PREMIUM);
        if (instalments && columns.premiumMayBeInstalment()) {
            String option = ColumnMap.option(PolicyColumn.ANNUAL_PREMIUM);
            doubt(
                    option,
                    "Some premiums are paid in instalments, and \"" + heading
                            + "\" could be an instalment or a year's total. Give " + option + "=" + heading
                            + " if it is the year's total, or an empty " + option + "= to have the policies priced.");
        }
    }

    private void doubt(String option, String message) {
        doubts.putIfAbsent(option, new FileProblem(option, message));
    }
}
