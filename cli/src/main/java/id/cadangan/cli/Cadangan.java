package id.cadangan.cli;

import id.cadangan.cli.assumptions.AssumptionsCommand;
import id.cadangan.cli.bench.BenchCommand;
import id.cadangan.cli.calc.CalcCommand;
import id.cadangan.cli.calc.GenerateCommand;
import id.cadangan.cli.calc.ValueCommand;
import id.cadangan.cli.files.ExportCommand;
import id.cadangan.cli.files.ImportCommand;
import id.cadangan.cli.files.ImportsCommand;
import id.cadangan.cli.policies.PolicyCommand;
import id.cadangan.cli.recovery.BackupCommand;
import id.cadangan.cli.recovery.RebuildCommand;
import id.cadangan.cli.recovery.ReplayCommand;
import id.cadangan.cli.recovery.RestoreCommand;
import id.cadangan.cli.stack.DownCommand;
import id.cadangan.cli.stack.StatusCommand;
import id.cadangan.cli.stack.UpCommand;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.cli.terminal.ExitCode;
import id.cadangan.cli.tokens.TokenCommand;
import id.cadangan.cli.topics.TopicsCommand;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the command line. */
@Command(
        name = "cadangan",
        description = "Prices and values life insurance policies.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Cadangan.Version.class,
        subcommands = {
            UpCommand.class,
            StatusCommand.class,
            DownCommand.class,
            CalcCommand.class,
            ValueCommand.class,
            GenerateCommand.class,
            ImportCommand.class,
            ImportsCommand.class,
            ExportCommand.class,
            PolicyCommand.class,
            AssumptionsCommand.class,
            ReplayCommand.class,
            RebuildCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            TopicsCommand.class,
            TokenCommand.class,
            BenchCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Cadangan {
    private Cadangan() {}

    public static void main(String[] arguments) {
        CommandLine commandLine = commandLine()
                .setOut(new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true));
        int exitCode = commandLine.execute(arguments);
        commandLine.getOut().flush();
        commandLine.getErr().flush();
        System.exit(exitCode);
    }

    /** The whole command line, ready to execute; a test sets its own writers on it. */
    public static CommandLine commandLine() {
        return new CommandLine(new Cadangan())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(LocalDate.class, Cadangan::date)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, arguments) -> explainUsage(mistake))
                .setExecutionExceptionHandler((failure, command, parsed) -> explainFailure(failure, command));
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a date written as 2026-12-31");
        }
    }

    private static int explainUsage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    /** What the user can mend is one plain message; anything else is a defect and keeps its stack trace. */
    private static int explainFailure(Exception failure, CommandLine command) throws Exception {
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        String message;
        if (cause instanceof NoSuchFileException missing) {
            message = "There is no file " + missing.getFile();
        } else if (cause instanceof AccessDeniedException denied) {
            message = "Permission denied: " + denied.getFile();
        } else if (cause instanceof CommandFailure || cause instanceof IOException) {
            message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
        } else {
            throw failure;
        }
        command.getErr().println("cadangan: " + message);
        return ExitCode.FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Cadangan.class.getPackage().getImplementationVersion();
            return new String[] {"cadangan " + (version == null ? "(not packaged)" : version)};
        }
    }
}
