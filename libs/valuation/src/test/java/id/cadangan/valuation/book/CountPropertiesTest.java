package id.cadangan.valuation.book;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Sums;
import id.cadangan.valuation.catalog.Rules;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.BeforeContainer;

/** A policy with a count stands for so many equal policies. The book rounds it once, and each of them apart. */
class CountPropertiesTest {
    private static final int COUNT = 5;

    /** Half a cent for each of the five policies, and for the one that stands for them. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.03");

    private static ExampleBook book;
    private static Rules rules;

    @BeforeContainer
    static void priceTheBook() throws IOException {
        book = ExampleBook.of(300);
        rules = book.rules(ExampleBook.YEAR_END, null);
    }

    @Property(seed = "58", tries = 200)
    void aCountOfFiveEqualsFivePolicies(@ForAll @IntRange(max = 299) int place) {
        BookedPolicy one = book.policies().get(place);
        PolicyDocument group = one.policy().toBuilder().count(COUNT).build();
        BigDecimal premium = new PolicyValuer().price(book.catalog(), group, 1).contractPremium();

        Sums counted = sums(List.of(new BookedPolicy(group, 1, 0, 1, premium, List.of())));
        Sums apart = sums(Collections.nCopies(COUNT, one));

        assertThat(premium).isEqualTo(one.contractPremium());
        assertThat(counted.groups().get(0).currentPremium())
                .isEqualTo(apart.groups().get(0).currentPremium());
        assertThat(counted.groups().get(0).furtherMembers()).isEqualTo(COUNT - 1);
        assertThat(counted)
                .usingRecursiveComparison()
                .ignoringFields("groups.furtherMembers")
                .withEqualsForType(
                        (first, second) -> first.subtract(second).abs().compareTo(ROUNDING) <= 0, BigDecimal.class)
                .isEqualTo(apart);
    }

    private static Sums sums(List<BookedPolicy> policies) {
        PolicyValuer valuer = new PolicyValuer();
        Tally tally = new Tally();
        policies.forEach(booked -> valuer.add(booked, rules, tally));
        return tally.sums();
    }
}
