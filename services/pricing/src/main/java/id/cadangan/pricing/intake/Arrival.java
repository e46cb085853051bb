package id.cadangan.pricing.intake;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.EventHeaders;
import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.pricing.lifecycle.Decision.Rejected;
import id.cadangan.pricing.lifecycle.EventKind;
import id.cadangan.pricing.lifecycle.RejectionCode;
import id.cadangan.service.log.Delivery;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A record of the policy events, read: it holds either an event or a fault.
 *
 * @param bytes its value; past the limit for an event, only the beginning
 * @param policyId as far as one can be made out
 */
@SuppressWarnings("ArrayRecordComponent")
record Arrival(
        Origin origin,
        byte[] bytes,
        int size,
        @Nullable String policyId,
        @Nullable PolicyEvent event,
        @Nullable Rejected fault) {
    private static final int REGISTRY_FRAME_BYTES = 5;
    private static final long LAST_MILLI =
            Limits.LAST_DATE.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli();

    /** Any producer may write to the topic, so that neither the value, the key, the headers nor the time is trusted. */
    static Arrival of(Delivery record, int generation) {
        Instant time = Instant.ofEpochMilli(Math.max(0, Math.min(record.record().timestamp(), LAST_MILLI)));
        String importId = asName(record.header(EventHeaders.IMPORT));
        Long row = importId == null ? null : asNumber(record.header(EventHeaders.ROW));
        Origin origin = new Origin(
                record.partition(),
                record.offset(),
                time,
                asName(record.header(EventHeaders.AUTHOR)),
                row == null ? null : importId,
                row,
                generation == 0 ? null : generation);
        return read(origin, Objects.requireNonNullElse(record.value(), new byte[0]), record::key);
    }

    /** A waiting event, read again. */
    static Arrival of(IntakeEvent.Rejected waiting) {
        return read(waiting.origin(), waiting.bytes(), () -> Objects.requireNonNullElse(waiting.policyId(), ""));
    }

    /** An event that is only tried. */
    static Arrival tried(PolicyEvent event, long number) {
        byte[] bytes = Json.write(event);
        return new Arrival(
                new Origin(-1, number, Instant.EPOCH, null, null, null),
                bytes,
                bytes.length,
                event.policyId(),
                event,
                null);
    }

    static String idOf(Origin origin) {
        return origin.partition() + "-" + origin.offset()
                + (origin.generation() == null ? "" : "-" + origin.generation());
    }

    /** The product that the event's terms name, if it has terms. */
    @Nullable
    String product() {
        PolicyDocument terms = event == null ? null : EventKind.termsIn(event);
        return terms == null ? null : terms.product();
    }

    /** @param mayStandBy whether there is room to keep it, should it contradict another event */
    IntakeEvent.Rejected rejectedAs(Rejected rejected, boolean mayStandBy) {
        String message = rejected.errors().stream()
                .map(error -> error.field().isEmpty() ? "event: " + error : error.toString())
                .collect(Collectors.joining("; "));
        return new IntakeEvent.Rejected(
                idOf(origin),
                policyId,
                rejected.code().name(),
                message,
                rejected.errors(),
                rejected.code().waits(),
                origin,
                bytes,
                size,
                mayStandBy && rejected.code().standsBy());
    }

    private static Arrival read(Origin origin, byte[] value, Supplier<String> key) {
        try {
            PolicyEvent event = PolicyEvent.read(value);
            return new Arrival(origin, value, value.length, event.policyId(), event, null);
        } catch (InvalidInputException e) {
            JsonNode json = value.length > Limits.EVENT_BYTES ? null : asJson(value);
            byte[] kept = Arrays.copyOf(value, Math.min(value.length, Limits.EVENT_BYTES));
            return new Arrival(
                    origin,
                    kept,
                    value.length,
                    policyIdIn(json, key.get()),
                    null,
                    isRegistryFrame(value, json)
                            ? new Rejected(
                                    RejectionCode.SCHEMA_REGISTRY_FRAME,
                                    "",
                                    "begins with a Schema Registry frame; send plain UTF-8 JSON, with a string or byte array serializer")
                            : new Rejected(codeFor(value, json), e.errors()));
        }
    }

    /** Such a serializer writes a zero byte and a schema's id, a small number in four bytes, ahead of the value. */
    private static boolean isRegistryFrame(byte[] value, @Nullable JsonNode json) {
        return json == null
                && value.length > REGISTRY_FRAME_BYTES
                && value.length <= Limits.EVENT_BYTES
                && value[0] == 0
                && value[1] == 0;
    }

    private static RejectionCode codeFor(byte[] value, @Nullable JsonNode json) {
        if (value.length > Limits.EVENT_BYTES) {
            return RejectionCode.TOO_LARGE;
        }
        if (json == null) {
            return RejectionCode.NOT_JSON;
        }
        return json.isMissingNode() ? RejectionCode.EMPTY_RECORD : RejectionCode.INVALID_EVENT;
    }

    private static @Nullable JsonNode asJson(byte[] value) {
        try {
            return Json.mapper()
                    .reader(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(value);
        } catch (IOException | NumberFormatException e) {
            return null;
        }
    }

    private static @Nullable String policyIdIn(@Nullable JsonNode json, String key) {
        JsonNode event = json != null && json.has("specversion") ? json.path("data") : json;
        String named = event == null
                ? null
                : asName(event.path("policy")
                        .path("policyId")
                        .asText(event.path("policyId").asText("")));
        return named != null ? named : asName(key);
    }

    private static @Nullable String asName(@Nullable String text) {
        if (text == null || text.isEmpty()) {
            return null;
        }
        Checks checks = new Checks();
        checks.name("", text);
        return checks.errors().isEmpty()
                        && text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE)
                ? text
                : null;
    }

    private static @Nullable Long asNumber(@Nullable String text) {
        try {
            return text == null ? null : Long.valueOf(text);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
