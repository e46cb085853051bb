package id.cadangan.pricing.intake;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.EventHeaders;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.util.Map;

/** Turns policy events that came over HTTP into records of the topic, keyed as a producer of Kafka would key them. */
@Singleton
public class PolicyEventSender {
    private final Topics topics;

    PolicyEventSender(Topics topics) {
        this.topics = topics;
    }

    /** The record for a row of a file, whose decision will come back in {@link ImportedRows}. */
    public Outgoing imported(PolicyEvent event, String author, String importId, long row) {
        return record(
                event,
                Json.write(event),
                Map.of(
                        EventHeaders.AUTHOR,
                        author,
                        EventHeaders.IMPORT,
                        importId,
                        EventHeaders.ROW,
                        String.valueOf(row)));
    }

    /** The record for an event that the platform wrote for someone. */
    public Outgoing written(PolicyEvent event, String author) {
        return posted(event, Json.write(event), author);
    }

    /** The record for an event with its sender's own bytes. */
    public Outgoing posted(PolicyEvent event, byte[] asSent, String author) {
        return record(event, asSent, Map.of(EventHeaders.AUTHOR, author));
    }

    private Outgoing record(PolicyEvent event, byte[] value, Map<String, String> headers) {
        return new Outgoing(
                        Topic.POLICY_EVENTS,
                        topics.partitionOf(Topic.POLICY_EVENTS, event.policyId()),
                        event.policyId(),
                        event.type(),
                        value,
                        headers)
                .inFormatOf(event);
    }
}
