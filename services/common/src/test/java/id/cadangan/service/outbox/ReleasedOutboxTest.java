package id.cadangan.service.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Outgoing;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The bytes are those that a release wrote. Never edit them: a new format gets a sample of its own. */
class ReleasedOutboxTest {
    private static final String FIRST_FORMAT =
            "014c5a34426c6f636b26f700000054020000c6ce7700ff230000000b000d504f4c4943595f4556454e545300000001000450"
                    + "2dc3a9000d706f6c6963792d697373756564000000c87b7d0200b3f01802000663655f726f77000137000963655f61757468"
                    + "6f72000561646d696e0008524553455256450d01f10b03000b656e6465642f372f332f2a000f706172746974696f6e2d1700"
                    + "110001000d4301000200f00a0772656d6f766564ffffffff00000b415353554d5054494f4e57000002000a210070064c4544"
                    + "47455219000d1c005f055441534b37000308ac000002000a55003f0452556f00048f085052454d49554d5600036f0a52454a"
                    + "4543ad00085c41434345533c0050ffffffff004c5a34426c6f636b16000000000000000000000000";

    @Test
    void whatTheFirstFormatStoredStaysReadable() {
        List<Outgoing> expected = new ArrayList<>(List.of(
                new Outgoing(
                        Topic.POLICY_EVENTS,
                        1,
                        "P-é",
                        "policy-issued",
                        "{}".repeat(100).getBytes(UTF_8),
                        Map.of("ce_author", "admin", "ce_row", "7")),
                new Outgoing(Topic.RESERVES, 3, "ended/7/3/*", "partition-ended", new byte[0], Map.of())));
        Stream.of(
                        Topic.POLICY_EVENTS,
                        Topic.ASSUMPTIONS,
                        Topic.LEDGER,
                        Topic.TASKS,
                        Topic.RESERVES,
                        Topic.RUNS,
                        Topic.PREMIUMS,
                        Topic.REJECTIONS,
                        Topic.ACCESS)
                .forEach(topic -> expected.add(Outgoing.tombstone(topic, 0, "")));

        assertThat(OutboxFormat.decode(HexFormat.of().parseHex(FIRST_FORMAT)))
                .usingRecursiveComparison()
                .isEqualTo(expected);
    }
}
