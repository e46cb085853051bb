package id.cadangan.pricing.lifecycle;

import static id.cadangan.pricing.lifecycle.Examples.died;
import static id.cadangan.pricing.lifecycle.Examples.reinstated;
import static id.cadangan.pricing.lifecycle.Examples.terminated;
import static id.cadangan.pricing.lifecycle.Examples.terms;
import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.documents.PolicyEvent.Terminated.Reason;
import id.cadangan.valuation.book.PolicyValuer.Price;
import java.math.BigDecimal;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** The bytes are those that a release wrote. Never edit them: a new format gets a sample of its own. */
class ReleasedRecordTest {
    private static final String FIRST_FORMAT =
            "010003003a0100000000000000030000000204020fcb94720003454e44000fc821010000198000000080000000040005f5e1"
                    + "000019ffff00040101945ba50000000034010000000000000001000000000100000005454e442d32000fc821010000198000"
                    + "000080000000040005f5e1000019ffff030000000000350100000000000000000000000104020e60f2870003454e44000fc8"
                    + "21010000198000000080000000040005f5e1000019ffff000000000a68617267612dc3a9403354ffffffff0052000048ff00"
                    + "5400004a31015400004b9e025400004d4603440001d6d102";

    @Test
    void whatTheFirstFormatStoredStaysReadable() {
        PolicyRecord record =
                PolicyRecordFormat.decode(Examples.POLICY_ID, HexFormat.of().parseHex(FIRST_FORMAT));

        assertThat(record.revisions())
                .containsExactly(
                        new Revision(
                                3,
                                terms("'annualPremium': 2650000.5"),
                                new Revision.Acceptance(2, new Price(new BigDecimal("2650000.50"), null))),
                        new Revision(1, terms("'product': 'END-2'", "'premiumFrequency': 'MONTHLY'"), null),
                        new Revision(
                                0,
                                terms(),
                                new Revision.Acceptance(1, new Price(new BigDecimal("2412345.67"), "harga-é@3"))));
        assertThat(record.changes())
                .containsExactly(
                        terminated("1969-12-31", Reason.LAPSE),
                        reinstated("2021-03-01"),
                        terminated("2022-01-01", Reason.SURRENDER),
                        terminated("2023-01-01", Reason.CLAIM),
                        terminated("2024-02-29", Reason.CANCELLED),
                        died(2, "2299-12-31"));
    }

    @Test
    void aRecordOfTheFirstFormatIsTheSameOnceItIsStoredAgain() {
        PolicyRecord old =
                PolicyRecordFormat.decode(Examples.POLICY_ID, HexFormat.of().parseHex(FIRST_FORMAT));

        PolicyRecord again = PolicyRecordFormat.decode(Examples.POLICY_ID, PolicyRecordFormat.encode(old));

        assertThat(again.revisions()).isEqualTo(old.revisions());
        assertThat(again.changes()).isEqualTo(old.changes());
    }
}
