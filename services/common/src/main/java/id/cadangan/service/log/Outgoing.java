package id.cadangan.service.log;

import id.cadangan.contracts.events.EventFormat;
import id.cadangan.contracts.events.EventHeaders;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.Json;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A record on its way to a topic.
 *
 * @param type the CloudEvents type
 * @param value JSON, or null to remove the key from a compacted topic
 * @param headers any beyond the CloudEvents ones that every record gets, and its format if that is not the first
 */
@SuppressWarnings("ArrayRecordComponent")
public record Outgoing(
        Topic topic, int partition, String key, String type, byte @Nullable [] value, Map<String, String> headers) {

    private static final String ANY_SEND = "/*";

    public static Outgoing of(Topic topic, int partition, String key, PlatformEvent event) {
        return new Outgoing(topic, partition, key, event.type(), Json.write(event), Map.of()).inFormatOf(event);
    }

    /** For a topic with one partition. */
    public static Outgoing of(Topic topic, String key, PlatformEvent event) {
        return of(topic, 0, key, event);
    }

    /**
     * For the reserves topic, an event that must keep its place. Each send ends its key anew: under one key, compaction
     * would keep only a late repeat, out of order.
     */
    public static Outgoing keptInOrder(int partition, String keyPrefix, PlatformEvent event) {
        return of(Topic.RESERVES, partition, keyPrefix + ANY_SEND, event);
    }

    /** The record with the format that its payload needs. As a header, the format goes through the outbox with it. */
    public Outgoing inFormatOf(Object payload) {
        int format = EventFormat.of(payload);
        if (format == EventHeaders.CURRENT_FORMAT) {
            return this;
        }
        Map<String, String> more = new HashMap<>(headers);
        more.put(EventHeaders.FORMAT_VERSION, String.valueOf(format));
        return new Outgoing(topic, partition, key, type, value, more);
    }

    String keyForOneSend() {
        return topic == Topic.RESERVES && key.endsWith(ANY_SEND)
                ? key.substring(0, key.length() - 1) + UUID.randomUUID()
                : key;
    }

    public static Outgoing tombstone(Topic topic, int partition, String key) {
        return new Outgoing(topic, partition, key, "removed", null, Map.of());
    }
}
