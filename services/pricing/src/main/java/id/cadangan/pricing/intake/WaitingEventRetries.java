package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.Topic;
import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import id.cadangan.service.topics.Topics;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Tries waiting events again, a page of policies to a transaction. */
@Singleton
public class WaitingEventRetries {
    private static final int POLICIES_PER_PAGE = 2000;

    private final Intake intake;
    private final WaitingEvents waiting;
    private final StoredPolicies policies;
    private final IntakeReport report;
    private final Database database;
    private final Topics topics;
    private final Outbox outbox;

    WaitingEventRetries(
            Intake intake,
            WaitingEvents waiting,
            StoredPolicies policies,
            IntakeReport report,
            Database database,
            Topics topics,
            Outbox outbox) {
        this.intake = intake;
        this.waiting = waiting;
        this.policies = policies;
        this.report = report;
        this.database = database;
        this.topics = topics;
        this.outbox = outbox;
    }

    /** Returns once no event waits for a product that has been published. */
    public void awaiting(String product) {
        IntStream.range(0, topics.partitions(Topic.LEDGER))
                .forEach(partition -> retry(after -> database.transactFor(() -> {
                    // A lane that has not seen the product holds this lock until its waiting events can be seen here.
                    intake.lock(IntStream.of(partition));
                    policies.preferIndexes();
                    return waiting.policiesAwaiting(product, partition, after, POLICIES_PER_PAGE);
                })));
    }

    /** Returns once every batch that may have begun before the catalog's last change has been stored. */
    public void awaitBatchesUnderWay() {
        IntStream.range(0, topics.partitions(Topic.LEDGER))
                .forEach(partition -> database.transact(() -> intake.lock(IntStream.of(partition))));
    }

    /** Tries every waiting event again. */
    void all() {
        retry(after -> waiting.policiesAfter(after, POLICIES_PER_PAGE));
    }

    private void retry(Function<String, List<String>> pageAfter) {
        for (List<String> page = pageAfter.apply("");
                !page.isEmpty();
                page = pageAfter.apply(page.get(page.size() - 1))) {
            TooMuchAtOnceException.inParts(
                    page, part -> report.committed(database.transactFor(() -> intake.retry(part))));
            outbox.flush();
        }
    }
}
