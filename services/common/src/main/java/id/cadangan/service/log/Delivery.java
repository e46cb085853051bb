package id.cadangan.service.log;

import id.cadangan.contracts.events.EventFormat;
import id.cadangan.contracts.events.EventHeaders;
import id.cadangan.contracts.events.PlatformEvent;
import id.cadangan.contracts.events.UnknownEvent;
import id.cadangan.contracts.json.Json;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** A record as read from a topic. */
public record Delivery(ConsumerRecord<byte[], byte[]> record) {

    public int partition() {
        return record.partition();
    }

    public long offset() {
        return record.offset();
    }

    public Instant timestamp() {
        return Instant.ofEpochMilli(record.timestamp());
    }

    /** The key, or the empty string. */
    public String key() {
        return record.key() == null ? "" : new String(record.key(), StandardCharsets.UTF_8);
    }

    public byte @Nullable [] value() {
        return record.value();
    }

    public @Nullable String header(String name) {
        Header header = record.headers().lastHeader(name);
        return header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
    }

    /**
     * The platform's own event in this record; null for a tombstone or a type that a later release added.
     *
     * @throws IllegalStateException for a newer format, which must be neither guessed at nor skipped
     */
    public @Nullable PlatformEvent event() {
        String format = header(EventHeaders.FORMAT_VERSION);
        if (format != null && Integer.parseInt(format) > EventFormat.newest()) {
            throw new IllegalStateException(
                    "The record at " + this + " has format " + format + ", which needs a newer release of Cadangan");
        }
        byte[] value = value();
        PlatformEvent event = value == null ? null : Json.readStored(value, PlatformEvent.class);
        return event instanceof UnknownEvent ? null : event;
    }

    public int size() {
        int bytes = Math.max(record.serializedValueSize(), 0) + Math.max(record.serializedKeySize(), 0);
        for (Header header : record.headers()) {
            bytes += header.value() == null ? 0 : header.value().length;
        }
        return bytes;
    }

    /** Where the record lies, as {@code topic/partition/offset}. */
    @Override
    public String toString() {
        return record.topic() + "/" + partition() + "/" + offset();
    }
}
