package id.cadangan.cli.stack;

import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.folder.FolderLock;
import id.cadangan.cli.folder.StackState;
import id.cadangan.cli.programs.Jvm;
import id.cadangan.cli.programs.StackPlan;
import id.cadangan.cli.programs.StackProcesses;
import id.cadangan.cli.terminal.Waiting;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;

/** Starts a launcher in the background, and shows its progress until its stack is ready. */
final class DetachedLauncher {
    private static final int HEAP_MEGABYTES = 192;

    private DetachedLauncher() {}

    /** Whether the stack became ready; if not, the launcher has said why. */
    static boolean start(StackPlan plan, PrintWriter progress) throws IOException {
        DataFolder folder = plan.folder();
        if (FolderLock.launcher(folder).isTaken()) {
            throw Supervisor.folderInUse(folder);
        }
        ProcessLog log = new ProcessLog(folder.logs().resolve("launcher.log"));
        log.rotateIfLarge();
        long shown = log.size();
        Process launcher = new ProcessBuilder(StackProcesses.inOwnSession(command(plan)))
                .directory(folder.root().toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.file().toFile()))
                .start();
        Thread onInterrupt = new Thread(() -> {
            launcher.destroy();
            launcher.onExit().join();
        });
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        while (true) {
            boolean ended = !launcher.isAlive();
            boolean ready = StackState.of(folder)
                    .filter(state -> state.launcherPid() == launcher.pid() && state.ready())
                    .isPresent();
            byte[] news = log.from(shown);
            shown += news.length;
            progress.print(new String(news, StandardCharsets.UTF_8));
            progress.flush();
            if (ready) {
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
            }
            if (ready || ended) {
                return ready;
            }
            Waiting.pause(Duration.ofMillis(100));
        }
    }

    private static List<String> command(StackPlan plan) throws IOException {
        List<String> command = Jvm.command(HEAP_MEGABYTES, false);
        command.addAll(List.of(
                "-Dcadangan.home=" + plan.installation().home(),
                "-jar",
                plan.installation().cliJar(plan.folder(), "launcher").toString(),
                "up",
                UpCommand.IN_BACKGROUND,
                "--data=" + plan.folder().root(),
                "--port=" + plan.ports().http(),
                "--instances=" + plan.instances(),
                "--partitions=" + plan.partitions()));
        plan.without().forEach(name -> command.add("--without=" + name));
        if (plan.postgresBuild().installed() != null) {
            command.add("--postgres=" + plan.postgresBuild().installed());
        }
        if (plan.secure()) {
            command.add("--secure");
        }
        return command;
    }
}
