package id.cadangan.mortality.store;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.InterestDocument;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.valuation.catalog.Catalog;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BasisIssueTest {
    private static final List<BasisChanged> HISTORY = List.of(
            version(1, 0.04, null),
            version(2, 0.09, "2027-06-01"),
            version(3, 0.05, "2027-01-01"),
            version(4, 0.06, "2028-01-01"));

    @Test
    void hidesTheLaterVersionsThatStillCountedButNotTheOneOfItsOwnDate() {
        assertThat(BasisIssue.of(HISTORY, version(5, 0.045, null), false).hides())
                .containsExactly(3, 4);
        assertThat(BasisIssue.of(HISTORY, version(5, 0.045, "2027-01-01"), false)
                        .hides())
                .containsExactly(4);
        assertThat(BasisIssue.of(HISTORY, version(5, 0.045, "2029-01-01"), true))
                .isEqualTo(new BasisIssue(version(5, 0.045, "2029-01-01"), true, List.of(), List.of()));
    }

    @Test
    void aReaderThatHasOnlyPartOfTheIssueWaitsForTheRest() {
        BasisIssue issue = BasisIssue.of(HISTORY, version(5, 0.045, null), true);
        List<Catalog> reader = new ArrayList<>();
        reader.add(new Catalog(() -> issue.reissued().forEach(reader.get(0)::add)));
        Catalog catalog = reader.get(0);
        HISTORY.forEach(catalog::add);
        catalog.add(issue.basis());

        assertThat(Stream.of("2028-01-01", "2027-07-01", "2026-12-31")
                        .map(date -> catalog.basisAt("b", LocalDate.parse(date))
                                .basis()
                                .interest()
                                .rate()))
                .containsExactly(0.06, 0.05, 0.045);
        assertThat(issue.reissued()).extracting(BasisChanged::version).containsExactly(6, 7);
    }

    @Test
    void theSameRequestAgainMakesNoVersionUnlessItNowVoidsTheLaterOnes() {
        BasisIssue first = BasisIssue.of(HISTORY, version(5, 0.045, null), true);
        List<BasisChanged> history = new ArrayList<>(HISTORY);
        history.add(first.basis());
        history.addAll(first.reissued());

        assertThat(BasisIssue.of(history, version(8, 0.045, null), true))
                .isEqualTo(new BasisIssue(first.basis(), false, List.of(), List.of()));
        assertThat(BasisIssue.of(history, version(8, 0.045, null), false))
                .isEqualTo(new BasisIssue(version(8, 0.045, null), true, List.of(6, 7), List.of()));
    }

    private static BasisChanged version(int number, double interest, String from) {
        BasisDocument basis = BasisDocument.builder()
                .mortality(new BasisDocument.Mortality("A", null, 1.0, 0))
                .interest(InterestDocument.flat(interest))
                .effectiveFrom(from == null ? null : LocalDate.parse(from))
                .build();
        return new BasisChanged("b", number, basis, Map.of("A", 1), "ayu", Instant.EPOCH);
    }
}
