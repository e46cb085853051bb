package id.cadangan.cli.corrections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.cli.Cadangan;
import id.cadangan.cli.terminal.CommandFailure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialogueTest {
    private final List<String> prompts = new ArrayList<>();

    @Test
    void aTerminalIsAskedForTheReasonAndThenToConfirm() {
        assertThat(typing(" Wrong month ", "Y").confirmWithReason(null, "Reverse?"))
                .isEqualTo("Wrong month");
        assertThat(prompts).containsExactly("Reason: ", "Reverse? [y/N] ");
    }

    @ParameterizedTest
    @CsvSource({"why,''", "why,n", "why,yep", "why,", "'',y", ",y"})
    void anythingButAReasonAndAYesChangesNothing(String reason, String answer) {
        assertThatThrownBy(() -> typing(reason, answer).confirmWithReason(" ", "Reverse?"))
                .isInstanceOf(CommandFailure.class)
                .hasMessageStartingWith("Nothing was changed");
    }

    private Dialogue typing(String... lines) {
        Iterator<String> typed = Arrays.asList(lines).iterator();
        return new Dialogue(Cadangan.commandLine(), false, false, false, prompt -> {
            prompts.add(prompt);
            return typed.next();
        });
    }
}
