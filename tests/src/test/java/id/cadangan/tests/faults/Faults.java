package id.cadangan.tests.faults;

import static org.awaitility.Awaitility.await;

import id.cadangan.cli.folder.StackState;
import id.cadangan.cli.programs.Service;
import id.cadangan.cli.programs.StackProcesses;
import id.cadangan.cli.terminal.Waiting;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Stack;
import id.cadangan.tests.harness.Topics;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Does one bad thing after another to a stack, in an order that a seed decides. */
final class Faults {
    /** Past the consumers' session timeout. */
    private static final int SHORTEST_PAUSE_SECONDS = 8;

    /** The next {@code up} starts every process anew, which takes as long as several other faults. */
    private static final int DECKS_PER_LAUNCHER_KILL = 5;

    private static final List<Service> CONSUMERS = List.of(Service.PRICING, Service.RESERVING, Service.REPORTING);

    enum Kind {
        KILL_MORTALITY,
        KILL_PRICING,
        KILL_RESERVING,
        KILL_REPORTING,
        KILL_KAFKA,
        KILL_POSTGRES,
        KILL_LAUNCHER,
        PAUSE_CONSUMER,
        CUT_FROM_KAFKA,
        CUT_FROM_POSTGRES,
        POSTGRES_GOES_BACK,
        WIDEN_POLICY_EVENTS,
        WIDEN_THE_BOOK,
        REPLACE_POLICY_EVENTS,
        SET_A_RETENTION;

        /** The faults in which every store keeps what it had. */
        static final List<Kind> OUTAGES = List.of(values()).subList(0, POSTGRES_GOES_BACK.ordinal());
    }

    private final Stack stack;
    private final @Nullable Links links;
    private final @Nullable Cluster cluster;
    private final StoreFaults stores;
    private final Random random;
    private final Map<Kind, Integer> done = new EnumMap<>(Kind.class);

    /** A stack has either links to the launcher's stores, or a cluster in the place of its Kafka. */
    Faults(Stack stack, @Nullable Links links, @Nullable Cluster cluster, StoreFaults stores, long seed) {
        this.stack = stack;
        this.links = links;
        this.cluster = cluster;
        this.stores = stores;
        this.random = new Random(seed);
    }

    /** Deals the kinds like cards, so that even ten faults hold one of each. Half strike before the last has healed. */
    Map<Kind, Integer> inflict(List<Kind> kinds, int count, Duration limit) throws IOException {
        List<Kind> deck = new ArrayList<>();
        int decks = 0;
        long start = System.nanoTime();
        for (int number = 1; number <= count && System.nanoTime() - start < limit.toNanos(); number++) {
            if (deck.isEmpty()) {
                deck.addAll(kinds);
                if (decks++ % DECKS_PER_LAUNCHER_KILL != 0) {
                    deck.remove(Kind.KILL_LAUNCHER);
                }
                Collections.shuffle(deck, random);
            }
            Kind kind = deck.remove(0);
            String began = LocalTime.now().truncatedTo(ChronoUnit.SECONDS) + " fault " + number + " of " + count;
            System.out.println(began + ": " + inflict(kind));
            done.merge(kind, 1, Integer::sum);
            if (random.nextBoolean()) {
                stack.awaitReady();
            }
            Waiting.pause(Duration.ofMillis(random.nextInt(2000)));
        }
        stack.awaitReady();
        return done;
    }

    private String inflict(Kind kind) throws IOException {
        Service service = Service.values()[random.nextInt(Service.values().length)];
        return switch (kind) {
            case KILL_MORTALITY -> kill("mortality");
            case KILL_PRICING -> kill("pricing");
            case KILL_RESERVING -> kill("reserving");
            case KILL_REPORTING -> kill("reporting");
            case KILL_KAFKA -> cluster == null ? kill("kafka") : killOneBroker();
            case KILL_POSTGRES -> kill("postgres");
            case KILL_LAUNCHER -> killLauncher();
            case PAUSE_CONSUMER -> pause(CONSUMERS.get(random.nextInt(CONSUMERS.size())));
            case CUT_FROM_KAFKA -> cut(links.toKafka(service), service + " from Kafka");
            case CUT_FROM_POSTGRES -> cut(links.toPostgres(service), service + " from PostgreSQL");
            case POSTGRES_GOES_BACK -> stores.putPostgresBack(5 + random.nextInt(11));
            case WIDEN_POLICY_EVENTS -> stores.widen(Topics.POLICY_EVENTS);
            case WIDEN_THE_BOOK -> stores.widen("cadangan.ledger", "cadangan.tasks", "cadangan.reserves");
            case REPLACE_POLICY_EVENTS -> stores.replacePolicyEvents();
            case SET_A_RETENTION -> stores.setARetention();
        };
    }

    private String killOneBroker() {
        int node = random.nextInt(Cluster.BROKERS);
        int seconds = 15 + random.nextInt(11);
        cluster.kill(node, Duration.ofSeconds(seconds));
        cluster.awaitInSync(stack);
        return "killed broker " + node + " of " + Cluster.BROKERS + " for " + seconds + " s";
    }

    private String kill(String name) {
        int instance = oneOf(name).instance();
        stack.kill(name, instance);
        return "killed " + name + " " + instance;
    }

    private String killLauncher() {
        ProcessHandle launcher = ProcessHandle.of(stack.state().launcherPid()).orElseThrow();
        launcher.destroyForcibly();
        await().atMost(Api.PATIENCE).until(() -> !StackProcesses.isRunning(launcher));
        stack.up();
        return "killed the launcher, and ran up again";
    }

    private String pause(Service service) throws IOException {
        // A process that is still starting holds no partitions to lose.
        stack.awaitReady();
        StackState.Member member = oneOf(service.toString());
        int seconds = SHORTEST_PAUSE_SECONDS + (random.nextInt(4) == 0 ? 17 : 0);
        StackProcesses.signal(member.pid(), "STOP");
        Waiting.pause(Duration.ofSeconds(seconds));
        StackProcesses.signal(member.pid(), "CONT");
        return "paused " + service + " " + member.instance() + " for " + seconds + " s";
    }

    private String cut(Link link, String what) {
        Link.Condition how = random.nextBoolean() ? Link.Condition.BROKEN : Link.Condition.SILENT;
        int seconds = 2 + random.nextInt(11);
        link.become(how);
        Waiting.pause(Duration.ofSeconds(seconds));
        link.become(Link.Condition.SOUND);
        return "cut " + what + " for " + seconds + " s (" + how + ")";
    }

    private StackState.Member oneOf(String name) {
        List<StackState.Member> running =
                await().atMost(Api.PATIENCE).until(() -> stack.state().named(name), members -> !members.isEmpty());
        return running.get(random.nextInt(Integer.MAX_VALUE) % running.size());
    }
}
