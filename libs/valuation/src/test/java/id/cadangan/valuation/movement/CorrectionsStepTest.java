package id.cadangan.valuation.movement;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.valuation.book.Cents;
import id.cadangan.valuation.book.ExampleBook;
import id.cadangan.valuation.book.PolicyValuer;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CorrectionsStepTest {

    private static final LocalDate OPENING = ExampleBook.YEAR_END;
    private static final List<BookedPolicy.Termination> LAPSED =
            List.of(new BookedPolicy.Termination(OPENING.minusDays(9), PolicyEvent.Terminated.Reason.LAPSE, null));

    private static ExampleBook book;
    private static BookedPolicy right;
    private static BookedPolicy doubled;
    private static BigDecimal reserve;

    @BeforeAll
    static void takeOnePolicy() throws IOException {
        book = ExampleBook.of(200);
        right = book.policies().stream()
                .filter(booked -> booked.policy().product().equals("DWIGUNA")
                        && reserveOf(booked).signum() > 0)
                .findFirst()
                .orElseThrow();
        doubled = right.toBuilder()
                .policy(right.policy().toBuilder()
                        .sumAssured(right.policy().sumAssured().multiply(BigDecimal.valueOf(2)))
                        .build())
                .revision(1)
                .build();
        reserve = reserveOf(right);
    }

    @Test
    void withNoCorrectionThereIsNoSuchStep() {
        assertThat(steps(OPENING, entry(right, 1, 0), entry(doubled, 2, 0))).doesNotContainKey("corrections");
    }

    @Test
    void aMistakeMadeAndTakenBackBetweenTheRunsLeavesNothing() {
        assertThat(steps(
                        OPENING,
                        entry(right, 1, 0),
                        entry(doubled, 2, 0),
                        entry(lapsed(doubled), 3, 0),
                        entry(lapsed(right), 4, 4),
                        entry(right, 5, 5)))
                .containsKey("corrections")
                .allSatisfy((step, amount) -> assertThat(amount).isZero());
    }

    @Test
    void aLapseThatIsTakenBackIsNoNewBusiness() {
        assertThat(moved(entry(lapsed(right), 2, 0), entry(right, 3, 3))).isEqualTo(Map.of("corrections", reserve));
    }

    @Test
    void anExitThatIsOnlyMovedToAnotherDayBeforeTheOpeningMovesNothing() {
        assertThat(moved(entry(lapsed(right), 2, 0), entry(right, 3, 3), entry(lapsed(right), 4, 3)))
                .isEmpty();
    }

    @Test
    void goingBackAcrossARetractedIssueIsNoNewBusiness() {
        assertThat(moved(entry(right.toBuilder().withdrawn(true).build(), 2, 2), entry(right, 1, 0)))
                .isEqualTo(Map.of("corrections", reserve));
    }

    @Test
    void aRetractedIssueIsNoExit() {
        assertThat(moved(
                        entry(right, 1, 0),
                        entry(right.toBuilder().withdrawn(true).build(), 2, 2)))
                .isEqualTo(Map.of("corrections", reserve.negate()));
    }

    @Test
    void anIssueThatIsRetractedAndSentRightlyIsOneCorrection() {
        assertThat(moved(
                        entry(doubled, 1, 0),
                        entry(doubled.toBuilder().withdrawn(true).build(), 2, 2),
                        entry(right, 3, 3)))
                .isEqualTo(Map.of("corrections", reserve.subtract(reserveOf(doubled))));
    }

    @Test
    void aTrueExitLeavesAtItsCorrectedReserveWhicheverCameFirst() {
        Map<String, BigDecimal> expected =
                Map.of("corrections", reserve.subtract(reserveOf(doubled)), "exits", reserve.negate());

        assertThat(moved(entry(doubled, 1, 0), entry(lapsed(doubled), 2, 0), entry(lapsed(right), 3, 3)))
                .isEqualTo(expected);
        assertThat(moved(entry(doubled, 1, 0), entry(right, 2, 2), entry(lapsed(right), 3, 2)))
                .isEqualTo(expected);
    }

    @Test
    void termsThatComeToHoldBetweenTheDatesAreAnAmendmentThoughNoEventCame() {
        BookedPolicy dated = doubled.toBuilder()
                .sequence(2)
                .effectiveDate(OPENING.plusDays(1))
                .earlier(right.timeline())
                .build();

        assertThat(moved(dated, dated)).isEmpty();
        assertThat(steps(OPENING.plusDays(1), dated, dated))
                .containsEntry("amendments", reserveOf(doubled).subtract(reserve));
    }

    private static BookedPolicy entry(BookedPolicy state, int sequence, int corrected) {
        return state.toBuilder().sequence(sequence).corrected(corrected).build();
    }

    private static BookedPolicy lapsed(BookedPolicy state) {
        return state.toBuilder().terminations(LAPSED).build();
    }

    private static BigDecimal reserveOf(BookedPolicy booked) {
        return Cents.amount(new PolicyValuer()
                .reserve(booked, book.rules(OPENING, null).of(booked), OPENING)
                .reserveCents());
    }

    private static Map<String, BigDecimal> moved(BookedPolicy... states) {
        Map<String, BigDecimal> steps = steps(OPENING, states);
        steps.values().removeIf(amount -> amount.signum() == 0);
        return steps;
    }

    private static Map<String, BigDecimal> steps(LocalDate closing, BookedPolicy... states) {
        MovementPart part = new MovementPart(book.rules(OPENING, null), book.rules(closing, null));
        part.add(
                states[0],
                List.of(states).subList(1, states.length - 1),
                states[states.length - 1],
                new PolicyValuer());
        Map<String, BigDecimal> steps = new HashMap<>();
        part.result(1, 2, 0).products().forEach(product -> steps.putAll(product.steps()));
        return steps;
    }
}
