package id.cadangan.reporting.book;

import static id.cadangan.reporting.Samples.ORIGIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import id.cadangan.contracts.answers.PolicyHistory;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.AcceptedRevision;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.reporting.Samples;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryEventsTest {
    private static final LocalDate DAY = LocalDate.of(2026, 5, 4);
    private static final BookedPolicy BOOKED = Samples.policy("A", "TERM", 3);

    @Test
    void newTermsShowWithTheirPremiumAndTheBasisThatGaveIt() {
        var entry = new LedgerEvent.PolicyPriced(BOOKED, "policy-amended", "e1", "pricing@2", null, null, ORIGIN);

        assertThat(alone(entry))
                .isEqualTo(new PolicyHistory.Event(
                        3,
                        "policy-amended",
                        LocalDate.of(2020, 3, 1),
                        "e1",
                        2,
                        BOOKED.policy(),
                        BigDecimal.TEN,
                        "pricing@2",
                        null,
                        null,
                        ORIGIN,
                        new PolicyEvent.Amended(BOOKED.policy(), 2, "e1"),
                        1,
                        null,
                        null,
                        null,
                        null));
    }

    @Test
    void anAmendmentThatCameTooLateShowsItsOwnTermsAndNoPremium() {
        var late = new PolicyEvent.Amended(Samples.policy("A", "TERM", 2).policy(), 1, "e1");
        var entry = new LedgerEvent.PolicyPriced(BOOKED, "policy-amended", "e1", "pricing@2", late, null, ORIGIN);

        assertThat(alone(entry))
                .isEqualTo(new PolicyHistory.Event(
                        3,
                        "policy-amended",
                        LocalDate.of(2020, 2, 1),
                        "e1",
                        1,
                        late.policy(),
                        null,
                        null,
                        null,
                        "SUPERSEDED",
                        ORIGIN,
                        late,
                        null,
                        null,
                        null,
                        null,
                        null));
    }

    @Test
    void anAmendmentBelowADatedOneShowsItsOwnTermsAndPremium() {
        BookedPolicy booked = Samples.changingOn(DAY, "A", "TERM", "TERM");
        PolicyDocument before = booked.at(DAY.minusDays(1)).policy();
        var sent = new PolicyEvent.Amended(before, 1, null).correcting().because("A typing slip");

        PolicyHistory.Event event =
                alone(priced(booked, sent, new AcceptedRevision(1, 1, BigDecimal.TEN, "pricing@1")));

        assertThat(event.policy()).isEqualTo(before);
        assertThat(event.contractPremium()).isEqualTo(BigDecimal.TEN);
        assertThat(event.pricedOn()).isEqualTo("pricing@1");
        assertThat(event.correction()).isTrue();
        assertThat(event.reason()).isEqualTo("A typing slip");
    }

    @Test
    void aDatedAmendmentCountsFromItsDateAndIsNoCorrection() {
        BookedPolicy booked = Samples.changingOn(DAY, "A", "TERM", "TERM");

        PolicyHistory.Event event = alone(priced(booked, new PolicyEvent.Amended(booked.policy(), 2, null).from(DAY)));

        assertThat(event.date()).isEqualTo(DAY);
        assertThat(event.contractPremium()).isEqualTo(BigDecimal.ONE);
        assertThat(event.correction()).isNull();
    }

    @Test
    void aDeathATerminationAndAReinstatementShowWhatTheyWereSentWith() {
        assertDated(new PolicyEvent.LifeDied("A", 2, DAY, "e1"), "life-died", 2, null);
        assertDated(
                new PolicyEvent.Terminated("A", DAY, PolicyEvent.Terminated.Reason.LAPSE, "e1"),
                "policy-terminated",
                null,
                "LAPSE");
        assertDated(new PolicyEvent.Reinstated("A", DAY, "e1"), "policy-reinstated", null, null);
    }

    @Test
    void aRetractionAndTheAttemptThatItTookBackNameEachOther() {
        var death = new PolicyEvent.LifeDied("A", 1, DAY, "e1");

        List<PolicyHistory.Event> events = HistoryEvents.of(List.of(
                new LedgerEvent.PolicyChanged(Samples.policy("A", "TERM", 2), death, ORIGIN),
                corrected(3, new PolicyEvent.Retracted(new PolicyEvent.LifeDied("A", 1, DAY, null), "Alive", null)),
                new LedgerEvent.PolicyChanged(Samples.policy("A", "TERM", 4), death.withAttempt(2), ORIGIN),
                corrected(
                        5, new PolicyEvent.Retracted(new PolicyEvent.Reinstated("A", DAY, null), "It waited", null))));

        assertThat(events)
                .extracting(
                        PolicyHistory.Event::retracted,
                        PolicyHistory.Event::retractedBy,
                        PolicyHistory.Event::retracts,
                        PolicyHistory.Event::correction,
                        PolicyHistory.Event::reason,
                        PolicyHistory.Event::date)
                .containsExactly(
                        tuple(true, 3, null, null, null, DAY),
                        tuple(null, null, 2, true, "Alive", DAY),
                        tuple(null, null, null, null, null, DAY),
                        tuple(null, null, null, true, "It waited", DAY));
    }

    @Test
    void aProductsCorrectionShowsTheVersionAndThePremiumThatItLedTo() {
        var entry = new LedgerEvent.PolicyCorrected(
                BOOKED.toBuilder().productVersion(4).build(),
                new PolicyEvent.ProductCorrected("A", "TERM", 4, "No maturity", null),
                List.of(new AcceptedRevision(2, 4, BigDecimal.TEN, "pricing@1")),
                ORIGIN);

        assertThat(alone(entry))
                .isEqualTo(new PolicyHistory.Event(
                        3,
                        "product-corrected",
                        LocalDate.of(2020, 3, 1),
                        null,
                        null,
                        null,
                        BigDecimal.TEN,
                        "pricing@1",
                        null,
                        "No maturity",
                        ORIGIN,
                        entry.event(),
                        4,
                        true,
                        null,
                        null,
                        null));
    }

    private static void assertDated(PolicyEvent change, String type, Integer life, String reason) {
        assertThat(alone(new LedgerEvent.PolicyChanged(BOOKED, change, ORIGIN)))
                .isEqualTo(new PolicyHistory.Event(
                        3, type, DAY, "e1", null, null, null, null, life, reason, ORIGIN, change, null, null, null,
                        null, null));
    }

    private static LedgerEvent.Entry priced(BookedPolicy booked, PolicyEvent sent, AcceptedRevision... accepted) {
        return new LedgerEvent.PolicyPriced(
                booked, sent.type(), null, null, null, null, ORIGIN, sent, List.of(accepted));
    }

    private static LedgerEvent.Entry corrected(int sequence, PolicyEvent sent) {
        return new LedgerEvent.PolicyCorrected(Samples.policy("A", "TERM", sequence), sent, List.of(), ORIGIN);
    }

    private static PolicyHistory.Event alone(LedgerEvent.Entry entry) {
        return HistoryEvents.of(List.of(entry)).get(0);
    }
}
