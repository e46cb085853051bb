package id.cadangan.reporting.status;

import id.cadangan.contracts.answers.Run;
import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.PlatformService;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.StoreEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.reporting.book.EntryStore;
import id.cadangan.reporting.runs.Runs;
import id.cadangan.reporting.sums.SumStore;
import id.cadangan.service.outbox.StoreNews;
import id.cadangan.service.store.Database;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Compares the live book with what the other services say that they hold. It means something only when nothing is under way. */
@Singleton
class BookAudit {
    private static final String NEW_RUN = "start a new run with POST /api/v1/runs.";

    private final Database database;
    private final StoreNews news;
    private final Runs runs;
    private final SumStore sums;
    private final EntryStore entries;

    BookAudit(Database database, StoreNews news, Runs runs, SumStore sums, EntryStore entries) {
        this.database = database;
        this.news = news;
        this.runs = runs;
        this.sums = sums;
        this.entries = entries;
    }

    /** Empty if the book is as it should be. */
    Optional<Fault> finding() {
        news.catchUp();
        return database.inSnapshot(() -> {
            long live = runs.findLive().map(RunDefinition::id).orElse(0L);
            Optional<Run> newest =
                    runs.list(true, null, Long.MAX_VALUE, 1).items().stream().findFirst();
            if (newest.filter(run -> run.status() == RunStatus.FAILED).isPresent()) {
                return Optional.of(new Fault(
                        Fault.Kind.RUN_UNSOUND,
                        null,
                        "Run " + newest.get().id()
                                + " of the live book failed, so the book shows nothing that came after it: "
                                + newest.get().failure() + " When that is mended, " + NEW_RUN));
            }
            if (entries.isInDoubt(live)) {
                return Optional.of(Fault.of(
                        Fault.Kind.RUN_UNSOUND,
                        Topic.RESERVES,
                        Topic.RESERVES.topicName() + " holds some entries twice, and the live totals on run " + live
                                + " count them twice. To put that right, " + NEW_RUN));
            }
            return compare(
                    news.reportOf(PlatformService.PRICING.serviceName()),
                    news.reportOf(PlatformService.RESERVING.serviceName()),
                    sums.policies(live),
                    entries.count());
        });
    }

    static Optional<Fault> compare(
            Optional<StoreEvent.SchemaReported> pricing,
            Optional<StoreEvent.SchemaReported> reserving,
            long shownPolicies,
            long shownEntries) {
        Optional<Long> written = pricing.map(StoreEvent.SchemaReported::policies);
        Optional<Long> writtenEntries = pricing.map(StoreEvent.SchemaReported::entries);
        Optional<Long> valued = reserving.map(StoreEvent.SchemaReported::policies);
        if (written.isEmpty() || writtenEntries.isEmpty() || valued.isEmpty()) {
            return Optional.of(Fault.of(
                    Fault.Kind.STUCK,
                    Topic.STORES,
                    (valued.isEmpty() ? "reserving" : "pricing") + " has not put its counts on "
                            + Topic.STORES.topicName() + ". See that it is running, and of this release."));
        }
        if (written.equals(valued) && written.get() == shownPolicies && writtenEntries.get() == shownEntries) {
            return Optional.empty();
        }
        return Optional.of(Fault.of(
                Fault.Kind.COUNTS_DIFFER,
                Topic.LEDGER,
                "The services disagree on what " + Topic.LEDGER.topicName() + " holds: pricing has " + written.get()
                        + " policies in " + writtenEntries.get() + " entries, reserving has " + valued.get()
                        + " policies, and reporting has " + shownPolicies + " in " + shownEntries
                        + ". Rebuild the service that differs, and " + NEW_RUN));
    }
}
