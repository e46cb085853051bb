package id.cadangan.pricing.lifecycle;

import static id.cadangan.contracts.documents.PolicyEvent.Terminated.Reason.LAPSE;
import static id.cadangan.contracts.documents.PolicyEvent.Terminated.Reason.SURRENDER;
import static id.cadangan.pricing.lifecycle.Examples.amended;
import static id.cadangan.pricing.lifecycle.Examples.died;
import static id.cadangan.pricing.lifecycle.Examples.issued;
import static id.cadangan.pricing.lifecycle.Examples.reinstated;
import static id.cadangan.pricing.lifecycle.Examples.terminated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.BookedPolicy.Termination;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.LedgerEvent.PolicyPriced;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.catalog.Catalog;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LifeCycleTest {
    private final Catalog catalog = Examples.catalog();
    private final LifeCycle lifeCycle = new LifeCycle(catalog, new PolicyValuer());
    private PolicyRecord record;

    @Test
    void pricesAnIssueByTheEquivalencePrinciple() {
        List<Double> rates = catalog.tables().require("T", 1).table().male().ultimate();
        double alive = 1;
        double annuity = 0;
        double benefits = 0;
        for (int year = 0; year < 25; year++) {
            annuity += alive * Math.pow(1.04, -year);
            benefits += alive * rates.get(25 + year) * Math.pow(1.04, -year - 1);
            alive *= 1 - rates.get(25 + year);
        }
        benefits += alive * Math.pow(1.04, -25);

        PolicyPriced entry = (PolicyPriced) apply(issued());

        assertThat(entry.booked().contractPremium().doubleValue()).isCloseTo(1e8 * benefits / annuity, within(0.005));
        assertThat(entry.pricedOn()).isEqualTo("pricing@1");
        assertThat(entry.booked().sequence()).isEqualTo(1);
    }

    @Test
    void pricesOnTheVersionEffectiveAtIssue() {
        Examples.addBasis(catalog, 2, "0.05, \"effectiveFrom\": \"2020-01-01\"");
        Examples.addBasis(catalog, 3, "0.06, \"effectiveFrom\": \"2020-01-02\"");
        assertThat(((PolicyPriced) apply(issued())).pricedOn()).isEqualTo("pricing@2");
    }

    @Test
    void countsAnEventOnceWhateverItsSpelling() {
        apply(issued(), amended(1, "'termYears': 20"), died(1, "2024-01-01"));

        assertThat(Stream.of(
                        issued("'sumAssured': 1.00e8", "'premiumFrequency': 'ANNUAL'", "'premiumYears': 25"),
                        new PolicyEvent.Amended(Examples.terms("'termYears': 20"), 1, "another id"),
                        new PolicyEvent.LifeDied("P", 1, LocalDate.parse("2024-01-01"), "another id")))
                .allSatisfy(event -> assertThat(decide(event)).isInstanceOf(Decision.Duplicate.class));
    }

    @Test
    void refusesOtherTermsUnderTheSameIdOrRevision() {
        apply(issued(), amended(1, "'termYears': 20"));
        assertThat(rejected(issued("'termYears': 20"))).isEqualTo(RejectionCode.CONFLICTING_ISSUE);
        assertThat(rejected(amended(1))).isEqualTo(RejectionCode.CONFLICTING_REVISION);
    }

    @Test
    void refusesWhatTheBasisCannotPriceEvenWithAStatedPremium() {
        assertThat(rejected(issued("'lives': [{'sex': 'MALE', 'age': 140}]", "'annualPremium': 1")))
                .isEqualTo(RejectionCode.CANNOT_PRICE);
        assertThat(rejected(issued("'product': 'JOINT'"))).isEqualTo(RejectionCode.CANNOT_PRICE);
    }

    @Test
    void recordsALateRevisionAsSuperseded() {
        PolicyPriced entry =
                (PolicyPriced) apply(issued(), amended(5, "'termYears': 20"), amended(2, "'termYears': 10"));

        assertThat(entry.superseded()).isEqualTo(amended(2, "'termYears': 10"));
        assertThat(entry.booked().revision()).isEqualTo(5);
        assertThat(entry.booked().policy().termYears()).isEqualTo(20);
        assertThat(entry.booked().sequence()).isEqualTo(3);
    }

    @Test
    void keepsThePremiumAndTheProductVersionUntilThePricedTermsChange() {
        BigDecimal atIssue = apply(issued()).booked().contractPremium();
        Examples.addBasis(catalog, 2, "0.06");
        Examples.addProduct(catalog, "END", 2, "SINGLE");
        Examples.addProduct(catalog, "END-2", 2, "SINGLE");

        assertThat(apply(amended(1, "'indexAtIssue': 5000")).booked().contractPremium())
                .isEqualTo(atIssue);

        PolicyPriced longer = (PolicyPriced) apply(amended(2, "'termYears': 30"));
        assertThat(longer.pricedOn()).isEqualTo("pricing@2");
        assertThat(longer.booked().productVersion()).isEqualTo(1);

        assertThat(apply(amended(3, "'product': 'END-2'")).booked().productVersion())
                .isEqualTo(2);
        assertThat(apply(amended(4)).booked().contractPremium()).isEqualTo(atIssue);
    }

    @Test
    void keepsAStatedPremiumThroughAnAmendmentThatStatesNone() {
        assertThat(apply(issued("'annualPremium': 1234.565"), amended(1))
                        .booked()
                        .contractPremium())
                .isEqualTo("1234.56");
    }

    @Test
    void pricesAgainOnlyForAnAttributeThatAFormulaReads() {
        String lapse = ", \"lapse\": \"if(channel = 'Bank', 1%, 10%)\"";
        Examples.addBasis(catalog, 2, "0.04" + lapse);
        BigDecimal atIssue =
                apply(issued("'attributes': {'channel': 'Bank'}")).booked().contractPremium();
        Examples.addBasis(catalog, 3, "0.02" + lapse);

        assertThat(apply(amended(1, "'attributes': {'Channel': 'BANK', 'branch': 'Medan'}", "'count': 3"))
                        .booked()
                        .contractPremium())
                .isEqualTo(atIssue);
        assertThat(((PolicyPriced) apply(amended(2, "'attributes': {'channel': 'Agency'}"))).pricedOn())
                .isEqualTo("pricing@3");
    }

    @Test
    void keepsAStatedPremiumWhateverTheAttributes() {
        assertThat(apply(issued(), amended(2, "'attributes': {'branch': 'Medan'}"), amended(1, "'annualPremium': 1234"))
                        .booked()
                        .contractPremium())
                .isEqualTo("1234.00");
    }

    @Test
    void keepsTheEarliestDeathUntilAnAmendmentStatesAnother() {
        assertThat(deathIn(
                        apply(issued(), died(1, "2024-05-01"), died(1, "2024-06-01"), amended(1, "'termYears': 20"))))
                .isEqualTo("2024-05-01");
        assertThat(deathIn(apply(
                        amended(2, "'lives': [{'sex': 'MALE', 'age': 25, 'deathDate': '2024-07-01'}]"), amended(3))))
                .isEqualTo("2024-07-01");
        assertThat(deathIn(apply(amended(4, "'issueDate': '2025-01-01'")))).isEqualTo("2025-01-01");
    }

    @Test
    void letsAnEventWaitForWhatItLacks() {
        assertThat(rejected(died(1, "2024-01-01"))).isEqualTo(RejectionCode.UNKNOWN_POLICY);
        assertThat(rejected(amended(1))).isEqualTo(RejectionCode.UNKNOWN_POLICY);
        assertThat(rejected(issued("'product': 'LATER'"))).isEqualTo(RejectionCode.UNKNOWN_PRODUCT);
        apply(issued(), terminated("2024-01-02", LAPSE));
        assertThat(rejected(died(2, "2024-01-01"))).isEqualTo(RejectionCode.LIFE_NOT_INSURED);
        assertThat(rejected(died(1, "2019-12-31"))).isEqualTo(RejectionCode.LIFE_NOT_INSURED);
        assertThat(rejected(reinstated("2024-01-01"))).isEqualTo(RejectionCode.NOT_TERMINATED);
    }

    @Test
    void countsTerminationsAndReinstatementsByDate() {
        BookedPolicy booked = apply(
                        issued(),
                        terminated("2025-01-01", SURRENDER),
                        terminated("2021-01-01", LAPSE),
                        reinstated("2022-01-01"),
                        terminated("2021-06-01", LAPSE),
                        reinstated("2023-01-01"))
                .booked();

        assertThat(booked.terminations())
                .containsExactly(
                        new Termination(LocalDate.parse("2021-01-01"), LAPSE, LocalDate.parse("2022-01-01")),
                        new Termination(LocalDate.parse("2025-01-01"), SURRENDER, null));
    }

    @Test
    void aDayWithBothKindsLeavesThePolicyAsItWas() {
        LocalDate later = LocalDate.parse("2030-01-01");
        assertThat(apply(issued(), terminated("2022-01-01", SURRENDER), reinstated("2022-01-01"))
                        .booked()
                        .terminatedAt(later))
                .isFalse();
        assertThat(apply(terminated("2021-01-01", LAPSE)).booked().terminatedAt(later))
                .isTrue();
    }

    @Test
    void aReinstatementTakesBackOnlyTheFirstTerminationOfItsDay() {
        BookedPolicy booked = apply(
                        issued(),
                        terminated("2022-01-01", LAPSE),
                        reinstated("2022-01-01"),
                        terminated("2022-01-01", SURRENDER))
                .booked();

        assertThat(booked.terminations())
                .containsExactly(new Termination(LocalDate.parse("2022-01-01"), SURRENDER, null));
        assertThat(record.terminations().besideReinstatement()).contains(terminated("2022-01-01", SURRENDER));
    }

    @Test
    void boundsWhatOnePolicyCanGather() {
        apply(issued());
        IntStream.rangeClosed(1, LifeCycle.MOST_AMENDMENTS)
                .forEach(revision -> apply(amended(revision, "'annualPremium': 1")));
        IntStream.range(0, LifeCycle.MOST_CHANGES).forEach(year -> apply(terminated((2021 + year) + "-01-01", LAPSE)));

        assertThat(rejected(amended(Integer.MAX_VALUE))).isEqualTo(RejectionCode.TOO_MANY_EVENTS);
        assertThat(rejected(died(1, "2024-01-01"))).isEqualTo(RejectionCode.TOO_MANY_EVENTS);
        assertThat(decide(issued())).isInstanceOf(Decision.Duplicate.class);
        assertThat(PolicyRecordFormat.decode("P", PolicyRecordFormat.encode(record))
                        .booked())
                .isEqualTo(record.booked());
    }

    @Test
    void refusesARecordOfANewerFormat() {
        assertThatThrownBy(() -> PolicyRecordFormat.decode("P", new byte[] {3})).hasMessageContaining("newer release");
    }

    private Decision decide(PolicyEvent event) {
        return lifeCycle.decide(record, event, Examples.origin(0));
    }

    private RejectionCode rejected(PolicyEvent event) {
        return ((Decision.Rejected) decide(event)).code();
    }

    private LedgerEvent.Entry apply(PolicyEvent... events) {
        LedgerEvent.Entry last = null;
        for (PolicyEvent event : events) {
            Decision.Applied applied = (Decision.Applied) decide(event);
            record = applied.record();
            last = applied.entry();
        }
        return last;
    }

    private static LocalDate deathIn(LedgerEvent.Entry entry) {
        return entry.booked().policy().lives().get(0).deathDate();
    }
}
