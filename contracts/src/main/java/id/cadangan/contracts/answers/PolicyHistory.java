package id.cadangan.contracts.answers;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.RunDefinition;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A policy's events in the order in which they were applied, and its reserve in each live run whose rows are kept, oldest first. */
public record PolicyHistory(String policyId, List<Event> events, List<InRun> runs) {

    /**
     * One event. An issue or an amendment has {@code policy}; the others have what they were sent with.
     *
     * @param date from which it counts; for a retraction, that of the event that it takes back
     * @param reason of a termination; the author's words on a correction or an amendment; or SUPERSEDED, on an amendment
     *     whose terms held at no date when it came
     * @param event as it was sent, and as a retraction must hold it
     * @param productVersion that the terms were accepted on, or that a product's correction moved them to
     * @param correction true on a retraction, on a product's correction, and on an amendment that mends a mistake
     * @param retracted true once it has been taken back
     * @param retractedBy the sequence of that retraction
     * @param retracts on a retraction, the sequence of the event that it took back; absent if that was never applied
     */
    public record Event(
            int sequence,
            String type,
            LocalDate date,
            @Nullable String eventId,
            @Nullable Integer revision,
            @Nullable PolicyDocument policy,
            @Nullable BigDecimal contractPremium,
            @Nullable String pricedOn,
            @Nullable Integer life,
            @Nullable String reason,
            Origin origin,
            @Nullable PolicyEvent event,
            @Nullable Integer productVersion,
            @Nullable Boolean correction,
            @Nullable Boolean retracted,
            @Nullable Integer retractedBy,
            @Nullable Integer retracts) {

        /** An event that is no correction, and has not been taken back. */
        public Event(
                int sequence,
                String type,
                LocalDate date,
                @Nullable String eventId,
                @Nullable Integer revision,
                @Nullable PolicyDocument policy,
                @Nullable BigDecimal contractPremium,
                @Nullable String pricedOn,
                @Nullable Integer life,
                @Nullable String reason,
                Origin origin) {
            this(
                    sequence,
                    type,
                    date,
                    eventId,
                    revision,
                    policy,
                    contractPremium,
                    pricedOn,
                    life,
                    reason,
                    origin,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null);
        }
    }

    /** The policy in one run. For the live run, this includes the events since its cut. */
    public record InRun(
            long runId,
            LocalDate valuationDate,
            RunDefinition.Trigger trigger,
            PolicyStatus status,
            BigDecimal reserve,
            BigDecimal heldReserve) {}
}
