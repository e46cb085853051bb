package id.cadangan.reporting.book;

import static id.cadangan.reporting.Samples.ORIGIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.answers.PolicyHistory;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.reporting.Samples;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class HistoryEventsTest {
    private static final LocalDate DAY = LocalDate.of(2026, 5, 4);
    private static final BookedPolicy BOOKED = Samples.policy("A", "TERM", 3);

    @Test
    void newTermsShowWithTheirPremiumAndTheBasisThatGaveIt() {
        var entry = new LedgerEvent.PolicyPriced(BOOKED, "policy-amended", "e1", "pricing@2", null, null, ORIGIN);

        assertThat(HistoryEvents.of(entry))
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
                        ORIGIN));
    }

    @Test
    void anAmendmentThatCameTooLateShowsItsOwnTermsAndNoPremium() {
        PolicyDocument late = Samples.policy("A", "TERM", 2).policy();
        var entry = new LedgerEvent.PolicyPriced(
                BOOKED, "policy-amended", "e1", "pricing@2", new PolicyEvent.Amended(late, 1, "e1"), null, ORIGIN);

        assertThat(HistoryEvents.of(entry))
                .isEqualTo(new PolicyHistory.Event(
                        3,
                        "policy-amended",
                        LocalDate.of(2020, 2, 1),
                        "e1",
                        1,
                        late,
                        null,
                        null,
                        null,
                        "SUPERSEDED",
                        ORIGIN));
    }

    @Test
    void aDeathATerminationAndAReinstatementShowWhatTheyWereSentWith() {
        assertThat(of(new PolicyEvent.LifeDied("A", 2, DAY, "e1"))).isEqualTo(dated("life-died", 2, null));
        assertThat(of(new PolicyEvent.Terminated("A", DAY, PolicyEvent.Terminated.Reason.LAPSE, "e1")))
                .isEqualTo(dated("policy-terminated", null, "LAPSE"));
        assertThat(of(new PolicyEvent.Reinstated("A", DAY, "e1"))).isEqualTo(dated("policy-reinstated", null, null));
    }

    @Test
    void termsInAnEntryThatShouldHoldAChangeAreRefusedByName() {
        assertThatThrownBy(() -> of(new PolicyEvent.Issued(BOOKED.policy(), null)))
                .hasMessage("A policy-issued belongs in a policy-priced entry, not in a policy-changed");
    }

    private static PolicyHistory.Event of(PolicyEvent change) {
        return HistoryEvents.of(new LedgerEvent.PolicyChanged(BOOKED, change, ORIGIN));
    }

    private static PolicyHistory.Event dated(String type, Integer life, String reason) {
        return new PolicyHistory.Event(3, type, DAY, "e1", null, null, null, null, life, reason, ORIGIN);
    }
}
