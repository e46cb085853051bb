package id.cadangan.valuation.book;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Sums;
import id.cadangan.valuation.catalog.Rules;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PolicyValuerTest {
    private static ExampleBook book;
    private static Rules rules;

    @BeforeAll
    static void priceTheBook() throws IOException {
        book = ExampleBook.of(1500);
        rules = book.rules(ExampleBook.YEAR_END, null);
    }

    @Test
    void eachReserveEqualsThePlainCalculationToTheCent() {
        PolicyValuer valuer = new PolicyValuer();
        for (BookedPolicy booked : book.policies()) {
            CalculationRequest request = new CalculationRequest(
                    null,
                    null,
                    booked.policy().withAnnualPremium(booked.contractPremium()),
                    List.of(),
                    null,
                    ExampleBook.YEAR_END);
            double plain = book.catalog()
                    .documentCalculator()
                    .calculate(request, false)
                    .reserves()
                    .get(0)
                    .reserveAtDate();
            assertThat(valuer.add(booked, rules, new Tally()).reserveCents())
                    .as(booked.policyId())
                    .isEqualTo(Cents.of(plain));
        }
    }

    @Test
    void neitherOrderNorCachesChangeAnyDigit() {
        RunPart cold = new RunPart(rules);
        book.policies().forEach(booked -> cold.value(List.of(booked), new PolicyValuer()));
        PolicyValuer used = new PolicyValuer();
        new RunPart(book.rules(ExampleBook.YEAR_END.minusDays(100), null)).value(book.policies(), used);
        List<BookedPolicy> shuffled = new ArrayList<>(book.policies());
        Collections.shuffle(shuffled, new Random(1));
        RunPart warm = new RunPart(rules);
        warm.value(shuffled, used);

        assertThat(warm.fingerprint()).isEqualTo(cold.fingerprint());
        assertThat(warm.sums()).isEqualTo(cold.sums());
    }

    @Test
    void takingPoliciesOutAgainLeavesExactlyNothing() {
        PolicyValuer valuer = new PolicyValuer();
        Tally tally = new Tally();
        book.policies().forEach(booked -> valuer.add(booked, rules, tally));
        assertThat(Subtotals.of(tally.sums().groups()).valued()).isGreaterThan(1400);

        book.policies().forEach(booked -> valuer.remove(booked, rules, tally));

        assertThat(tally.sums().groups())
                .allMatch(group -> group.policies() == 0
                        && group.reserve().signum() == 0
                        && group.currentPremium().signum() == 0);
        assertThat(tally.sums().projection())
                .flatMap(Sums.ProductYears::years)
                .isNotEmpty()
                .allMatch(year -> year.reserve().signum() == 0 && year.claims().signum() == 0);
    }
}
