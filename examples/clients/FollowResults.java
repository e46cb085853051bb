import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.StringDeserializer;

/**
 * Prints the reserve of each policy that is issued or changed, as a general ledger might follow them, until it is
 * stopped. It needs kafka-clients and a JSON library.
 */
public class FollowResults {
    public static void main(String[] arguments) throws Exception {
        if (arguments.length < 1 || arguments.length > 2) {
            System.err.println("Usage: FollowResults BOOTSTRAP_SERVERS [CLIENT_PROPERTIES_FILE]");
            System.exit(2);
        }
        Properties settings = new Properties();
        if (arguments.length == 2) {
            settings.load(new StringReader(Files.readString(Path.of(arguments[1]))));
        }
        settings.putAll(Map.of(
                "bootstrap.servers", arguments[0],
                "group.id", "example-follow-results",
                "auto.offset.reset", "earliest",
                "isolation.level", "read_committed"));
        ObjectMapper json = new ObjectMapper();

        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("cadangan.reserves"));
            while (true) {
                // After a fault an event may come twice, with the same ce_id header.
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofSeconds(1))) {
                    if (record.value() != null && typeOf(record).equals("entries-valued")) {
                        print(json.readTree(record.value()));
                    }
                }
            }
        }
    }

    private static String typeOf(ConsumerRecord<String, String> record) {
        Header type = record.headers().lastHeader("ce_type");
        return type == null ? "" : new String(type.value(), StandardCharsets.UTF_8);
    }

    private static void print(JsonNode event) {
        for (JsonNode valued : event.path("entries")) {
            JsonNode figures = valued.path("figures");
            System.out.printf(
                    "%s %s %s %s (run %s)%n",
                    valued.at("/entry/booked/policy/policyId").asText(),
                    figures.path("status").asText(),
                    figures.path("currency").asText(),
                    BigDecimal.valueOf(figures.path("reserveCents").asLong(), 2),
                    event.path("runId").asText());
        }
    }
}
