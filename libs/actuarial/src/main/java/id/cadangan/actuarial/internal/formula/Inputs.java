package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.Attributes;
import id.cadangan.actuarial.mortality.Sex;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a formula can read: one policy, in one month. The month and the premium are set before each use. */
public final class Inputs {
    /** One life as formulas see it. */
    public record Insured(Sex sex, int entryAge) {}

    /**
     * What stays the same through a policy.
     *
     * @param termMonths N as the policy states it, before any cut
     * @param premiumMonths H likewise
     */
    public record Terms(
            List<Insured> lives,
            @Nullable LocalDate issueDate,
            int termMonths,
            int premiumMonths,
            int frequency,
            double sumAssured) {}

    private static final double[] NOTHING_PAID = {};

    final Terms terms;
    final @Nullable FormulaLog log;
    int month;
    double premium;

    /** The life that {@code age} and {@code sex} speak of, counted from 0. */
    int life;

    /** Receives each name and call with its value, while a log is kept. */
    @Nullable
    Map<String, Object> seen;

    private final Attributes attributes;
    private final Attributes defaults;
    private double[] paidPerPremium = NOTHING_PAID;

    public Inputs(Terms terms, Attributes attributes, Attributes defaults, @Nullable FormulaLog log) {
        this.terms = terms;
        this.attributes = attributes;
        this.defaults = defaults;
        this.log = log;
    }

    /** Sets the yearly contract premium, with the instalments per unit of it that are due up to and including each month. */
    public void setPremium(double yearly, double[] dueByMonth) {
        premium = yearly;
        paidPerPremium = dueByMonth;
    }

    double premiumsPaid() {
        return premium * paidPerPremium[Math.min(month, paidPerPremium.length - 1)];
    }

    Insured insured(int position, Syntax name) {
        if (position >= terms.lives.size()) {
            throw new Fault(name.at(), name.text() + " needs a second life, but the policy has one");
        }
        return terms.lives.get(position);
    }

    int calendarYear(Syntax name) {
        LocalDate issued = terms.issueDate;
        if (issued == null) {
            throw new Fault(name.at(), "calendarYear needs the policy's issueDate");
        }
        return issued.getYear() + (issued.getMonthValue() - 1 + month) / 12;
    }

    /** A {@link Double} or a {@link String}. */
    Object attribute(Syntax name) {
        Object value = attributes.get(name.text());
        if (value == null) {
            value = defaults.get(name.text());
        }
        if (value == null) {
            String near = Names.near(
                    name.text(),
                    Stream.of(attributes.names(), defaults.names(), Names.VALUES)
                            .flatMap(List::stream)
                            .toList());
            throw new Fault(
                    name.at(),
                    "the policy has no attribute " + name.text() + ", and the product has no default for it"
                            + (near == null ? "" : "; the nearest known name is " + near));
        }
        return value;
    }

    double saw(String name, double value) {
        if (seen != null) {
            seen.put(name, value);
        }
        return value;
    }

    String saw(String name, String value) {
        if (seen != null) {
            seen.put(name, value);
        }
        return value;
    }
}
