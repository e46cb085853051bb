package id.cadangan.cli.stack;

import id.cadangan.cli.broker.KafkaLogin;
import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.folder.FolderLock;
import id.cadangan.cli.folder.PrivateFiles;
import id.cadangan.cli.folder.StackState;
import id.cadangan.cli.programs.KafkaBroker;
import id.cadangan.cli.programs.Ports;
import id.cadangan.cli.programs.Program;
import id.cadangan.cli.programs.ServiceInstance;
import id.cadangan.cli.programs.StackPlan;
import id.cadangan.cli.programs.StackProcesses;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.Waiting;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Runs the programs of a stack, keeps them running, and stops them when this JVM ends. */
final class Supervisor {
    private static final Duration BETWEEN_ROUNDS = Duration.ofMillis(200);
    private static final Duration TIME_TO_START = Duration.ofMinutes(10);
    private static final int FAILED_STARTS_BEFORE_GIVING_UP = 2;

    private final StackPlan plan;
    private final DataFolder folder;
    private final PrintWriter progress;
    private final List<Child> children = new ArrayList<>();
    /** Held for a round, and from the beginning of the shutdown for good, so that nothing starts after that. */
    private final ReentrantLock turn = new ReentrantLock(true);

    private @Nullable StackState written;

    Supervisor(StackPlan plan, PrintWriter progress) {
        this.plan = plan;
        this.folder = plan.folder();
        this.progress = progress;
        for (Program program : plan.programs()) {
            if (!plan.without().contains(program.name())) {
                children.add(new Child(program, folder, this::report));
            }
        }
    }

    static CommandFailure folderInUse(DataFolder folder) {
        return new CommandFailure(folder.root() + " is in use"
                + StackState.of(folder)
                        .map(state -> " by the stack already running at " + state.url())
                        .orElse(" by another command")
                + ". Stop it with 'cadangan down', or give --data another folder.");
    }

    /** Claims the folder, and returns once every program is ready. */
    void start() throws IOException {
        if (!FolderLock.launcher(folder).take(Duration.ofSeconds(1))) {
            throw folderInUse(folder);
        }
        StackState.erase(folder);
        int orphans = new StackProcesses(folder).stop(StackProcesses.NAMES);
        if (orphans > 0) {
            report("Stopped " + orphans + " processes that an earlier launcher left behind");
        }
        checkPrograms();
        folder.raiseFormat();
        PrivateFiles.write(folder.tokenFile(), plan.token() + "\n");
        for (Program program : plan.programs()) {
            if (program instanceof ServiceInstance service) {
                service.writeEnvironment();
            }
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "stop-stack"));
        writeState();
        report("Starting on " + folder.root());
        awaitReady();
    }

    /** Never returns: the launcher ends by a signal. */
    void keepRunning() {
        while (true) {
            try {
                round();
            } catch (IOException | RuntimeException e) {
                // A full disk, say. The stack is better off with its supervisor than without.
                report("Supervision failed and goes on: " + e);
                Waiting.pause(Duration.ofSeconds(5));
            }
        }
    }

    private void checkPrograms() {
        for (Child child : children) {
            Program program = child.program();
            if (program instanceof ServiceInstance service) {
                plan.installation().requireBuilt(service.service());
                Ports.requireFree(program.port(), "the " + program.name() + " service");
            }
        }
        for (Child child : children) {
            Ports.requireFree(child.program().port(), child.program().name());
            if (child.program() instanceof KafkaBroker) {
                Ports.requireFree(plan.ports().kafkaController(), "Kafka's controller");
            }
        }
    }

    private void awaitReady() throws IOException {
        long deadline = System.nanoTime() + TIME_TO_START.toNanos();
        while (!children.stream().allMatch(Child::isReady)) {
            round();
            boolean late = System.nanoTime() - deadline > 0;
            for (Child child : children) {
                if (child.failedStarts() >= FAILED_STARTS_BEFORE_GIVING_UP || (late && !child.isReady())) {
                    throw new CommandFailure(child.program().label() + " did not start. " + child.diagnosis());
                }
            }
        }
    }

    private void round() throws IOException {
        turn.lock();
        try {
            for (Child child : children) {
                child.watch();
                if (!isService(child) || storesAreReady()) {
                    child.startIfDue();
                }
                writeState();
            }
        } finally {
            turn.unlock();
        }
        Waiting.pause(BETWEEN_ROUNDS);
    }

    private boolean storesAreReady() {
        return children.stream().filter(child -> !isService(child)).allMatch(Child::isReady);
    }

    private static boolean isService(Child child) {
        return child.program() instanceof ServiceInstance;
    }

    private void writeState() throws IOException {
        StackState state = new StackState(
                plan.ports().url(),
                plan.ports().bootstrapServers(),
                clientFile(KafkaLogin.ADMIN),
                clientFile(KafkaLogin.CLIENT),
                ProcessHandle.current().pid(),
                children.stream().allMatch(Child::isReady),
                children.stream().flatMap(child -> child.member().stream()).toList());
        if (!state.equals(written)) {
            state.write(folder);
            written = state;
        }
    }

    private @Nullable String clientFile(KafkaLogin login) {
        return plan.runsKafka() ? login.clientFile(folder).toString() : null;
    }

    private void stop() {
        turn.lock();
        report("Stopping");
        try {
            new StackProcesses(folder).stop(StackProcesses.NAMES);
            StackState.erase(folder);
            report("Stopped");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        }
    }

    private void report(String news) {
        progress.println(LocalTime.now().format(DateTimeFormatter.ofPattern("HH:mm:ss")) + "  " + news);
    }
}
