package id.cadangan.service.topics;

import id.cadangan.contracts.events.Fault;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.InvalidSessionTimeoutException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.NotEnoughReplicasAfterAppendException;
import org.apache.kafka.common.errors.NotEnoughReplicasException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.jspecify.annotations.Nullable;

/** Tells a refusal by Kafka from its silence, and puts the cause into words. */
public final class Refusals {
    private static final int DEEPEST_CAUSE = 10;

    private Refusals() {}

    /**
     * What to throw for a call to Kafka that failed.
     *
     * @param topic the topic that the call was about, if it was about one
     * @param otherwise what to say if Kafka gave no cause
     */
    public static LogUnavailableException explain(Throwable failure, @Nullable String topic, String otherwise) {
        return faultIn(failure, topic)
                .<LogUnavailableException>map(fault -> new FaultException(fault, failure))
                .orElseGet(() -> new LogUnavailableException(otherwise, failure));
    }

    /** The fault behind a failure, if its cause is known. */
    public static Optional<Fault> faultIn(Throwable failure) {
        return faultIn(failure, null);
    }

    /** The fault of some work that keeps failing, whatever the cause. */
    public static Fault faultOf(String work, RuntimeException failure) {
        return faultIn(failure)
                .orElseGet(() -> new Fault(Fault.Kind.STUCK, null, "Could not " + work + ": " + failure.getMessage()));
    }

    public static Fault tooLarge(@Nullable String topic, String detail) {
        return new Fault(
                Fault.Kind.RECORD_TOO_LARGE,
                topic,
                "A record is too large for " + Objects.requireNonNullElse(topic, "Kafka") + ": " + detail
                        + " Raise the topic's max.message.bytes.");
    }

    private static Optional<Fault> faultIn(Throwable failure, @Nullable String topic) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .map(cause -> refusal(cause, topic))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static @Nullable Fault refusal(Throwable cause, @Nullable String topic) {
        String words = String.valueOf(cause.getMessage()).replaceFirst("\\.?\\s*$", ".");
        String about = topic == null ? "" : " on " + topic;
        if (cause instanceof FaultException known) {
            return known.fault();
        } else if (cause instanceof RecordTooLargeException || cause instanceof RecordBatchTooLargeException) {
            return tooLarge(topic, words);
        } else if (cause instanceof NotEnoughReplicasException
                || cause instanceof NotEnoughReplicasAfterAppendException) {
            return new Fault(
                    Fault.Kind.TOO_FEW_REPLICAS,
                    topic,
                    "Kafka has too few replicas in sync to take a write" + about + ". Bring the other brokers back.");
        } else if (cause instanceof AuthorizationException) {
            return new Fault(
                    Fault.Kind.KAFKA_REFUSED,
                    topic,
                    "Kafka refused the services' user a right" + about + ": " + words
                            + " Grant it all rights on the topics and groups whose names begin with \"cadangan.\".");
        } else if (cause instanceof AuthenticationException) {
            return new Fault(
                    Fault.Kind.KAFKA_REFUSED,
                    null,
                    "Kafka refused the login: " + words + " Check the KAFKA_SASL_* and KAFKA_SSL_* settings.");
        } else if (cause instanceof ApiException
                && !(cause instanceof RetriableException)
                && isAboutTheRequest(cause)) {
            return new Fault(Fault.Kind.KAFKA_REFUSED, topic, "Kafka refused a request" + about + ": " + words);
        }
        return null;
    }

    /** Other errors that no client retries, such as a fenced member, still pass with a new client or the next poll. */
    private static boolean isAboutTheRequest(Throwable cause) {
        return cause instanceof PolicyViolationException
                || cause instanceof InvalidConfigurationException
                || cause instanceof InvalidReplicationFactorException
                || cause instanceof InvalidSessionTimeoutException
                || cause instanceof InvalidTimestampException
                || cause instanceof UnsupportedVersionException
                || cause instanceof InvalidRecordException;
    }
}
