package id.cadangan.tests.faults;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * One outage of each kind. {@code -Dcadangan.faults=200 -Dcadangan.seed=7} makes a long round, in which the stores also
 * lose and change history, and {@code -Dcadangan.cluster=true} runs it on three brokers.
 */
class FaultsIT {
    private static final int FAULTS = Integer.getInteger("cadangan.faults", Faults.Kind.OUTAGES.size());
    private static final boolean LONG_ROUND = FAULTS > Faults.Kind.OUTAGES.size();
    private static final boolean ON_A_CLUSTER = Boolean.getBoolean("cadangan.cluster");
    private static final Duration LIMIT = Duration.ofMinutes(Long.getLong("cadangan.minutes", 600));
    private static final long SEED = Long.getLong("cadangan.seed", 1);
    private static final Map<String, String> AT_THE_DATE = Map.of("valuationDate", "2026-12-31");
    private static final int REPLAYS = 5;

    private final SoftAssertions checks = new SoftAssertions();

    @Test
    void nothingAcknowledgedIsLostOrDoubledAndTheFiguresAreThoseOfAnUndisturbedStack() throws Exception {
        Outcome disturbed = disturbed();
        JsonNode expected = undisturbed(disturbed);

        checks.assertThat(disturbed.lastRun().path("fingerprint").asText())
                .as("fingerprint")
                .isNotEmpty()
                .isEqualTo(expected.path("fingerprint").asText());
        checks.assertThat((Object) disturbed.lastRun().path("products"))
                .as("totals of a new run")
                .isEqualTo(expected.path("products"));
        checks.assertThat((Object) disturbed.portfolio().path("products"))
                .as("live totals")
                .isEqualTo(expected.path("products"));
        checks.assertAll();
        System.out.println("The fingerprint of both stacks is "
                + expected.path("fingerprint").asText());
    }

    /**
     * What a stack was sent, and what it made of it.
     *
     * @param portfolio the live book as the faults left it
     * @param lastRun a run made afterwards
     */
    private record Outcome(List<String> events, int changes, JsonNode portfolio, JsonNode lastRun) {}

    private Outcome disturbed() throws Exception {
        Stack unstarted =
                ON_A_CLUSTER ? Stack.create("--instances=2", "--without=kafka") : Stack.create("--instances=2");
        try (Links links = ON_A_CLUSTER ? null : new Links(unstarted);
                Cluster cluster = ON_A_CLUSTER ? new Cluster(unstarted) : null;
                Stack stack = unstarted) {
            Api api = stack.up().api();
            api.putExampleAssumptions();
            api.awaitRun(api.post("/runs", AT_THE_DATE));
            try (Workload workload = new Workload(api, SEED)) {
                workload.start();
                StoreFaults stores = new StoreFaults(stack, workload, ON_A_CLUSTER ? Cluster.BROKERS : 1);
                Map<Faults.Kind, Integer> faults =
                        new Faults(stack, links, cluster, stores, SEED).inflict(kinds(), FAULTS, LIMIT);
                workload.finish();
                api.awaitSettled();
                System.out.printf(
                        "Seed %d: %s%n%d policies, %d events and %d basis changes acknowledged, after %d retries%n",
                        SEED,
                        faults,
                        workload.policies(),
                        workload.acknowledged().size(),
                        workload.changes(),
                        workload.retries());
                checkAccounts(api, workload);
                checkRuns(api);
                JsonNode portfolio = api.get("/portfolio").ok();
                JsonNode lastRun = api.awaitRun(api.post("/runs", AT_THE_DATE));
                if (LONG_ROUND) {
                    stores.expireTheLedgerAndRebuild();
                }
                return new Outcome(workload.acknowledged(), workload.changes(), portfolio, lastRun);
            }
        }
    }

    private static List<Faults.Kind> kinds() {
        List<Faults.Kind> kinds = new ArrayList<>(LONG_ROUND ? List.of(Faults.Kind.values()) : Faults.Kind.OUTAGES);
        if (ON_A_CLUSTER) {
            kinds.removeAll(List.of(Faults.Kind.CUT_FROM_KAFKA, Faults.Kind.CUT_FROM_POSTGRES));
        }
        return kinds;
    }

    private void checkAccounts(Api api, Workload workload) {
        JsonNode events = api.get("/status").ok().path("events");
        checks.assertThat(workload.wrongs()).as("what clients saw").isEmpty();
        checks.assertThat(api.items("/rejections")).as("rejections").isEmpty();
        checks.assertThat(events.path("applied").asInt())
                .as("applied, in %s", events)
                .isEqualTo(workload.acknowledged().size());
        checks.assertThat(events.path("received").asInt())
                .as("received, in %s", events)
                .isEqualTo(events.path("applied").asInt()
                        + events.path("duplicates").asInt());
        checks.assertThat(api.items("/policies").size())
                .as("policies")
                .isPositive()
                .isEqualTo(workload.policies());
        checks.assertThat(api.get("/portfolio").ok().at("/bases/statutory").asInt())
                .as("the live book's basis")
                .isEqualTo(workload.changes() + 1);
    }

    /** No run is stuck or failed, and those made among the faults can be proved again. */
    private void checkRuns(Api api) {
        List<JsonNode> runs = api.items("/runs");
        checks.assertThat(
                        runs.stream().filter(run -> !run.path("status").asText().matches("COMPLETED|SUPERSEDED")))
                .as("stuck or failed runs")
                .isEmpty();
        List<JsonNode> completed = new ArrayList<>(runs);
        completed.removeIf(run -> !run.path("status").asText().equals("COMPLETED"));
        System.out.println(
                runs.size() + " runs, of which " + completed.size() + " completed and the rest were superseded");
        Collections.shuffle(completed, new Random(SEED));
        for (JsonNode run : completed.subList(0, Math.min(Math.max(REPLAYS, FAULTS / 10), completed.size()))) {
            JsonNode replay = api.awaitRun(api.post("/runs/" + run.path("id").asText() + "/replay", "{}"));
            checks.assertThat(replay.path("identical").asBoolean())
                    .as("replay of run %s: %s", run.path("id"), replay.path("differences"))
                    .isTrue();
        }
    }

    /** The same events once each, on one instance and another number of partitions. */
    private static JsonNode undisturbed(Outcome sent) throws IOException {
        try (Stack stack = Stack.start("--partitions=3")) {
            Api api = stack.api();
            api.putExampleAssumptions();
            api.put("/bases/statutory", Workload.basisOfChange(sent.changes())).ok();
            api.awaitSettled();
            stack.topics()
                    .publish(sent.events().stream()
                            .map(event -> Map.entry(
                                    Api.parse(event).findValue("policyId").asText(), event))
                            .toList());
            api.awaitSettled();
            return api.awaitRun(api.post("/runs", AT_THE_DATE));
        }
    }
}
