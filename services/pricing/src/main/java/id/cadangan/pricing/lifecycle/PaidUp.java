package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.InvalidInputException;
import java.time.LocalDate;
import java.time.Period;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A policy becomes paid-up by a dated amendment that cuts its premium term to what was paid. */
public final class PaidUp {

    private static final int FOR_LIFE = Integer.MAX_VALUE;

    private PaidUp() {}

    /**
     * The terms with no premium due from a date on.
     *
     * @throws InvalidInputException if none would be due anyway, or none has been paid
     */
    public static PolicyDocument from(LocalDate date, PolicyDocument terms) {
        if (!date.isAfter(terms.requiredIssueDate())) {
            throw new InvalidInputException(
                    "effectiveDate", "must be after the issue date, " + terms.requiredIssueDate());
        }
        int period = monthsBetweenPremiums(terms.premiumFrequency());
        int paid = period;
        while (terms.requiredIssueDate().plusMonths(paid).isBefore(date)) {
            paid += period;
        }
        if (paid >= premiumMonths(terms)) {
            throw new InvalidInputException(
                    "effectiveDate", "is after the policy's last premium, so it is paid-up already");
        }
        return terms.toBuilder()
                .premiumYears(paid % 12 == 0 ? paid / 12 : null)
                .premiumMonths(paid % 12 == 0 ? null : paid)
                .premiumToAge(null)
                .build();
    }

    /**
     * Whether new terms are paid-up: their premium term is cut, or stays cut, so that it ends before the cover does and
     * within a year of their date, which the last premium may cover.
     */
    static boolean follows(PolicyDocument before, boolean wasPaidUp, PolicyDocument after, LocalDate date) {
        int months = premiumMonths(after);
        return before.product().equals(after.product())
                && Objects.equals(before.issueDate(), after.issueDate())
                && (months < premiumMonths(before) || (wasPaidUp && months == premiumMonths(before)))
                && months < months(after, after.termYears(), after.termMonths(), after.termToAge())
                && !after.requiredIssueDate().plusMonths(months).isAfter(date.plusYears(1));
    }

    private static int monthsBetweenPremiums(Frequency frequency) {
        return switch (frequency) {
            case ANNUAL, SINGLE -> 12;
            case SEMIANNUAL -> 6;
            case QUARTERLY -> 3;
            case MONTHLY, CONTINUOUS -> 1;
        };
    }

    private static int premiumMonths(PolicyDocument terms) {
        if (terms.premiumFrequency() == Frequency.SINGLE) {
            return 0;
        }
        int paying = months(terms, terms.premiumYears(), terms.premiumMonths(), terms.premiumToAge());
        return paying != FOR_LIFE ? paying : months(terms, terms.termYears(), terms.termMonths(), terms.termToAge());
    }

    private static int months(
            PolicyDocument terms, @Nullable Integer years, @Nullable Integer months, @Nullable Integer toAge) {
        if (years != null) {
            return 12 * years;
        }
        if (months != null || toAge == null) {
            return Objects.requireNonNullElse(months, FOR_LIFE);
        }
        // The age last birthday is the lowest on any age basis, so this is never shorter than the true term.
        PolicyDocument.Life life = terms.lives().get(0);
        int age = life.age() != null
                ? life.age()
                : Period.between(Objects.requireNonNull(life.birthDate()), terms.requiredIssueDate())
                        .getYears();
        return 12 * (toAge - age);
    }
}
