package id.cadangan.files.lookups;

import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.json.Limits;
import id.cadangan.files.ReadingReport;
import id.cadangan.files.SexWords;
import id.cadangan.files.TypedCells;
import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.spelling.Convention;
import id.cadangan.tabular.spelling.DecimalMark;
import id.cadangan.tabular.spelling.Numerals;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The cells of one key, which are numbers, ranges or texts. All of them together decide which. */
final class KeyColumn {
    private static final Set<String> SEX = Words.set("sex gender jeniskelamin kelamin jk lp");

    private final KeyName given;
    private final List<Place> places;
    private final Map<Cell, KeyNumber> numbers = new HashMap<>();
    private final boolean numeric;
    private final boolean ranges;
    private final boolean ofSexes;
    private final @Nullable Sex sexOfP;

    KeyColumn(KeyName given, List<Place> places) {
        this.given = given;
        this.places = places;
        Set<Cell> cells = places.stream().map(Place::cell).collect(Collectors.toSet());
        cells.forEach(cell -> numbers.computeIfAbsent(cell, KeyNumber::of));
        this.numeric = given.band() || !numbers.isEmpty();
        this.ranges = numbers.values().stream().anyMatch(number -> number.shape() != KeyNumber.Shape.SINGLE);
        this.ofSexes = isSex(given.name());
        this.sexOfP = SexWords.ofP(wordsOf(cells));
    }

    static boolean areSexes(List<Cell> cells) {
        return wordsOf(cells).stream().allMatch(KeyColumn::isSexWord);
    }

    /** Whether a text in that key's column would be read as something else. */
    static boolean wouldChange(String key, String text) {
        return KeyNumber.of(Cell.ofText(text)) != null
                || (isSex(key) && isSexWord(Words.of(text).joined()) && !text.matches("(FE)?MALE"));
    }

    private static boolean isSex(String key) {
        return SEX.contains(Words.of(key).joined().replaceFirst("2$", ""));
    }

    private static boolean isSexWord(String word) {
        return word.equals("p") || SexWords.of(word) != null;
    }

    private static Set<String> wordsOf(Collection<Cell> cells) {
        return cells.stream().map(cell -> Words.of(cell.text()).joined()).collect(Collectors.toSet());
    }

    /** Ranges make a band, whatever the options say. */
    KeyName name() {
        return new KeyName(given.name(), given.band() || ranges);
    }

    boolean hasRanges() {
        return ranges;
    }

    void showTo(Convention<DecimalMark> decimal) {
        for (Place place : places) {
            KeyNumber number = numbers.get(place.cell());
            if (number != null) {
                decimal.observe(Numerals.read(number.first()), place.cell(), place::address);
                if (number.shape() == KeyNumber.Shape.RANGE) {
                    decimal.observe(Numerals.read(number.last()), place.cell(), place::address);
                }
            }
        }
    }

    /** Adds a fault if some numbers count months and others do not. */
    void checkUnits(Collection<FileProblem> problems) {
        Map<Boolean, Place> byUnit = new HashMap<>();
        for (Place place : places) {
            KeyNumber number = numbers.get(place.cell());
            if (number != null && !number.unit().isEmpty()) {
                byUnit.putIfAbsent(number.isInMonths(), place);
            }
        }
        Place inMonths = byUnit.get(true);
        if (inMonths != null && byUnit.size() > 1) {
            problems.add(inMonths.problem("is in months, unlike " + byUnit.get(false) + ". Use one unit."));
        }
    }

    /** A number or a text; null, with a problem, for a cell that is neither. */
    @Nullable
    Object read(Place place, DecimalMark mark, ReadingReport report, Collection<FileProblem> problems) {
        Cell cell = place.cell();
        String quoted = TypedCells.unquoted(cell);
        KeyNumber number = numbers.get(cell);
        String fault;
        if (cell.isAbsent()) {
            fault = "is no key: " + given.name() + " must be filled in wherever there is a value.";
        } else if (cell.kind() == Cell.Kind.DATE || cell.isError()) {
            fault = "is a spreadsheet's date or error, not a key. Format the cell as text, and type it again.";
        } else if (number != null) {
            BigDecimal first = first(number, mark);
            if (first != null) {
                return first;
            }
            fault = number.shape() == KeyNumber.Shape.ABOVE
                    ? "does not say where its band begins. Write that number."
                    : "does not follow the file's decimal mark.";
        } else if (name().band()) {
            fault = "is not a number, as every key of the band " + given.name() + " must be.";
        } else if (numeric && quoted == null) {
            fault = "is not a number, unlike other keys of " + given.name()
                    + ". If it is meant as a text, put it in single quotes.";
        } else if (cell.text().chars().anyMatch(Character::isISOControl)) {
            fault = "has a line break or another control character.";
        } else if (cell.text().length() > Limits.TEXT_LENGTH + (quoted == null ? 0 : 2)) {
            fault = "is longer than " + Limits.TEXT_LENGTH + " characters.";
        } else {
            return quoted != null ? quoted : text(cell.text(), report);
        }
        problems.add(place.problem(fault));
        return null;
    }

    private static @Nullable BigDecimal first(KeyNumber number, DecimalMark mark) {
        BigDecimal first = Numerals.read(number.first()).under(mark);
        if (first == null || Numerals.read(number.last()).under(mark) == null) {
            return null;
        }
        if (number.shape() != KeyNumber.Shape.ABOVE) {
            return first;
        }
        return first.stripTrailingZeros().scale() <= 0 ? first.add(BigDecimal.ONE) : null;
    }

    /** Where a range or a single number ends; null if it has no end. */
    @Nullable
    BigDecimal last(Place place, DecimalMark mark) {
        KeyNumber number = numbers.get(place.cell());
        return number == null || number.shape() == KeyNumber.Shape.FROM || number.shape() == KeyNumber.Shape.ABOVE
                ? null
                : Numerals.read(number.last()).under(mark);
    }

    /** A formula's {@code sex} is 'MALE' or 'FEMALE', so no other spelling could match it. */
    private String text(String text, ReadingReport report) {
        String word = ofSexes ? Words.of(text).joined() : "";
        Sex sex = word.equals("p") ? sexOfP : SexWords.of(word);
        if (sex == null || sex.name().equals(text)) {
            return text;
        }
        report.note("\"" + text + "\" was read as " + sex + ".");
        return sex.name();
    }
}
