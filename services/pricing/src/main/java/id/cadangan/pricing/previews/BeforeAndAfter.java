package id.cadangan.pricing.previews;

import id.cadangan.contracts.answers.Preview;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.valuation.book.Cents;
import id.cadangan.valuation.book.Tally;
import id.cadangan.valuation.book.Terms;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Rules;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows a policy before and after a change. */
record BeforeAndAfter(Rules rules, Valuers valuers) {

    /** Whether anything that a valuation reads differs. Null stands for a policy that the book does not have. */
    static boolean differ(@Nullable BookedPolicy before, @Nullable BookedPolicy after) {
        return before == null || after == null
                ? (before == null) != (after == null)
                : !before.terminations().equals(after.terminations())
                        || dates(before, after).anyMatch(date -> differAt(date, before, after));
    }

    Preview.Example of(String policyId, @Nullable BookedPolicy before, @Nullable BookedPolicy after) {
        LocalDate date = rules.valuationDate();
        LocalDate shown = before == null || after == null
                ? date
                : Stream.concat(Stream.of(date), dates(before, after))
                        .filter(day -> differAt(day, before, after))
                        .findFirst()
                        .orElse(date);
        return new Preview.Example(
                policyId, before == null ? null : state(before, shown), after == null ? null : state(after, shown));
    }

    /** The days on which terms begin to hold, in order. */
    private static Stream<LocalDate> dates(BookedPolicy one, BookedPolicy other) {
        return Stream.concat(one.timeline().stream(), other.timeline().stream())
                .map(terms -> Objects.requireNonNullElse(terms.effectiveDate(), LocalDate.MIN))
                .sorted();
    }

    private static boolean differAt(LocalDate date, BookedPolicy one, BookedPolicy other) {
        BookedPolicy before = one.at(date);
        BookedPolicy after = other.at(date);
        return !Terms.same(before.policy(), after.policy())
                || before.productVersion() != after.productVersion()
                || before.contractPremium().compareTo(after.contractPremium()) != 0;
    }

    private Preview.State state(BookedPolicy booked, LocalDate termsAt) {
        Figures figures = valuers.with(valuer -> valuer.add(booked, rules, new Tally()));
        BookedPolicy terms = booked.at(termsAt);
        return new Preview.State(
                terms.policy(),
                terms.revision(),
                terms.effectiveDate(),
                terms.productVersion(),
                terms.contractPremiumInAll(),
                booked.terminations(),
                figures.status(),
                figures.currency(),
                Cents.amount(figures.reserveCents()));
    }
}
