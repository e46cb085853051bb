package id.cadangan.valuation.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.sample.SampleBook;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BookedPolicyFormatTest {
    /** Never edit these bytes: stored books hold their like. */
    private static final String TAGGED =
            "0201010a44776967756e612dc3a902000fc85d0301000200040011f79f0003010103000e7421000428176867a5"
                    + "a867f0e64fd608971556e13bfc8a9f0000000001059601060107050800020080090203078db100020403ffffff"
                    + "ff07040305020232000601000fca21020003000fca61000601000fcc2102030000";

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
        assertThatThrownBy(() -> BookedPolicyFormat.decode("P-1", new byte[] {3}))
                .hasMessageContaining("newer release");
    }

    @Test
    void theTaggedFormatKeepsItsBytes() {
        assertThat(HexFormat.of().formatHex(BookedPolicyFormat.encode(EVERYTHING)))
                .isEqualTo(TAGGED);
        assertThat(BookedPolicyFormat.decode("P-1", HexFormat.of().parseHex(TAGGED)))
                .isEqualTo(EVERYTHING);
    }

    /** The contracts' own tests see to it that these policies use every component. */
    @Test
    void everyComponentHasATag() throws IOException {
        Path file = Path.of("../../contracts/src/test/resources/every-field/policies.json");

        assertThat(Json.read(Files.readAllBytes(file), BookedPolicy[].class))
                .isNotEmpty()
                .allSatisfy(BookedPolicyFormatTest::comesBack);
    }

    @Test
    void everyChoiceHasAPlace() {
        for (Frequency frequency : Frequency.values()) {
            comesBack(with(EVERYTHING.policy().toBuilder().premiumFrequency(frequency)));
        }
        for (Sex sex : Sex.values()) {
            comesBack(with(EVERYTHING.policy().toBuilder()
                    .lives(List.of(PolicyDocument.Life.builder().sex(sex).age(1).build()))));
        }
        for (PolicyEvent.Terminated.Reason reason : PolicyEvent.Terminated.Reason.values()) {
            comesBack(EVERYTHING.toBuilder()
                    .terminations(List.of(new BookedPolicy.Termination(LocalDate.EPOCH, reason, null)))
                    .build());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-1.5",
                "1e-200",
                "1e200",
                "9223372036854775807",
                "9223372036854775808",
                "-9223372036854775808",
                "-9223372036854775809"
            })
    void anyDecimalComesBack(String value) {
        comesBack(EVERYTHING.toBuilder().contractPremium(new BigDecimal(value)).build());

        TagWriter alone = new TagWriter((byte) 2);
        alone.decimal(1, new BigDecimal(value));
        assertThat(new TagReader(alone.finish()).decimal(1)).isEqualTo(new BigDecimal(value));
    }

    @Test
    void noValueIsTooLong() {
        comesBack(with(EVERYTHING.policy().toBuilder()
                .product("é".repeat(40_000))
                .sumAssured(new BigDecimal("7".repeat(1000)))
                .issueDate(LocalDate.of(-9999, 12, 31))
                .termYears(Integer.MIN_VALUE)));
    }

    /** An unknown tag at the end of a life, of the terms and of the booked policy; then an unknown frequency. */
    @ParameterizedTest
    @CsvSource({"0101021e00, 0101021e7f0100", "07000002, 07007f010002", "03b600, 03b67f0100", "07000002, 077f0002"})
    void whatALaterReleaseAddedIsRefused(String known, String later) {
        String stored = "0201010141030101021e0004000203e807000002010300040105020203b600";
        assertThat(BookedPolicyFormat.decode("P-1", HexFormat.of().parseHex(stored))
                        .contractPremium())
                .isEqualTo("9.50");

        assertThatThrownBy(
                        () -> BookedPolicyFormat.decode("P-1", HexFormat.of().parseHex(stored.replace(known, later))))
                .hasMessageContaining("newer release");
    }

    @Test
    void aTagThatIsUsedTwiceIsRefusedEvenForAnAbsentField() {
        TagWriter out = new TagWriter((byte) 2);
        out.whole(1, null);

        assertThatThrownBy(() -> out.date(1, null)).hasMessageContaining("must rise");
    }

    @Test
    void whatCouldNotBeReadBackIsNotWritten() {
        assertThatThrownBy(() -> BookedPolicyFormat.encode(
                        with(EVERYTHING.policy().toBuilder().lives(List.of()))))
                .hasMessageContaining("one life or two");
    }

    private static BookedPolicy with(PolicyDocument.Builder terms) {
        return EVERYTHING.toBuilder().policy(terms.build()).build();
    }

    private static void comesBack(BookedPolicy booked) {
        assertThat(BookedPolicyFormat.decode(booked.policyId(), BookedPolicyFormat.encode(booked)))
                .as("Every field needs a tag in PolicyTags")
                .isEqualTo(booked);
    }
}
