package id.cadangan.reserving.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.reserving.SampleInsurer;
import id.cadangan.valuation.book.ModelVersion;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunModelsTest {
    private final SampleInsurer insurer = new SampleInsurer();

    @Test
    void entriesStayOnTheirMarkersRunWhileTheModelIsTheSame() {
        assertThat(RunModels.forEntriesAfter(run(4, 2), 2, () -> List.of(run(5, 2)))
                        .id())
                .isEqualTo(4);
    }

    @Test
    void afterAnUpgradeTheyGoToTheFirstRunOnTheNewModel() {
        List<RunDefinition> later = List.of(run(5, 1), run(6, 2), run(7, 3), run(8, 3));

        assertThat(RunModels.forEntriesAfter(run(4, 1), 3, () -> later).id()).isEqualTo(7);
    }

    @Test
    void theyWaitWhileTheNewModelHasNoRun() {
        assertThatThrownBy(() -> RunModels.forEntriesAfter(run(4, 1), 2, () -> List.of(run(5, 1))))
                .hasMessage("No run after run 4 is on this release's model version, 2");
    }

    @Test
    void anOlderInstanceStopsAtARunOfANewerModel() {
        assertThatThrownBy(() -> RunModels.forEntriesAfter(run(4, 2), 1, () -> List.of(run(5, 1))))
                .hasMessageContaining("needs a newer release");
        assertThatThrownBy(() -> RunModels.requireNotNewer(run(4, ModelVersion.current() + 1)))
                .hasMessageContaining("needs a newer release");
    }

    private RunDefinition run(long id, int model) {
        return insurer.run(id, RunDefinition.Trigger.VALUATION_DATE, 1, model);
    }
}
