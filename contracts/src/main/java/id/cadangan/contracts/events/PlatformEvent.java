package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Objects;

/** An event that the platform wrote. Its {@code type} field is also its CloudEvents type. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = UnknownEvent.class)
@JsonSubTypes({
    @JsonSubTypes.Type(AssumptionEvent.TableChanged.class),
    @JsonSubTypes.Type(AssumptionEvent.LookupChanged.class),
    @JsonSubTypes.Type(AssumptionEvent.BasisChanged.class),
    @JsonSubTypes.Type(AssumptionEvent.ProductChanged.class),
    @JsonSubTypes.Type(ArchiveChanged.class),
    @JsonSubTypes.Type(LedgerEvent.PolicyPriced.class),
    @JsonSubTypes.Type(LedgerEvent.PolicyChanged.class),
    @JsonSubTypes.Type(LedgerEvent.PolicyCorrected.class),
    @JsonSubTypes.Type(LedgerEvent.RunMarker.class),
    @JsonSubTypes.Type(TaskEvent.ValuationRequested.class),
    @JsonSubTypes.Type(TaskEvent.MovementRequested.class),
    @JsonSubTypes.Type(ResultEvent.ReservesCalculated.class),
    @JsonSubTypes.Type(ResultEvent.PartitionEnded.class),
    @JsonSubTypes.Type(ResultEvent.EntriesValued.class),
    @JsonSubTypes.Type(ResultEvent.MovementCalculated.class),
    @JsonSubTypes.Type(RunEvent.Started.class),
    @JsonSubTypes.Type(RunEvent.Closed.class),
    @JsonSubTypes.Type(RunEvent.Expired.class),
    @JsonSubTypes.Type(PremiumsRecalculated.class),
    @JsonSubTypes.Type(IntakeEvent.Rejected.class),
    @JsonSubTypes.Type(IntakeEvent.Resolved.class),
    @JsonSubTypes.Type(IntakeEvent.Counted.class),
    @JsonSubTypes.Type(ImportEvent.Recorded.class),
    @JsonSubTypes.Type(ImportEvent.RowRejected.class),
    @JsonSubTypes.Type(ImportEvent.ReversalRequested.class),
    @JsonSubTypes.Type(AccessEvent.TokenIssued.class),
    @JsonSubTypes.Type(AccessEvent.TokenRevoked.class),
    @JsonSubTypes.Type(StoreEvent.TopicRecorded.class),
    @JsonSubTypes.Type(StoreEvent.SchemaReported.class),
    @JsonSubTypes.Type(StoreEvent.FaultsReported.class)
})
public interface PlatformEvent {
    /** The name under which this kind of event is published. */
    default String type() {
        return Objects.requireNonNull(getClass().getAnnotation(JsonTypeName.class))
                .value();
    }
}
