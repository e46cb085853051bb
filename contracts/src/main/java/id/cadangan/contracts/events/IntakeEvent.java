package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import id.cadangan.contracts.json.FieldError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of the policy events that did not simply enter the ledger. */
public sealed interface IntakeEvent extends PlatformEvent {

    /**
     * An event was not taken. A waiting one is rejected again under the same id if it waits for something else, or turns out to be bad.
     *
     * @param id {@code partition-offset} of the event, and {@code -generation} where its origin has one
     * @param waiting whether it is applied by itself when its policy or product arrives
     * @param bytes the record's value; past the limit for an event, only its beginning
     * @param size the length of the whole value
     * @param standsBy whether it contradicts another event, and is applied by itself if that one is retracted
     */
    @JsonTypeName("event-rejected")
    @SuppressWarnings("ArrayRecordComponent")
    record Rejected(
            String id,
            @Nullable String policyId,
            String code,
            String message,
            List<FieldError> errors,
            boolean waiting,
            Origin origin,
            byte[] bytes,
            int size,
            @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean standsBy)
            implements IntakeEvent {

        /** One that does not stand by. */
        public Rejected(
                String id,
                @Nullable String policyId,
                String code,
                String message,
                List<FieldError> errors,
                boolean waiting,
                Origin origin,
                byte[] bytes,
                int size) {
            this(id, policyId, code, message, errors, waiting, origin, bytes, size, false);
        }
    }

    /**
     * A waiting event was taken after all.
     *
     * @param duplicate whether it changed nothing: the book already had it by then, or it was retracted while it waited
     * @param spent a retraction that took back a waiting event. It is remembered, so that the event stays retracted
     */
    @JsonTypeName("rejection-resolved")
    record Resolved(String id, boolean duplicate, @Nullable Rejected spent) implements IntakeEvent {

        public Resolved(String id, boolean duplicate) {
            this(id, duplicate, null);
        }
    }

    /**
     * The running counts of one partition of the policy events up to offset {@code until}, each event as first judged.
     *
     * @param generation of the topic, as in an {@link Origin}; the counts run on through all of them
     */
    @JsonTypeName("events-counted")
    record Counted(
            int partition,
            long until,
            long applied,
            long duplicates,
            long rejected,
            @Nullable Integer generation) implements IntakeEvent {
        /** On a topic that has never been made again. */
        public Counted(int partition, long until, long applied, long duplicates, long rejected) {
            this(partition, until, applied, duplicates, rejected, null);
        }
    }
}
