package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.SinceFormat;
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
    @JsonSubTypes.Type(value = PolicyEvent.Reinstated.class, name = PolicyEvent.Reinstated.TYPE),
    @JsonSubTypes.Type(value = PolicyEvent.Retracted.class, name = PolicyEvent.Retracted.TYPE),
    @JsonSubTypes.Type(value = PolicyEvent.ProductCorrected.class, name = PolicyEvent.ProductCorrected.TYPE)
})
@JsonPropertyOrder({"type"})
public sealed interface PolicyEvent extends Validated {

    /** Reads and validates one event, bare or in a CloudEvents envelope, under the size limit of an event. */
    static PolicyEvent read(byte[] json) {
        if (json.length <= Limits.EVENT_BYTES) {
            return parse(json);
        }
        InvalidInputException tooLarge = new InvalidInputException(
                "", "has " + json.length + " bytes; the limit for an event is " + Limits.EVENT_BYTES);
        try {
            if (json.length <= Limits.RETRACTION_BYTES && parse(json) instanceof Retracted retraction) {
                return retraction;
            }
        } catch (InvalidInputException notARetraction) {
            throw tooLarge;
        }
        throw tooLarge;
    }

    private static PolicyEvent parse(byte[] json) {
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

    /** Absent for the first. An event that was retracted counts again only as another attempt. */
    default @Nullable Integer attempt() {
        return null;
    }

    /** The same event as that attempt. A correction has no attempts, and stays as it is. */
    default PolicyEvent withAttempt(int number) {
        return this;
    }

    private static @Nullable Integer unlessFirst(@Nullable Integer attempt) {
        return attempt != null && attempt == 1 ? null : attempt;
    }

    private static void checkTerms(Checks checks, PolicyEvent event, PolicyDocument policy) {
        checks.required("policy", policy);
        if (policy != null) {
            checks.nested("policy", policy::checkForBook);
        }
        checks.name("eventId", event.eventId());
        checks.between("attempt", event.attempt(), 1, Integer.MAX_VALUE);
    }

    private static void checkDated(Checks checks, PolicyEvent event, LocalDate date) {
        checks.required("policyId", event.policyId());
        checks.name("policyId", event.policyId());
        checks.required("date", date);
        checks.date("date", date);
        checks.between("attempt", event.attempt(), 1, Integer.MAX_VALUE);
        checks.name("eventId", event.eventId());
    }

    /** A new policy. */
    record Issued(
            PolicyDocument policy,
            @Nullable String eventId,
            @SinceFormat(2) @Nullable Integer attempt) implements PolicyEvent {
        public static final String TYPE = "policy-issued";

        public Issued {
            attempt = unlessFirst(attempt);
        }

        /** A first attempt. */
        public Issued(PolicyDocument policy, @Nullable String eventId) {
            this(policy, eventId, null);
        }

        @Override
        public Issued withAttempt(int number) {
            return new Issued(policy, eventId, number);
        }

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
            checkTerms(checks, this, policy);
        }
    }

    /**
     * Whole new terms. At a date, the highest revision holds whose {@code effectiveDate} is absent or not later.
     *
     * @param correction whether the terms before were a mistake, so that a movement counts this among the corrections
     * @param reason why the terms changed, for the policy's history
     * @param group shared by the amendments that make one change together. Retracting one of them retracts them all
     * @param repeats a lower revision whose dated terms these only issue again. They count only while that one does
     */
    record Amended(
            PolicyDocument policy,
            Integer revision,
            @Nullable String eventId,
            @SinceFormat(2) @Nullable Integer attempt,
            @SinceFormat(2) @Nullable LocalDate effectiveDate,
            @SinceFormat(2) @Nullable Boolean correction,
            @SinceFormat(2) @Nullable String reason,
            @SinceFormat(2) @Nullable String group,
            @SinceFormat(2) @Nullable Integer repeats)
            implements PolicyEvent {
        public static final String TYPE = "policy-amended";

        public Amended {
            attempt = unlessFirst(attempt);
            correction = Boolean.TRUE.equals(correction) ? correction : null;
        }

        /** A first attempt, which holds from the issue date. */
        public Amended(PolicyDocument policy, Integer revision, @Nullable String eventId) {
            this(policy, revision, eventId, null, null, null, null, null, null);
        }

        @Override
        public Amended withAttempt(int number) {
            return new Amended(policy, revision, eventId, number, effectiveDate, correction, reason, group, repeats);
        }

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
            checkTerms(checks, this, policy);
            checks.required("revision", revision);
            checks.between("revision", revision, 1, Integer.MAX_VALUE);
            checks.date("effectiveDate", effectiveDate);
            checks.name("group", group);
            checks.between("repeats", repeats, 1, revision == null ? Integer.MAX_VALUE : revision - 1.0);
        }

        /** The same terms from a date; for null, from the issue date. */
        public Amended from(@Nullable LocalDate date) {
            return new Amended(policy, revision, eventId, attempt, date, correction, reason, group, repeats);
        }

        /** The same terms, as the correction of a mistake. */
        public Amended correcting() {
            return new Amended(policy, revision, eventId, attempt, effectiveDate, true, reason, group, repeats);
        }

        public Amended inGroup(@Nullable String name) {
            return new Amended(policy, revision, eventId, attempt, effectiveDate, correction, reason, name, repeats);
        }

        public Amended repeating(@Nullable Integer lower) {
            return new Amended(policy, revision, eventId, attempt, effectiveDate, correction, reason, group, lower);
        }

        public Amended because(@Nullable String why) {
            return new Amended(policy, revision, eventId, attempt, effectiveDate, correction, why, group, repeats);
        }
    }

    /** The death of life 1 or life 2. */
    record LifeDied(
            String policyId,
            Integer life,
            LocalDate date,
            @Nullable String eventId,
            @SinceFormat(2) @Nullable Integer attempt)
            implements PolicyEvent {
        public static final String TYPE = "life-died";

        public LifeDied {
            attempt = unlessFirst(attempt);
        }

        /** A first attempt. */
        public LifeDied(String policyId, Integer life, LocalDate date, @Nullable String eventId) {
            this(policyId, life, date, eventId, null);
        }

        @Override
        public LifeDied withAttempt(int number) {
            return new LifeDied(policyId, life, date, eventId, number);
        }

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
            @Nullable String eventId,
            @SinceFormat(2) @Nullable Integer attempt)
            implements PolicyEvent {
        public static final String TYPE = "policy-terminated";

        public Terminated {
            attempt = unlessFirst(attempt);
        }

        /** A first attempt. */
        public Terminated(String policyId, LocalDate date, Reason reason, @Nullable String eventId) {
            this(policyId, date, reason, eventId, null);
        }

        @Override
        public Terminated withAttempt(int number) {
            return new Terminated(policyId, date, reason, eventId, number);
        }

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
            String policyId,
            LocalDate date,
            @Nullable String eventId,
            @SinceFormat(2) @Nullable Integer attempt) implements PolicyEvent {
        public static final String TYPE = "policy-reinstated";

        public Reinstated {
            attempt = unlessFirst(attempt);
        }

        /** A first attempt. */
        public Reinstated(String policyId, LocalDate date, @Nullable String eventId) {
            this(policyId, date, eventId, null);
        }

        @Override
        public Reinstated withAttempt(int number) {
            return new Reinstated(policyId, date, eventId, number);
        }

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public void check(Checks checks) {
            checkDated(checks, this, date);
        }
    }

    /**
     * Takes an event back, so that the policy is as if it had never been sent.
     *
     * @param event as it was sent
     */
    @SinceFormat(2)
    record Retracted(
            PolicyEvent event, String reason, @Nullable String eventId) implements PolicyEvent {
        public static final String TYPE = "event-retracted";

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public String policyId() {
            return event.policyId();
        }

        @Override
        public void check(Checks checks) {
            checks.required("event", event);
            if (event instanceof Retracted) {
                checks.fail(
                        "event",
                        "is a retraction, which cannot be retracted; send the event that it took back again, with the next attempt");
            } else if (event instanceof ProductCorrected) {
                checks.fail("event", "is a product's correction, which cannot be retracted; correct the product again");
            } else {
                checks.nested("event", event);
            }
            checks.required("reason", reason == null ? null : reason.strip());
            checks.name("eventId", eventId);
        }
    }

    /**
     * Moves a policy on to the version that corrects its product. The platform writes one for each policy concerned.
     *
     * @param version the correcting version
     */
    @SinceFormat(2)
    record ProductCorrected(
            String policyId,
            String product,
            Integer version,
            @Nullable String reason,
            @Nullable String eventId) implements PolicyEvent {
        public static final String TYPE = "product-corrected";

        @Override
        public String type() {
            return TYPE;
        }

        @Override
        public void check(Checks checks) {
            checks.required("policyId", policyId);
            checks.name("policyId", policyId);
            checks.required("product", product);
            checks.name("product", product);
            checks.required("version", version);
            checks.between("version", version, 2, Integer.MAX_VALUE);
            checks.name("eventId", eventId);
        }
    }
}
