package id.cadangan.pricing.lifecycle;

/** Why a record was not taken. The names are public, and never change. */
public enum RejectionCode {
    EMPTY_RECORD(false),
    TOO_LARGE(false),
    NOT_JSON(false),
    /** Written by a Schema Registry's serializer. */
    SCHEMA_REGISTRY_FRAME(false),
    /** JSON, but not a valid policy event. */
    INVALID_EVENT(false),
    /** The terms do not fit the product or its pricing basis, as with an age off the table. */
    CANNOT_PRICE(false),
    /** The policy was issued with other terms. */
    CONFLICTING_ISSUE(false),
    /** The revision was sent with other terms. */
    CONFLICTING_REVISION(false),
    /** The policy has all the events, applied or waiting, that one policy may have. */
    TOO_MANY_EVENTS(false),
    UNKNOWN_PRODUCT(true),
    UNKNOWN_POLICY(true),
    /** No terms of the policy insure that life on that date. */
    LIFE_NOT_INSURED(true),
    /** A reinstatement with no termination on or before its date. */
    NOT_TERMINATED(true),
    /** A retraction of an event that the policy does not have. */
    NOTHING_TO_RETRACT(true),
    /** The version that corrects a policy's product cannot price its terms. */
    CANNOT_CORRECT(true);

    private final boolean waits;

    RejectionCode(boolean waits) {
        this.waits = waits;
    }

    /** Whether the event is applied by itself once what it lacks arrives. */
    public boolean waits() {
        return waits;
    }

    /** A rejection's message, for an event that was only tried and so will not wait. */
    public static String withoutWaiting(String message) {
        return message.replaceFirst("( yet)?; the event (waits|would wait) .*", "");
    }

    /** Whether the event contradicts another, and takes its place if that one is retracted. */
    public boolean standsBy() {
        return this == CONFLICTING_ISSUE || this == CONFLICTING_REVISION;
    }
}
