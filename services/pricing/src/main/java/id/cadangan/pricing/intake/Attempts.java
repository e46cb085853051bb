package id.cadangan.pricing.intake;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A person who records an event again means it to count, even though it was retracted before. */
@Singleton
public class Attempts {

    private final Database database;
    private final StoredPolicies policies;
    private final WaitingEvents waiting;

    Attempts(Database database, StoredPolicies policies, WaitingEvents waiting) {
        this.database = database;
        this.policies = policies;
        this.waiting = waiting;
    }

    /** Each event as its first attempt that has not been retracted, in the same order. */
    public List<PolicyEvent> next(List<PolicyEvent> events) {
        List<String> policyIds = events.stream().map(PolicyEvent::policyId).toList();
        Map<String, List<PolicyEvent>> retracted = database.transactFor(() -> {
            policies.preferIndexes();
            return Stream.concat(policies.retracted(policyIds).stream(), waiting.retracted(policyIds).stream())
                    .collect(Collectors.groupingBy(PolicyEvent::policyId));
        });
        return retracted.isEmpty()
                ? events
                : events.stream()
                        .map(event -> PolicyRecord.firstAttemptBeyond(
                                retracted.getOrDefault(event.policyId(), List.of()), event))
                        .toList();
    }
}
