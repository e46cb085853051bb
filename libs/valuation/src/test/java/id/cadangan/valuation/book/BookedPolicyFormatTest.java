package id.cadangan.valuation.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.sample.SampleBook;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BookedPolicyFormatTest {
    private static final BookedPolicy EVERYTHING = Json.readStored("""
            {"policy": {"policyId": "P-1", "product": "Dwiguna-é", "issueDate": "2020-02-29",
              "lives": [{"sex": "MALE", "age": 0, "deathDate": "2299-12-31"}, {"sex": "FEMALE", "birthDate": "1850-01-01"}],
              "sumAssured": 999999999999999.0000000000000000000000000000000000000001, "termYears": 150, "premiumYears": 1,
              "premiumFrequency": "SINGLE", "annualPremium": 128, "indexAtIssue": 4950.25},
             "sequence": 4, "revision": 2147483647, "productVersion": 3, "contractPremium": 128.00,
             "terminations": [{"date": "2021-01-01", "reason": "LAPSE", "reinstatedOn": "2021-03-01"},
                              {"date": "2022-01-01", "reason": "CANCELLED"}]}""", BookedPolicy.class);

    @Test
    void everyPolicyComesBackAsItWent() {
        Stream<BookedPolicy> samples = SampleBook.policies(2000, 3)
                .map(policy -> new BookedPolicy(policy, 1, 0, 1, new BigDecimal("1234.50"), List.of()));
        Stream.concat(samples, Stream.of(EVERYTHING))
                .forEach(booked -> assertThat(
                                BookedPolicyFormat.decode(booked.policyId(), BookedPolicyFormat.encode(booked)))
                        .isEqualTo(booked));
    }

    @Test
    void whatTheFirstFormatStoredStaysReadable() {
        String stored = "01000000047fffffff0000000302023200000a44776967756e612dc3a9000fc85d02000000800000000011f79f"
                + "01ffff000e74218000000017286867a5a867f0e64fd608971556e13bfc8a9f0000000001009600010502000080"
                + "0302078db1000fca2100000fca61000fcc210380000000";
        assertThat(BookedPolicyFormat.decode("P-1", HexFormat.of().parseHex(stored)))
                .isEqualTo(EVERYTHING);
    }

    /** The bytes are those of release 0.1.0, which stored a frequency by its place in a list. */
    @ParameterizedTest
    @CsvSource({"ANNUAL, 00", "SEMIANNUAL, 01", "QUARTERLY, 02", "MONTHLY, 03", "CONTINUOUS, 04", "SINGLE, 05"})
    void everyFrequencyThatTheFirstFormatStoredKeepsItsMeaning(String frequency, String place) {
        String stored = "01000000010000000000000001020203b6000141000fc85d0101001e8000000080000000020003e8ffffffff"
                + place + "0000";
        assertThat(BookedPolicyFormat.decode("P-1", HexFormat.of().parseHex(stored)))
                .isEqualTo(Json.readStored("""
                        {"policy": {"policyId": "P-1", "product": "A", "issueDate": "2020-02-29", "sumAssured": 1000,
                          "lives": [{"sex": "FEMALE", "age": 30}], "premiumFrequency": "%s"},
                         "sequence": 1, "revision": 0, "productVersion": 1, "contractPremium": 9.50,
                         "terminations": []}""".formatted(frequency), BookedPolicy.class));
    }

    @Test
    void aNewerFormatIsRefused() {
        assertThatThrownBy(() -> BookedPolicyFormat.decode("P-1", new byte[] {2}))
                .hasMessageContaining("newer release");
    }
}
