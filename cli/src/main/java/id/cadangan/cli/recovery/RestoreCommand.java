package id.cadangan.cli.recovery;

import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.folder.DataOption;
import id.cadangan.cli.programs.PostgresBuild;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.terminal.ProgressBar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cadangan restore}. */
@Command(name = "restore", description = "Makes a data folder from a backup. The folder must be empty or absent.")
public final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A file that 'cadangan backup' wrote.")
    private Path file;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws IOException {
        DataFolder folder = data.folder();
        if (!folder.isEmpty()) {
            throw new CommandFailure(
                    folder.root() + " is not empty, and a restore overwrites nothing. Give --data an empty folder.");
        }
        try (ProgressBar progress = new ProgressBar(spec.commandLine().getErr(), "Restoring files")) {
            new BackupFile(file).restoreInto(folder, progress);
        }
        int embedded = PostgresBuild.EMBEDDED.major();
        int major = PostgresBuild.majorOf(folder).orElse(embedded);
        String option = major == embedded ? "" : " --postgres BIN_DIR, with the programs of PostgreSQL " + major;
        spec.commandLine()
                .getOut()
                .println("Restored. Start it with: cadangan up --data '" + folder.root() + "'" + option);
        return ExitCode.DONE;
    }
}
