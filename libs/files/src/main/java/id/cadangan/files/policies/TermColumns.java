package id.cadangan.files.policies;

import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The three columns in which a row may state a term, of which the policy gets one. */
enum TermColumns {
    COVER(PolicyColumn.TERM_YEARS, PolicyColumn.TERM_MONTHS, PolicyColumn.TERM_TO_AGE),
    PREMIUM(PolicyColumn.PREMIUM_YEARS, PolicyColumn.PREMIUM_MONTHS, PolicyColumn.PREMIUM_TO_AGE);

    private static final Set<String> FOR_LIFE = Words.set("seumurhidup wholelife life lifetime forlife wl");

    private final PolicyColumn years;
    private final PolicyColumn months;
    private final PolicyColumn toAge;

    TermColumns(PolicyColumn years, PolicyColumn months, PolicyColumn toAge) {
        this.years = years;
        this.months = months;
        this.toAge = toAge;
    }

    static @Nullable TermColumns holding(PolicyColumn column) {
        return COVER.all().contains(column) ? COVER : PREMIUM.all().contains(column) ? PREMIUM : null;
    }

    List<PolicyColumn> all() {
        return List.of(years, months, toAge);
    }

    PolicyColumn column(Term.Form form) {
        return switch (form) {
            case YEARS -> years;
            case MONTHS -> months;
            case TO_AGE -> toAge;
        };
    }

    /** Gives the policy the term of the row. Cells that state it twice must agree. */
    void read(RowCells row, PolicyDocument.Life life, @Nullable LocalDate issued, PolicyDocument.Builder policy) {
        read(row, column -> !row.isAbsent(column), life, issued, policy);
    }

    /** Likewise from only those columns that hold a value. */
    void read(
            RowCells row,
            Predicate<PolicyColumn> holdsValue,
            PolicyDocument.Life life,
            @Nullable LocalDate issued,
            PolicyDocument.Builder policy) {
        Map<PolicyColumn, Term> stated = new EnumMap<>(PolicyColumn.class);
        for (Term.Form form : Term.Form.values()) {
            Term term = holdsValue.test(column(form)) ? read(row, form) : null;
            if (term != null) {
                stated.put(column(form), term);
            }
        }
        // Systems that have a column for each form fill the unused ones with 0.
        Map.Entry<PolicyColumn, Term> first = stated.entrySet().stream()
                .filter(entry -> entry.getValue().number() > 0)
                .findFirst()
                .orElse(stated.entrySet().stream().findFirst().orElse(null));
        if (first == null) {
            return;
        }
        Term term = first.getValue();
        for (Map.Entry<PolicyColumn, Term> other : stated.entrySet()) {
            if (other.getValue().number() > 0 && !agree(term, other.getValue(), life, issued)) {
                row.fail(
                        other.getKey(),
                        "is another term than the " + term + " beside it: leave one of them empty, or give an empty "
                                + ColumnMap.option(other.getKey()) + "= to ignore the column");
                return;
            }
        }
        stated.keySet().forEach(column -> row.offer(column, ""));
        if (row.cell(column(term.form())).isAbsent() || stated.containsKey(column(term.form()))) {
            row.offer(column(term.form()), term.number());
        } else {
            row.offer(first.getKey(), term);
        }
        set(policy, term);
    }

    private @Nullable Term read(RowCells row, Term.Form form) {
        PolicyColumn column = column(form);
        String text = row.cell(column).text();
        String word = Character.isDigit(text.charAt(0)) ? "" : Words.of(text).joined();
        if (FOR_LIFE.contains(word)) {
            return null;
        }
        boolean once = this == PREMIUM
                && !word.isEmpty()
                && FrequencyWords.of(word, FrequencyNumbers.PER_YEAR) == Frequency.SINGLE;
        String fault = switch (form) {
            case YEARS -> "is not a whole number of years, or months such as \"30 months\"";
            case MONTHS -> "is not a whole number of months";
            case TO_AGE -> "is not an age in whole years";
        };
        return row.read(column, false, fault, cell -> once ? new Term(Term.Form.YEARS, 1) : term(row, form, cell));
    }

    /** Only the standard heading asks for the field in months. Under any other, 120 months are 10 years. */
    private @Nullable Term term(RowCells row, Term.Form form, Cell cell) {
        Term term = Term.of(cell.text(), row.isInMonths(column(form)) ? Term.Form.MONTHS : form);
        return term == null || (form == Term.Form.MONTHS && row.isStandard(months)) ? term : term.inYearsIfWhole();
    }

    /** From a birth date, the product decides whether the entry age is the last birthday's or the next one's. */
    private static boolean agree(Term one, Term other, PolicyDocument.Life life, @Nullable LocalDate issued) {
        int youngest = life.age() != null
                ? life.age()
                : life.birthDate() == null || issued == null
                        ? 0
                        : (int) ChronoUnit.YEARS.between(life.birthDate(), issued);
        return one.equals(other)
                || IntStream.rangeClosed(youngest, life.age() != null ? youngest : youngest + 1)
                        .anyMatch(age -> one.months(age) == other.months(age));
    }

    /** Leaves the policy with no term in any form: for life, or with premiums throughout. */
    void clear(PolicyDocument.Builder policy) {
        switch (this) {
            case COVER -> policy.termYears(null).termMonths(null).termToAge(null);
            case PREMIUM -> policy.premiumYears(null).premiumMonths(null).premiumToAge(null);
        }
    }

    private void set(PolicyDocument.Builder policy, Term term) {
        Integer inYears = term.form() == Term.Form.YEARS ? term.number() : null;
        Integer inMonths = term.form() == Term.Form.MONTHS ? term.number() : null;
        Integer age = term.form() == Term.Form.TO_AGE ? term.number() : null;
        switch (this) {
            case COVER -> policy.termYears(inYears).termMonths(inMonths).termToAge(age);
            case PREMIUM -> policy.premiumYears(inYears).premiumMonths(inMonths).premiumToAge(age);
        }
    }
}
