package id.cadangan.valuation.doubts;

import id.cadangan.contracts.answers.Doubt;
import id.cadangan.valuation.catalog.DocumentName;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Collects doubts and words them. A field keeps the first one that is found, as one slip often breaks several rules. */
final class Findings {
    private static final MathContext DIGITS = new MathContext(12);
    private static final MathContext RATE_DIGITS = new MathContext(6);

    private final List<Doubt> doubts = new ArrayList<>();
    private final Set<String> doubted = new HashSet<>();

    List<Doubt> list() {
        return List.copyOf(doubts);
    }

    void interest(String field, double rate) {
        String subject = field.equals("interest")
                ? "The interest rate is " + percent(rate) + " a year"
                : "The interest curve has a rate of " + percent(rate) + " a year at " + field;
        add(field, Doubt.Kind.INTEREST, rate, subject + ", outside the usual 0.5% to 20%.");
    }

    void multiplier(String field, double value) {
        add(
                field,
                Doubt.Kind.MULTIPLIER,
                value,
                "The mortality multiplier is " + plain(value) + ", or " + percent(value)
                        + " of the table, outside the usual 0.3 to 3.");
    }

    /** Doubts a share that looks like a percentage written where a fraction belongs. */
    void tooLarge(String field, @Nullable Double value, DoublePredicate doubtful) {
        if (value != null && doubtful.test(value)) {
            add(field, Doubt.Kind.TOO_LARGE, value, perhaps(field, value, value / 100));
        }
    }

    /** The same for the first such entry of a list. */
    void anyTooLarge(String field, List<Double> values, DoublePredicate doubtful) {
        for (int i = 0; i < values.size(); i++) {
            tooLarge(field + "[" + i + "]", values.get(i), doubtful);
        }
    }

    /** Doubts a share that looks like a fraction typed where a percentage belongs. Zero is always meant. */
    void tooSmall(String field, double value, double least) {
        if (value > 0 && value < least) {
            add(field, Doubt.Kind.TOO_SMALL, value, perhaps(field, value, value * 100));
        }
    }

    /** The same for a list whose largest entry is that small: one that merely tails off is ordinary. */
    void allTooSmall(String field, List<Double> values, double least) {
        if (!values.isEmpty()) {
            Double largest = Collections.max(values);
            tooSmall(field + "[" + values.indexOf(largest) + "]", largest, least);
        }
    }

    void tenfold(String field, double before, double value) {
        String message = "The value of " + field + " changes tenfold or more, from " + plain(before) + " to "
                + plain(value) + ".";
        add(new Doubt(field, Doubt.Kind.TENFOLD, value, before, null, message));
    }

    void expenseScale(String field, double amount, String currency) {
        String message = "The expense of " + plain(amount) + " at " + field + " is out of scale with " + currency
                + ", the currency of a product on this basis.";
        add(new Doubt(field, Doubt.Kind.EXPENSE_SCALE, amount, null, currency, message));
    }

    void currency(String field, String basis, double amount) {
        String message = "The basis \"" + basis + "\" has an expense of " + plain(amount)
                + " a policy, which is out of scale with this product's currency.";
        add(new Doubt(field, Doubt.Kind.CURRENCY, amount, null, basis, message));
    }

    void noBenefit() {
        add(
                "benefits",
                Doubt.Kind.NO_BENEFIT,
                null,
                "No benefit of this product pays anything on death, on a claim or on survival.");
    }

    void archived(List<DocumentName> documents) {
        for (DocumentName document : documents) {
            String message = "The " + document.inWords() + " is archived. Publishing brings it back.";
            doubts.add(new Doubt(document.kind().plural(), Doubt.Kind.ARCHIVED, null, null, document.name(), message));
        }
    }

    void formulas(List<String> warnings) {
        warnings.forEach(warning -> doubts.add(new Doubt("", Doubt.Kind.FORMULA, null, null, null, warning)));
    }

    private void add(String field, Doubt.Kind kind, @Nullable Double value, String message) {
        add(new Doubt(field, kind, value, null, null, message));
    }

    /** The entries of a list count as one field, so that a curve in the wrong unit gets one sentence. */
    private void add(Doubt doubt) {
        if (doubted.add(doubt.field().replaceFirst("(\\[\\d+])+$", ""))) {
            doubts.add(doubt);
        }
    }

    private static String perhaps(String field, double value, double meant) {
        return "The value " + plain(value) + " of " + field + " means " + percent(value) + ". If " + percent(meant)
                + " was meant, write " + plain(meant) + ".";
    }

    private static String percent(double share) {
        return plain(share * 100, RATE_DIGITS) + "%";
    }

    private static String plain(double value) {
        return plain(value, DIGITS);
    }

    private static String plain(double value, MathContext digits) {
        return BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString();
    }
}
