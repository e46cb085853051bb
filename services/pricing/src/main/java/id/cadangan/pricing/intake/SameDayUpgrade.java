package id.cadangan.pricing.intake;

import id.cadangan.pricing.book.StoredPolicies;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.store.Database;
import id.cadangan.service.work.Preparation;
import jakarta.inject.Singleton;

/**
 * Release 0.1.0 let a reinstatement take back every termination of its day, so its ledger may show a policy in force that
 * has been surrendered. Once, each such termination is sent again as a second attempt, which gives the policy a new entry.
 */
@Singleton
class SameDayUpgrade implements Preparation {

    private static final String TASK = "same-day terminations";

    private final Database database;
    private final StoredPolicies policies;
    private final PolicyEventSender sender;
    private final Publisher publisher;

    SameDayUpgrade(Database database, StoredPolicies policies, PolicyEventSender sender, Publisher publisher) {
        this.database = database;
        this.policies = policies;
        this.sender = sender;
        this.publisher = publisher;
    }

    @Override
    public void prepare() {
        if (database.first("select 1 from upgrade_task where name = ?", row -> true, TASK)
                .isPresent()) {
            policies.forEachPage(page -> publisher.publish(page.stream()
                    .flatMap(record -> record.terminations().besideReinstatement().stream())
                    .map(ending -> sender.written(ending.withAttempt(2), "cadangan"))
                    .toList()));
            database.update("delete from upgrade_task where name = ?", TASK);
        }
    }
}
