package id.cadangan.pricing.imports;

import id.cadangan.actuarial.contract.AgeBasis;
import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyDocument.Life;
import id.cadangan.files.policies.PolicyColumn;
import id.cadangan.files.policies.PolicyFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The whole terms that a snapshot's row gives a policy of the book. An amendment replaces every term, so what the file has
 * no column for is taken from the book, and so is what the row only says in another way.
 */
final class RowTerms {
    private final PolicyFile file;
    private final PolicyDocument known;
    private final PolicyDocument row;

    RowTerms(PolicyFile file, PolicyDocument known, PolicyDocument row) {
        this.file = file;
        this.known = known;
        this.row = row;
    }

    /**
     * @param priced the attributes that formulas read for the row's product
     * @param ageBasis that of the policy's product
     */
    PolicyDocument whole(Set<String> priced, Supplier<AgeBasis> ageBasis) {
        if (row.equals(known)) {
            return row;
        }
        PolicyDocument.Builder terms = row.toBuilder()
                .lives(lives())
                .attributes(attributes(priced))
                .count(file.states(PolicyColumn.COUNT) ? row.count() : known.count());
        // Another product is another contract, whose shape the old one says nothing about.
        if (!row.product().equals(known.product())) {
            return terms.build();
        }
        Frequency frequency =
                file.states(PolicyColumn.PREMIUM_FREQUENCY) ? row.premiumFrequency() : known.premiumFrequency();
        if (keeps(Length.ofCover(known), Length.ofCover(row), ageBasis)) {
            terms.termYears(known.termYears()).termMonths(known.termMonths()).termToAge(known.termToAge());
        }
        if ((frequency == Frequency.SINGLE) == (known.premiumFrequency() == Frequency.SINGLE)
                && keeps(Length.ofPremiums(known), Length.ofPremiums(row), ageBasis)) {
            terms.premiumYears(known.premiumYears())
                    .premiumMonths(known.premiumMonths())
                    .premiumToAge(known.premiumToAge());
        }
        return terms.premiumFrequency(frequency).build();
    }

    /** A term in whichever form a policy has it; in months, or else up to an age. */
    private record Length(
            @Nullable Integer months, @Nullable Integer toAge, List<PolicyColumn> statedBy) {
        static Length ofCover(PolicyDocument policy) {
            return of(
                    policy.termYears(),
                    policy.termMonths(),
                    policy.termToAge(),
                    List.of(PolicyColumn.TERM_YEARS, PolicyColumn.TERM_MONTHS, PolicyColumn.TERM_TO_AGE));
        }

        static Length ofPremiums(PolicyDocument policy) {
            return of(
                    policy.premiumYears(),
                    policy.premiumMonths(),
                    policy.premiumToAge(),
                    List.of(PolicyColumn.PREMIUM_YEARS, PolicyColumn.PREMIUM_MONTHS, PolicyColumn.PREMIUM_TO_AGE));
        }

        /** Whole years could have stood in the column of years or in that of months. */
        private static Length of(
                @Nullable Integer years, @Nullable Integer months, @Nullable Integer toAge, List<PolicyColumn> forms) {
            if (years != null) {
                return new Length(12 * years, null, forms.subList(0, 2));
            }
            return new Length(months, toAge, List.of(forms.get(months != null ? 1 : 2)));
        }

        boolean isAbsent() {
            return months == null && toAge == null;
        }
    }

    private boolean keeps(Length booked, Length stated, Supplier<AgeBasis> ageBasis) {
        if (booked.isAbsent() || stated.isAbsent()) {
            return stated.isAbsent() && booked.statedBy.stream().noneMatch(file::states);
        }
        if ((booked.toAge == null) == (stated.toAge == null)) {
            return Objects.equals(booked.months, stated.months) && Objects.equals(booked.toAge, stated.toAge);
        }
        int toAge = Objects.requireNonNull(booked.toAge != null ? booked.toAge : stated.toAge);
        int months = Objects.requireNonNull(booked.months != null ? booked.months : stated.months);
        return 12 * (toAge - entryAge(ageBasis.get())) == months;
    }

    private int entryAge(AgeBasis ageBasis) {
        Life life = row.lives().get(0);
        return life.age() != null
                ? life.age()
                : ageBasis.age(Objects.requireNonNull(life.birthDate()), row.requiredIssueDate());
    }

    private List<Life> lives() {
        List<Life> lives = new ArrayList<>(row.lives());
        lives.set(0, rated(0, PolicyColumn.MORTALITY_FACTOR, PolicyColumn.EXTRA_RATE));
        if (known.lives().size() == 2 && lives.size() == 2) {
            lives.set(1, rated(1, PolicyColumn.MORTALITY_FACTOR_2, PolicyColumn.EXTRA_RATE_2));
        } else if (known.lives().size() == 2
                && !file.states(PolicyColumn.SEX_2)
                && row.product().equals(known.product())) {
            lives.add(known.lives().get(1));
        }
        return lives;
    }

    private Life rated(int place, PolicyColumn factor, PolicyColumn extra) {
        Life stated = row.lives().get(place);
        Life booked = known.lives().get(place);
        return stated.toBuilder()
                .mortalityFactor((file.states(factor) ? stated : booked).mortalityFactor())
                .extraRate((file.states(extra) ? stated : booked).extraRate())
                .build();
    }

    private Map<String, Object> attributes(Set<String> priced) {
        Map<String, Object> stated = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        stated.putAll(row.attributes());
        Map<String, Object> all = new TreeMap<>();
        known.attributes().forEach((name, booked) -> {
            Object value = stated.remove(name);
            if (value != null) {
                all.put(name, isSame(booked, value, priced.contains(name)) ? booked : value);
            } else if (!file.statesAttribute(row.product(), name)) {
                all.put(name, booked);
            }
        });
        all.putAll(stated);
        return all;
    }

    /** Letter case never counts. Nor can a cell tell 12 from "12", which matters only to a formula. */
    private static boolean isSame(Object booked, Object stated, boolean priced) {
        return (!priced || booked.getClass() == stated.getClass())
                && spelled(booked).equalsIgnoreCase(spelled(stated));
    }

    private static String spelled(Object value) {
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
