package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.ValueKind;

/** What each name stands for. */
final class NameValues {
    private NameValues() {}

    static Expression builtIn(Name name, Syntax at) {
        String written = name.written();
        return switch (name) {
            case MONTH -> Expression.ofNumber(in -> in.saw(written, in.month));
            case YEAR -> Expression.ofNumber(in -> in.saw(written, yearsGone(in) + 1));
            case CALENDAR_YEAR -> Expression.ofNumber(in -> in.saw(written, in.calendarYear(at)));
            case ENTRY_AGE ->
                Expression.ofNumber(
                        in -> in.saw(written, in.insured(in.life, at).entryAge()));
            case AGE ->
                Expression.ofNumber(
                        in -> in.saw(written, in.insured(in.life, at).entryAge() + yearsGone(in)));
            case SEX ->
                Expression.ofText(
                        at, in -> in.saw(written, in.insured(in.life, at).sex().name()));
            case ENTRY_AGE_2 ->
                Expression.ofNumber(in -> in.saw(written, in.insured(1, at).entryAge()));
            case AGE_2 ->
                Expression.ofNumber(in -> in.saw(written, in.insured(1, at).entryAge() + yearsGone(in)));
            case SEX_2 ->
                Expression.ofText(
                        at, in -> in.saw(written, in.insured(1, at).sex().name()));
            case TERM_MONTHS -> Expression.ofNumber(in -> in.saw(written, in.terms.termMonths()));
            case PREMIUM_MONTHS -> Expression.ofNumber(in -> in.saw(written, in.terms.premiumMonths()));
            case FREQUENCY -> Expression.ofNumber(in -> in.saw(written, in.terms.frequency()));
            case SUM_ASSURED -> Expression.ofNumber(in -> in.saw(written, in.terms.sumAssured()));
            case PREMIUM -> Expression.ofNumber(in -> in.saw(written, in.premium));
            case PREMIUMS_PAID -> Expression.ofNumber(in -> in.saw(written, in.premiumsPaid()));
            case BASE_PREMIUM, ACCOUNT, ACCOUNT_AT_START ->
                throw new IllegalStateException(written + " is out of reach");
        };
    }

    static Expression attribute(Syntax name) {
        return new Expression(
                ValueKind.EITHER,
                in -> {
                    Object value = in.attribute(name);
                    if (value instanceof Double number) {
                        return in.saw(name.text(), number);
                    }
                    throw new Fault(
                            name.at(),
                            "the attribute " + name.text() + " must be a number here, but is the text '" + value + "'");
                },
                in -> in.attribute(name) instanceof String text ? in.saw(name.text(), text) : null);
    }

    private static int yearsGone(Inputs in) {
        return in.month / 12;
    }
}
