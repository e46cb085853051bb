package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.Amended;
import id.cadangan.contracts.json.SinceFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The record of the book. A policy's entries all lie in one partition; a run's marker lies in every one. */
public sealed interface LedgerEvent extends PlatformEvent {

    /** A policy as it stands after one event. Its id and sequence identify the entry. */
    sealed interface Entry extends LedgerEvent {
        BookedPolicy booked();

        Origin origin();

        /** The event that made this entry, as a retraction must hold it. */
        default PolicyEvent sent() {
            if (this instanceof PolicyPriced priced) {
                return priced.revising();
            } else if (this instanceof PolicyChanged changed) {
                return changed.event();
            } else if (this instanceof PolicyCorrected corrected) {
                return corrected.event();
            }
            throw new IllegalStateException("There is no rule for the event of a " + type());
        }
    }

    /**
     * A policy was issued or amended.
     *
     * @param cause the type of the policy event
     * @param pricedOn the basis that gave the contract premium, as {@code name@version}; absent if the policy stated it
     * @param superseded an amendment that came after a higher revision, and whose terms therefore do not hold
     * @param asSent the terms of the amendment, where deaths known from other events make the booked ones differ
     * @param event the whole event, where the policy has dates, attempts or corrections. It stands in place of
     *     {@code superseded} and {@code asSent}
     * @param accepted with {@code event}: the revisions that this entry priced, or gave a product version
     */
    @JsonTypeName("policy-priced")
    record PolicyPriced(
            BookedPolicy booked,
            String cause,
            @Nullable String eventId,
            @Nullable String pricedOn,
            @Nullable Amended superseded,
            @Nullable PolicyDocument asSent,
            Origin origin,
            @SinceFormat(2) @Nullable PolicyEvent event,

            @SinceFormat(2) @JsonInclude(JsonInclude.Include.NON_EMPTY)
            List<AcceptedRevision> accepted)
            implements Entry {

        public PolicyPriced {
            accepted = accepted == null ? List.of() : List.copyOf(accepted);
        }

        /** For a policy with no dates, attempts or corrections. */
        public PolicyPriced(
                BookedPolicy booked,
                String cause,
                @Nullable String eventId,
                @Nullable String pricedOn,
                @Nullable Amended superseded,
                @Nullable PolicyDocument asSent,
                Origin origin) {
            this(booked, cause, eventId, pricedOn, superseded, asSent, origin, null, List.of());
        }

        private PolicyEvent revising() {
            if (event != null) {
                return event;
            }
            if (superseded != null) {
                return superseded;
            }
            PolicyDocument terms = asSent == null ? booked.policy() : asSent;
            return booked.revision() == 0
                    ? new PolicyEvent.Issued(terms, eventId)
                    : new PolicyEvent.Amended(terms, booked.revision(), eventId);
        }
    }

    /** A life died, or the policy was terminated or reinstated. */
    @JsonTypeName("policy-changed")
    record PolicyChanged(BookedPolicy booked, PolicyEvent event, Origin origin) implements Entry {}

    /**
     * An event was retracted, or the policy moved to the version that corrects its product.
     *
     * @param accepted the revisions that this entry priced, or gave a product version
     */
    @SinceFormat(2)
    @JsonTypeName("policy-corrected")
    record PolicyCorrected(BookedPolicy booked, PolicyEvent event, List<AcceptedRevision> accepted, Origin origin)
            implements Entry {}

    /** The cut of a run of the live book: it values the entries before this record, and moves with those after it. */
    @JsonTypeName("run-marker")
    record RunMarker(RunDefinition run) implements LedgerEvent {}
}
