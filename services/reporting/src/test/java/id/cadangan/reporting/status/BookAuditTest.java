package id.cadangan.reporting.status;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.StoreEvent;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookAuditTest {
    @ParameterizedTest
    @CsvSource({"39, 40, 55", "40, 39, 55", "40, 41, 55", "40, 40, 54"})
    void anyCountThatDiffersFromPricingsIsAFault(long valued, long shown, long shownEntries) {
        assertThat(BookAudit.compare(report(40L, 55L), report(valued, null), shown, shownEntries))
                .hasValueSatisfying(fault -> {
                    assertThat(fault.kind()).isEqualTo(Fault.Kind.COUNTS_DIFFER);
                    assertThat(fault.message()).contains("cadangan.ledger", "40 policies in 55 entries", "Rebuild");
                });
    }

    @Test
    void equalCountsPassButMissingOnesDoNot() {
        assertThat(BookAudit.compare(report(4000L, 5500L), report(4000L, null), 4000, 5500))
                .isEmpty();
        assertThat(BookAudit.compare(report(0L, 0L), Optional.empty(), 0, 0)).isPresent();
        assertThat(BookAudit.compare(report(null, null), report(0L, null), 0, 0))
                .isPresent();
    }

    private static Optional<StoreEvent.SchemaReported> report(Long policies, Long entries) {
        return Optional.of(new StoreEvent.SchemaReported("any", 1, 1, policies, entries));
    }
}
