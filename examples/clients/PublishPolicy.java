import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.StringSerializer;

/** Issues one policy, as a policy administration system would. It needs kafka-clients and nothing of Cadangan's. */
public class PublishPolicy {
    public static void main(String[] arguments) throws Exception {
        if (arguments.length < 2 || arguments.length > 3) {
            System.err.println("Usage: PublishPolicy BOOTSTRAP_SERVERS POLICY_ID [CLIENT_PROPERTIES_FILE]");
            System.exit(2);
        }
        String policyId = arguments[1];
        String event = """
                {"type": "policy-issued",
                 "policy": {"policyId": "%s", "product": "DWIGUNA", "issueDate": "2020-02-29",
                            "lives": [{"sex": "MALE", "age": 25}],
                            "sumAssured": 100000000, "termYears": 25, "premiumYears": 20}}
                """.formatted(policyId);

        Properties settings = new Properties();
        if (arguments.length == 3) {
            settings.load(new StringReader(Files.readString(Path.of(arguments[2]))));
        }
        settings.putAll(Map.of("bootstrap.servers", arguments[0], "acks", "all"));
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            // When in doubt, send again: an identical event counts once.
            RecordMetadata receipt = producer.send(new ProducerRecord<>("cadangan.policy-events", policyId, event))
                    .get();
            System.out.println("Published " + policyId + " at " + receipt);
        }
    }
}
