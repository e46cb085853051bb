package id.cadangan.reporting.runs;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.answers.Subtotal;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.reporting.rows.Row;
import id.cadangan.valuation.book.Cents;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundingTest {
    private static final Row STORED = row("P", PolicyStatus.IN_FORCE, 100, 100, 50L);

    private static Row row(String id, PolicyStatus status, long reserve, long held, Long premium) {
        return new Row(id, "END", new Figures("IDR", status, reserve, held, premium, null));
    }

    private static BookTotals book(long policies, long reserveCents) {
        BigDecimal none = Cents.amount(0);
        List<Subtotal> totals = List.of(new Subtotal(
                "END", null, null, "IDR", policies, 0, 0, Cents.amount(reserveCents), none, none, none, none));
        return new BookTotals(policies, policies, 0, 0, 0, totals, totals, totals, totals);
    }

    @Test
    void oneCentInEachFigureIsRoundingAndNothingMoreIs() {
        assertThat(Rounding.ofRows(STORED, row("P", PolicyStatus.IN_FORCE, 101, 99, 51L)))
                .isEqualTo(Rounding.WITHIN);
        assertThat(List.of(
                        row("P", PolicyStatus.IN_FORCE, 98, 100, 50L),
                        row("P", PolicyStatus.IN_FORCE, 100, 102, 50L),
                        row("P", PolicyStatus.IN_FORCE, 100, 100, 52L),
                        row("P", PolicyStatus.IN_FORCE, 100, 100, null),
                        row("P", PolicyStatus.FAILED, 100, 100, 50L)))
                .allMatch(replayed -> Rounding.ofRows(STORED, replayed) == Rounding.BEYOND);
    }

    @Test
    void aMissingPolicyIsBeyondRounding() {
        RowComparison found = RowComparison.of(
                List.of(STORED).iterator(),
                List.of(row("Q", PolicyStatus.IN_FORCE, 100, 100, 50L)).iterator());

        assertThat(found.rounding()).isEqualTo(Rounding.BEYOND);
        assertThat(found.differences()).hasSize(2).allMatch(difference -> difference.contains("absent"));
    }

    @Test
    void theOnePolicyThatIsFarOutIsNamedAmongManyThatAreNear() {
        RowComparison found = RowComparison.of(
                IntStream.range(10, 40)
                        .mapToObj(i -> row("P" + i, PolicyStatus.IN_FORCE, 100, 100, 50L))
                        .iterator(),
                IntStream.range(10, 40)
                        .mapToObj(i -> row("P" + i, PolicyStatus.IN_FORCE, i == 39 ? 900 : 101, 100, 50L))
                        .iterator());

        assertThat(found.rounding()).isEqualTo(Rounding.BEYOND);
        assertThat(found.differences())
                .hasSize(11)
                .endsWith("20 more policies of that partition differ")
                .first()
                .asString()
                .contains("P39");
    }

    @Test
    void withoutRowsTotalsDecideOnlyWhatTheyProve() {
        BookTotals stored = book(3, 1000);

        assertThat(Rounding.ofRuns(Rounding.UNKNOWN, stored, stored, true)).isEqualTo(Rounding.WITHIN);
        assertThat(Rounding.ofRuns(Rounding.UNKNOWN, stored, stored, false)).isEqualTo(Rounding.UNKNOWN);
        assertThat(Rounding.ofRuns(Rounding.UNKNOWN, stored, book(3, 1003), false))
                .isEqualTo(Rounding.UNKNOWN);
        assertThat(Rounding.ofRuns(Rounding.UNKNOWN, stored, book(3, 1004), false))
                .isEqualTo(Rounding.BEYOND);
        assertThat(Rounding.ofRuns(Rounding.UNKNOWN, stored, book(4, 1000), false))
                .isEqualTo(Rounding.BEYOND);
        assertThat(Rounding.ofRuns(Rounding.BEYOND, stored, stored, true)).isEqualTo(Rounding.BEYOND);
    }
}
