package id.cadangan.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.cli.Cadangan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Every command line that a page or the help shows is one that the real command line takes. None is run. */
class DocumentedCommandsTest {
    /** The arguments after the program's name, where it begins a command, up to a pipe, redirection or comment. */
    private static final Pattern COMMAND =
            Pattern.compile("(?m)(?:^|[;(]|&&) *(?:[\\w./-]*/)?cadangan +((?:\"[^\"]*\"|'[^']*'|[^|;>)#&\\n])+)");

    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");
    private static final Set<String> NUMBER_PLACEHOLDERS = Set.of("ID", "N");
    private static final Set<String> SUBCOMMANDS =
            Cadangan.commandLine().getSubcommands().keySet();

    @Test
    void thePagesShowOnlyCommandLinesThatParse() {
        List<String> faults = new ArrayList<>();
        for (Path page : Checkout.pages()) {
            faultsIn(Markdown.of(page)).forEach(fault -> faults.add(Checkout.ROOT.relativize(page) + ": " + fault));
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void theHelpShowsOnlyCommandLinesThatParse() {
        List<String> examples = withSubcommands(Cadangan.commandLine())
                .map(command -> command.getCommandSpec().usageMessage().footer())
                .flatMap(footer -> commandsIn(String.join("\n", footer)))
                .toList();

        assertThat(examples).isNotEmpty();
        assertThat(examples.stream().flatMap(example -> fault(example, true))).isEmpty();
    }

    @Test
    void aWrongLineIsFoundWhereverAPageHasIt() {
        Markdown page = new Markdown("""
                Run `cadangan rebuild pricing`, or `up --safe`. `cadangan restore` and `cadangan replay ID` are right.

                ```sh
                status=$(./cadangan status --xml | jq .)
                bin/cadangan restore    # a line to copy must be whole
                ./cadangan up --detach \\
                  --port high
                ./cadangan import 'my file.csv' --column policy_id='No Kontrak' > report.txt
                ```
                """);

        assertThat(faultsIn(page).stream().map(fault -> fault.split("`")[1]))
                .containsExactlyInAnyOrder(
                        "rebuild pricing", "up --safe", "status --xml", "restore", "up --detach --port high");
    }

    private static List<String> faultsIn(Markdown page) {
        Stream<String> toCopy = page.codeBlocks().stream().flatMap(DocumentedCommandsTest::commandsIn);
        // A sentence may leave out the program's name, as in "up --secure", and the arguments that it is not about.
        Stream<String> mentioned = page.codeSpans().stream()
                .map(span -> SUBCOMMANDS.contains(span.split(" ")[0]) ? "cadangan " + span : span)
                .flatMap(DocumentedCommandsTest::commandsIn);
        return Stream.concat(toCopy.flatMap(line -> fault(line, true)), mentioned.flatMap(line -> fault(line, false)))
                .toList();
    }

    private static Stream<String> commandsIn(String script) {
        return COMMAND.matcher(script.replaceAll(" *\\\\\\n *", " "))
                .results()
                .map(match -> match.group(1).strip());
    }

    private static Stream<String> fault(String line, boolean mustBeWhole) {
        String[] arguments = WORD.matcher(line)
                .results()
                .map(word -> word.group().replaceAll("['\"]", ""))
                .map(word -> NUMBER_PLACEHOLDERS.contains(word) ? "1" : word)
                .toArray(String[]::new);
        CommandLine commandLine = Cadangan.commandLine();
        withSubcommands(commandLine)
                .forEach(command -> command.getCommandSpec().parser().collectErrors(true));
        return Stream.iterate(commandLine.parseArgs(arguments), Objects::nonNull, ParseResult::subcommand)
                .flatMap(parsed -> parsed.errors().stream())
                .filter(error -> mustBeWhole || !isAnOmission(error))
                .map(error -> "`" + line + "`: " + error.getMessage())
                .limit(1);
    }

    private static boolean isAnOmission(Exception error) {
        return error instanceof MissingParameterException
                || (error instanceof ParameterException && error.getMessage().startsWith("Missing required"));
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command),
                command.getSubcommands().values().stream().flatMap(DocumentedCommandsTest::withSubcommands));
    }
}
