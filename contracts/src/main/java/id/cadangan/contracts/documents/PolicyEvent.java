package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.Validated;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Something that happened to a policy, as a producer sends it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = PolicyEvent.Issued.class, name = PolicyEvent.Issued.TYPE),
    @JsonSubTypes.Type(value = PolicyEvent.Amended.class, name = PolicyEvent.Amended.TYPE),
    @JsonSubTypes.Type(value = PolicyEvent.LifeDied.class, name = PolicyEvent.LifeDied.TYPE),
    @JsonSubTypes.Type(value = PolicyEvent.Terminated.class, name = PolicyEvent.Terminated.TYPE),
    @JsonSubTypes.Type(value = PolicyEvent.Reinstated.class, name = PolicyEvent.Reinstated.TYPE)
})
@JsonPropertyOrder({"type"})
public sealed interface PolicyEvent extends Validated {

    /** Reads and validates one event, bare or in a CloudEvents envelope, under the size limit of an event. */
    static PolicyEvent read(byte[] json) {
        if (json.length > Limits.EVENT_BYTES) {
            throw new InvalidInputException(
                    "", "has " + json.length + " bytes; the limit for an event is " + Limits.EVENT_BYTES);
        }
        try {
            return Json.read(json, PolicyEvent.class);
        } catch (InvalidInputException notBare) {
            // Tried second, so that a bare event is parsed once.
            return Envelope.open(json).orElseThrow(() -> notBare);
        }
    }

    @JsonProperty("type")
    String type();

    String policyId();

    /** The producer's own reference, if it gave one. */
    @Nullable
    String eventId();

    private static void checkTerms(Checks checks, PolicyDocument policy, @Nullable String eventId) {
        checks.required("policy", policy);
        if (policy != null) {
            checks.nested("policy", policy::checkForBook);
        }
        checks.name("eventId", eventId);
    }

    private static void checkDated(Checks checks, PolicyEvent event, LocalDate date) {
        checks.required("policyId", event.policyId());
        checks.name("policyId", event.policyId());
        checks.required("date", date);
        checks.date("date", date);
        checks.name("eventId", event.eventId());
    }

    /** A new policy. */
    record Issued(PolicyDocument policy, @Nullable String eventId) implements PolicyEvent {
        public static final String TYPE = "policy-issued";

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public String policyId() {
            return policy.policyId();
        }

        @Override
        public void check(Checks checks) {
            checkTerms(checks, policy, eventId);
        }
    }

    /** Whole new terms; the highest revision wins. */
    record Amended(
            PolicyDocument policy,
            Integer revision,
            @Nullable String eventId) implements PolicyEvent {
        public static final String TYPE = "policy-amended";

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public String policyId() {
            return policy.policyId();
        }

        @Override
        public void check(Checks checks) {
            checkTerms(checks, policy, eventId);
            checks.required("revision", revision);
            checks.between("revision", revision, 1, Integer.MAX_VALUE);
        }
    }

    /** The death of life 1 or life 2. */
    record LifeDied(
            String policyId,
            Integer life,
            LocalDate date,
            @Nullable String eventId) implements PolicyEvent {
        public static final String TYPE = "life-died";

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public void check(Checks checks) {
            checkDated(checks, this, date);
            checks.required("life", life);
            checks.between("life", life, 1, 2);
        }
    }

    /** The policy leaves the book from {@code date}. */
    record Terminated(
            String policyId,
            LocalDate date,
            Reason reason,
            @Nullable String eventId) implements PolicyEvent {
        public static final String TYPE = "policy-terminated";

        public enum Reason {
            LAPSE,
            SURRENDER,
            CLAIM,
            CANCELLED
        }

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public void check(Checks checks) {
            checkDated(checks, this, date);
            checks.required("reason", reason);
        }
    }

    /** A terminated policy is in force again from {@code date}. */
    record Reinstated(
            String policyId, LocalDate date, @Nullable String eventId) implements PolicyEvent {
        public static final String TYPE = "policy-reinstated";

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public void check(Checks checks) {
            checkDated(checks, this, date);
        }
    }
}
