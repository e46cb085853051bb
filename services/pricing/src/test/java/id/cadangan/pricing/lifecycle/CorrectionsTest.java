package id.cadangan.pricing.lifecycle;

import static id.cadangan.contracts.documents.PolicyEvent.Terminated.Reason.LAPSE;
import static id.cadangan.pricing.lifecycle.Examples.amended;
import static id.cadangan.pricing.lifecycle.Examples.amendedFrom;
import static id.cadangan.pricing.lifecycle.Examples.died;
import static id.cadangan.pricing.lifecycle.Examples.issued;
import static id.cadangan.pricing.lifecycle.Examples.retracted;
import static id.cadangan.pricing.lifecycle.Examples.terminated;
import static id.cadangan.pricing.lifecycle.Examples.terms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.catalog.Catalog;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CorrectionsTest {

    private static final LocalDate JUNE = LocalDate.parse("2026-06-30");
    private static final LocalDate JULY = LocalDate.parse("2026-07-01");
    private static final String DOUBLED = "'sumAssured': 200000000";
    private static final String WOMAN = "'lives': [{'sex': 'FEMALE', 'age': 25}]";

    private final Catalog catalog = Examples.catalog();
    private final PolicyValuer valuer = new PolicyValuer();
    private final LifeCycle lifeCycle = new LifeCycle(catalog, valuer);
    private PolicyRecord record;

    @Test
    void aRetractedDeathCanBeReportedLater() {
        BookedPolicy booked =
                apply(issued(), died(1, "2024-01-01"), retracted(died(1, "2024-01-01")), died(1, "2024-09-01"));

        assertThat(booked.policy().lives().get(0).deathDate()).isEqualTo("2024-09-01");
        assertThat(booked.corrected()).isEqualTo(3);
    }

    @Test
    void aRetractedEventCountsAgainOnlyAsAnotherAttempt() {
        PolicyEvent lapse = terminated("2024-01-01", LAPSE);
        assertThat(apply(issued(), lapse, retracted(lapse)).terminations()).isEmpty();

        assertThat(List.of(decide(lapse), decide(retracted(lapse)))).hasOnlyElementsOfType(Decision.Duplicate.class);
        assertThat(PolicyRecord.firstAttemptBeyond(record.retracted(), lapse)).isEqualTo(lapse.withAttempt(2));
        assertThat(apply(lapse.withAttempt(2)).terminations()).hasSize(1);
    }

    @Test
    void aRetractionOfSomethingElseWaitsAndNamesWhatItLacks() {
        apply(issued(), terminated("2024-01-01", LAPSE));

        Decision.Rejected rejected = (Decision.Rejected) decide(retracted(terminated("2024-01-02", LAPSE)));

        assertThat(rejected.code()).isEqualTo(RejectionCode.NOTHING_TO_RETRACT);
        assertThat(rejected.errors().get(0).message()).contains("no such policy-terminated");
    }

    @Test
    void aRetractedIssueFreesTheIdForOtherTermsOnTheNewestProduct() {
        assertThat(apply(issued(), retracted(issued())).withdrawn()).isTrue();
        assertThat(((Decision.Rejected) decide(amended(1))).code()).isEqualTo(RejectionCode.UNKNOWN_POLICY);
        Examples.addProduct(catalog, "END", 2, "SINGLE");

        BookedPolicy again = apply(issued(DOUBLED));

        assertThat(again.withdrawn()).isFalse();
        assertThat(again.productVersion()).isEqualTo(2);
        assertThat(again.policy()).isEqualTo(terms(DOUBLED));
    }

    @Test
    void aPremiumThatARetractedRevisionStatedIsForgotten() {
        PolicyEvent slip = amended(1, DOUBLED, "'annualPremium': 5");
        assertThat(apply(issued(), slip, amended(2, DOUBLED)).contractPremium()).isEqualTo("5.00");

        assertThat(apply(retracted(slip)).contractPremium()).isEqualTo(priceOf(1, DOUBLED));
    }

    @Test
    void datedTermsHoldFromTheirDateAndUntilAHigherRevisionDoes() {
        BookedPolicy before = apply(issued());
        BookedPolicy booked =
                apply(amendedFrom("2027-01-01", 1, "'termYears': 30"), amendedFrom("2026-07-01", 2, DOUBLED));

        assertThat(booked.at(JUNE).timeline()).isEqualTo(before.timeline());
        assertThat(booked.at(JULY).contractPremium()).isEqualTo(priceOf(1, DOUBLED));
        assertThat(booked.at(LocalDate.parse("2027-06-01")).revision()).isEqualTo(2);
    }

    @Test
    void aPaidUpPolicyKeepsItsPremiumThroughLaterAmendments() {
        BigDecimal premium = apply(issued()).contractPremium();
        PolicyDocument paidUp = PaidUp.from(JULY, terms("'sumAssured': 30000000"));
        assertThat(paidUp.premiumYears()).isEqualTo(7);

        assertThat(apply(new PolicyEvent.Amended(paidUp, 1, null).from(JULY)).contractPremium())
                .isEqualTo(premium);
        assertThat(apply(amendedFrom(
                                "2028-01-01",
                                2,
                                "'sumAssured': 30000000",
                                "'premiumYears': 7",
                                "'attributes': {'branch': 'Solo'}"))
                        .contractPremium())
                .isEqualTo(premium);
        assertThat(apply(amendedFrom("2029-01-01", 3, "'premiumYears': 20")).contractPremium())
                .isEqualTo(priceOf(1, "'premiumYears': 20"));
    }

    @Test
    void paidUpCountsTheInstalmentsThatFellDueBeforeItsDate() {
        assertThat(PaidUp.from(JULY, terms("'premiumFrequency': 'MONTHLY'")).premiumMonths())
                .isEqualTo(78);
        assertThat(PaidUp.from(JULY.plusDays(1), terms("'premiumFrequency': 'QUARTERLY'"))
                        .premiumMonths())
                .isEqualTo(81);
        assertThatThrownBy(() -> PaidUp.from(JULY, terms("'premiumYears': 7"))).hasMessageContaining("paid-up already");
    }

    @Test
    void aCorrectedProductPricesAgainOnTheBasisThatPricedBefore() {
        apply(issued(), amendedFrom("2026-07-01", 1, DOUBLED, "'annualPremium': 777"));
        PolicyEvent correction = Examples.correctProduct(catalog, "END", 2, 1);
        BigDecimal onTheFirstBasis = priceOf(2);
        Examples.addBasis(catalog, 2, "0.08");

        BookedPolicy booked = apply(correction);

        assertThat(booked.timeline())
                .extracting(BookedPolicy.DatedTerms::productVersion, BookedPolicy.DatedTerms::contractPremium)
                .containsExactly(tuple(2, new BigDecimal("777.00")), tuple(2, onTheFirstBasis));
        assertThat(decide(correction)).isInstanceOf(Decision.Duplicate.class);
    }

    @Test
    void aVersionThatCorrectsNothingMovesNoPolicy() {
        apply(issued());
        Examples.addProduct(catalog, "END", 2, "SINGLE");

        assertThat(((Decision.Rejected) decide(new PolicyEvent.ProductCorrected("P", "END", 2, null, null))).code())
                .isEqualTo(RejectionCode.INVALID_EVENT);
    }

    @Test
    void aCorrectionMendsEveryDateThatHasTheWrongValueAndKeepsTheChanges() {
        apply(issued(), amendedFrom("2026-07-01", 1, DOUBLED));

        BookedPolicy booked = apply(new Amendments(record).correction(1, terms(WOMAN, "'sumAssured': 250000000")));

        assertThat(booked.at(JUNE).policy()).isEqualTo(terms(WOMAN));
        assertThat(booked.at(JULY).policy()).isEqualTo(terms(WOMAN, "'sumAssured': 250000000"));
        assertThat(new Amendments(record).correction(booked.revision(), booked.policy()))
                .isEmpty();
    }

    @Test
    void aCorrectionTakesBackADeathThatTheIssueStated() {
        apply(issued("'lives': [{'sex': 'MALE', 'age': 25, 'deathDate': '2023-01-01'}]"));

        assertThat(apply(new Amendments(record).correction(0, terms())).policy())
                .isEqualTo(terms());
    }

    @Test
    void anEarlierChangeLeavesALaterOneInPlace() {
        apply(issued(), amendedFrom("2026-07-01", 1, DOUBLED));

        BookedPolicy booked = apply(new Amendments(record).change(terms("'termYears': 30"), JUNE));

        assertThat(booked.timeline())
                .extracting(BookedPolicy.DatedTerms::policy)
                .containsExactly(terms(DOUBLED), terms("'termYears': 30"), terms());
    }

    @Test
    void termsThatWereOnlyIssuedAgainGoWithTheirOriginal() {
        PolicyEvent wrongExtract = amendedFrom("2026-07-01", 1, DOUBLED);
        apply(issued(), wrongExtract);
        apply(new Amendments(record).change(terms("'termYears': 30"), JUNE));
        apply(new Amendments(record).correction(0, terms(WOMAN)));

        assertThat(apply(retracted(wrongExtract)).timeline())
                .extracting(BookedPolicy.DatedTerms::policy)
                .containsExactly(terms(WOMAN, "'termYears': 30"), terms(WOMAN));
    }

    @Test
    void retractingAnyPartOfACorrectionRetractsItAll() {
        BookedPolicy before = apply(issued(), amendedFrom("2026-07-01", 1, DOUBLED));
        List<PolicyEvent.Amended> parts = new Amendments(record).correction(0, terms(WOMAN));
        apply(parts);

        assertThat(apply(retracted(parts.get(1))).timeline()).isEqualTo(before.timeline());
        assertThat(List.of(decide(parts.get(0)), decide(retracted(parts.get(0)))))
                .hasOnlyElementsOfType(Decision.Duplicate.class);
    }

    @Test
    void aCorrectionIsPricedOnTheBasisThatPricedTheMistake() {
        apply(issued());
        BigDecimal hadItBeenRight = priceOf(1, WOMAN);
        Examples.addBasis(catalog, 2, "0.08");

        assertThat(apply(new Amendments(record).correction(0, terms(WOMAN))).contractPremium())
                .isEqualTo(hadItBeenRight);
    }

    @Test
    void aCorrectionCanTakeAStatedPremiumAway() {
        apply(issued("'annualPremium': 1000"));

        assertThat(apply(new Amendments(record).correction(0, terms())).contractPremium())
                .isEqualTo(priceOf(1));
    }

    @Test
    void aPaidUpPolicyKeepsItsPremiumWhenItsSumChangesButAShorterCoverIsNotPaidUp() {
        BigDecimal premium = apply(issued()).contractPremium();
        PolicyEvent shorter = amendedFrom("2026-07-01", 1, "'termYears': 7");
        assertThat(apply(shorter).contractPremium()).isEqualTo(priceOf(1, "'termYears': 7"));

        assertThat(apply(
                                retracted(shorter),
                                amendedFrom("2026-07-01", 2, "'premiumYears': 7"),
                                amendedFrom("2027-07-01", 3, "'premiumYears': 7", "'sumAssured': 99000000"))
                        .contractPremium())
                .isEqualTo(premium);
    }

    @Test
    void onlyTermsThatHoldCanKeepAPolicyFromItsCorrectedProductAndItThenWaits() {
        apply(issued());
        ProductDocument withBonus = Json.read("""
                {"pricingBasis": "pricing", "valuationBasis": "pricing", "benefits": [{"type": "DEATH", "amount": "sumAssured * bonus"}]}""", ProductDocument.class);
        catalog.add(new AssumptionEvent.ProductChanged("END", 2, withBonus, "test", Instant.EPOCH, Map.of(), 1, null));
        PolicyEvent correction = new PolicyEvent.ProductCorrected("P", "END", 2, null, null);
        assertThat(((Decision.Rejected) decide(correction)).code())
                .isEqualTo(RejectionCode.CANNOT_CORRECT)
                .matches(RejectionCode::waits);

        assertThat(apply(amended(1, "'attributes': {'bonus': 2}"), correction).productVersion())
                .isEqualTo(2);
    }

    @Test
    void anExtractCanEndAPolicyThatAnotherOfTheSameDayEndedAndBroughtBack() {
        PolicyEvent lapse = terminated("2026-07-01", LAPSE);
        apply(issued(), lapse, Examples.reinstated("2026-07-01"));

        assertThat(record.terminations().toTakeEffect(lapse, JULY)).containsExactly(lapse.withAttempt(2));
        assertThat(apply(lapse.withAttempt(2)).terminatedAt(JULY)).isTrue();
        assertThat(apply(record.terminations().toTakeEffect(Examples.reinstated("2026-07-01"), JULY))
                        .terminatedAt(JULY))
                .isFalse();
    }

    private BigDecimal priceOf(int productVersion, String... changes) {
        return valuer.price(catalog, terms(changes), productVersion).contractPremium();
    }

    private Decision decide(PolicyEvent event) {
        return lifeCycle.decide(record, event, Examples.origin(0));
    }

    private BookedPolicy apply(PolicyEvent... events) {
        return apply(List.of(events));
    }

    private BookedPolicy apply(List<? extends PolicyEvent> events) {
        for (PolicyEvent event : events) {
            record = PolicyRecordFormat.decode(
                    "P", PolicyRecordFormat.encode(((Decision.Applied) decide(event)).record()));
        }
        return record.booked();
    }
}
