package id.cadangan.tests.faults;

import static org.awaitility.Awaitility.await;

import id.cadangan.cli.programs.Service;
import id.cadangan.cli.terminal.Waiting;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import id.cadangan.tests.harness.Topics;
import id.cadangan.tests.stores.Mishaps;
import java.time.Duration;
import org.apache.kafka.clients.admin.NewTopic;

/** The faults in which a store loses or changes history, each followed by what the platform asks its operator to do. */
final class StoreFaults {
    private static final String EVENTS = Topics.POLICY_EVENTS;
    private static final String LEDGER = "cadangan.ledger";

    private final Stack stack;
    private final Mishaps mishaps;
    private final Workload workload;
    private final short replicas;

    StoreFaults(Stack stack, Workload workload, int replicas) {
        this.stack = stack;
        this.mishaps = new Mishaps(stack);
        this.workload = workload;
        this.replicas = (short) replicas;
    }

    /** The services run on, as they do through a failover to a replica that had fallen behind. */
    String putPostgresBack(int seconds) {
        stack.awaitReady();
        mishaps.whileStopped("postgres", () -> mishaps.copy("postgres"));
        Waiting.pause(Duration.ofSeconds(seconds));
        workload.whileTheBookMayGoBack(() -> mishaps.whileStopped("postgres", () -> mishaps.putBack("postgres")));
        return "put PostgreSQL back by " + seconds + " s";
    }

    String widen(String... topics) {
        stack.awaitReady();
        mishaps.addPartitions(1, topics);
        return "added a partition to " + String.join(", ", topics);
    }

    String replacePolicyEvents() {
        stack.awaitReady();
        mishaps.delete(EVENTS);
        mishaps.create(new NewTopic(EVENTS, 4, replicas));
        mishaps.awaitProblem(EVENTS, "made again");
        await().atMost(Api.PATIENCE)
                .ignoreExceptions()
                .until(() ->
                        stack.api().post("/topics/" + EVENTS + "/accept", "{}").status() == 200);
        workload.sendAllAgain();
        return "deleted the policy events, made the topic again, accepted it and sent everything again";
    }

    String setARetention() {
        stack.awaitReady();
        mishaps.set(LEDGER, "retention.ms", Duration.ofDays(7).toMillis());
        mishaps.awaitProblem(LEDGER, "retention.ms");
        mishaps.set(LEDGER, "retention.ms", -1);
        return "gave the ledger a retention until the status named it";
    }

    /** Only a backup mends this, so it comes after all else. */
    void expireTheLedgerAndRebuild() {
        mishaps.expire(LEDGER);
        mishaps.emptySchemaOf(Service.RESERVING);
        mishaps.awaitProblem(LEDGER, "has lost offsets 0");
    }
}
