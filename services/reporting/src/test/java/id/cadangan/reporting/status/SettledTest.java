package id.cadangan.reporting.status;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.answers.PlatformStatus;
import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.Topic;
import id.cadangan.reporting.status.AuditFindings.Audit;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SettledTest {
    private static final Fault COUNTS_DIFFER = Fault.of(Fault.Kind.COUNTS_DIFFER, Topic.LEDGER, "They disagree.");
    private static final Audit CLEAN = new Audit(Optional.empty(), true, false);
    private static final Audit WRONG = new Audit(Optional.of(COUNTS_DIFFER), true, false);

    private final AuditFindings findings = new AuditFindings();

    @Test
    void onlyACleanAuditOfALiveBookThatStoodStillVouchesForIt() {
        assertThat(note(CLEAN, 0)).isTrue();
        assertThat(note(WRONG, 1)).isFalse();
        assertThat(note(new Audit(Optional.empty(), false, false), 2)).isFalse();
        assertThat(note(new Audit(Optional.empty(), true, true), 3)).isFalse();
    }

    @Test
    void aFindingBecomesAProblemOnceAuditsHaveAgreedOnItForOverEightSeconds() {
        note(WRONG, 0);
        note(WRONG, 8);
        assertThat(findings.lasting()).isEmpty();

        note(WRONG, 9);
        assertThat(findings.lasting()).contains(COUNTS_DIFFER);
    }

    @Test
    void oneCleanAuditEndsAProblemAndStartsTheTimeAgain() {
        note(WRONG, 0);
        note(WRONG, 20);
        note(CLEAN, 21);
        assertThat(findings.lasting()).isEmpty();

        note(WRONG, 22);
        assertThat(findings.lasting()).isEmpty();
    }

    @Test
    void anAuditWhileTopicsGrewNeitherMakesAProblemNorEndsOne() {
        note(WRONG, 0);
        note(new Audit(Optional.of(COUNTS_DIFFER), true, true), 20);
        assertThat(findings.lasting()).isEmpty();

        note(WRONG, 21);
        note(new Audit(Optional.empty(), true, true), 22);
        assertThat(findings.lasting()).contains(COUNTS_DIFFER);
    }

    @Test
    void thePlatformIsNeverSettledWithAFault() {
        var counts = new PlatformStatus.EventCounts(0, 0, 0, 0, 0);

        assertThat(StatusCheck.answer(true, Map.of(), counts, Set.of()).settled())
                .isTrue();
        assertThat(StatusCheck.answer(false, Map.of(), counts, Set.of()).settled())
                .isFalse();
        assertThat(StatusCheck.answer(true, Map.of(), counts, Set.of(COUNTS_DIFFER)))
                .isEqualTo(
                        new PlatformStatus(false, Map.of(), counts, List.of("They disagree."), List.of(COUNTS_DIFFER)));
    }

    @Test
    void aFaultGetsItsServicesNameOnlyWhereItWouldNotSayWhomItIsAbout() {
        assertThat(StatusCheck.named("pricing", new Fault(Fault.Kind.STUCK, null, "It fails."))
                        .message())
                .isEqualTo("pricing: It fails.");
        assertThat(StatusCheck.named("pricing", COUNTS_DIFFER)).isEqualTo(COUNTS_DIFFER);
    }

    private boolean note(Audit audit, int second) {
        return findings.note(audit, Instant.ofEpochSecond(second));
    }
}
