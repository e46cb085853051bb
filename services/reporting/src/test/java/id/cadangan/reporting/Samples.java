package id.cadangan.reporting;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.events.LedgerEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.Sums;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.book.Fingerprint;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Events as reporting meets them. It values nothing, so their figures are made up. */
public final class Samples {
    public static final LocalDate YEAR_END = LocalDate.of(2026, 12, 31);
    public static final Origin ORIGIN = new Origin(0, 17, Instant.EPOCH, "core", null, null);

    private Samples() {}

    public static Pins pins(int basisVersion) {
        return new Pins(YEAR_END, Map.of("statutory", basisVersion), Map.of(), null, Map.of());
    }

    public static RunDefinition run(long id, RunDefinition.Trigger trigger, int partitions) {
        Long replayOf = trigger == RunDefinition.Trigger.REPLAY ? id - 1 : null;
        return new RunDefinition(id, trigger, pins(1), partitions, "ani", null, Instant.EPOCH, null, replayOf, null);
    }

    public static BookedPolicy policy(String id, String product, int sequence) {
        PolicyDocument terms = Json.read("""
                {"policyId": "%s", "product": "%s", "issueDate": "2020-0%s-01", "lives": [{"sex": "MALE", "age": 40}],
                 "sumAssured": 1e8}""".formatted(id, product, sequence), PolicyDocument.class);
        return new BookedPolicy(terms, sequence, sequence - 1, 1, BigDecimal.TEN, List.of());
    }

    /** Revision 1 on one product, and from a date revision 2 on another, with a premium of 1. */
    public static BookedPolicy changingOn(LocalDate day, String id, String productBefore, String productAfter) {
        return policy(id, productAfter, 3).toBuilder()
                .contractPremium(BigDecimal.ONE)
                .effectiveDate(day)
                .earlier(policy(id, productBefore, 2).timeline())
                .build();
    }

    public static ResultEvent.ValuedEntry valued(BookedPolicy booked, PolicyStatus status, long reserveCents) {
        return new ResultEvent.ValuedEntry(
                new LedgerEvent.PolicyPriced(booked, PolicyEvent.Issued.TYPE, null, null, null, null, ORIGIN),
                figures(status, reserveCents));
    }

    public static Figures figures(PolicyStatus status, long reserveCents) {
        return new Figures("IDR", status, reserveCents, reserveCents, 1000L, null);
    }

    public static ResultEvent.EntriesValued entriesValued(long runId, long until) {
        return new ResultEvent.EntriesValued(runId, 0, until, List.of(), Sums.NONE);
    }

    /** Each partition holds one policy, and ends a second after the one before. */
    public static ResultEvent.PartitionEnded ended(RunDefinition run, int partition, RunStatus outcome) {
        Fingerprint fingerprint = new Fingerprint();
        fingerprint.add("P" + partition, figures(PolicyStatus.IN_FORCE, partition));
        String failure = outcome == RunStatus.FAILED ? "Too large" : null;
        return new ResultEvent.PartitionEnded(
                run,
                partition,
                outcome,
                10,
                1,
                Sums.NONE,
                fingerprint.hex(),
                failure,
                Instant.ofEpochSecond(partition));
    }
}
