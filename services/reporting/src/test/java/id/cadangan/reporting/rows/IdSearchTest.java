package id.cadangan.reporting.rows;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.events.ResultRows;
import id.cadangan.contracts.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdSearchTest {
    @ParameterizedTest(name = "{0} in {1}: {2}")
    @CsvSource({
        "p-1, P-1, true", "OL-00, pol-0042, true", "42, pol-0042, true", "É, café-1, true", "σ, ΟΔΟΣ, true",
                "ς, ΟΔΟΣ, true",
        "𐐨, A𐐀, true", "'', P-1, true", "e, café, false", "P_1, P-1, false", "%, P-1, false", "P-12, P-1, false"
    })
    void anyPartOfAnIdMatchesInAnyLetterCase(String part, String id, boolean matches) {
        assertThat(new IdSearch(part).matches(id)).isEqualTo(matches);
    }

    @Test
    void sqlIsToldTheOtherCasesOfLettersBeyondAscii() {
        assertThat(new IdSearch("Kis").on("id").values()).containsExactly("kis");
        assertThat(new IdSearch("CafÉ").on("id").values()).containsExactly("É", "é", "café");
        assertThat(new IdSearch("Σ").on("id").values()).containsExactly("Σς", "σσ", "σ");
    }

    /** {@link ChunkStore} passes over a chunk whose text before its kinds lacks the stretch. */
    @ParameterizedTest
    @ValueSource(strings = {"P-1", "ab\"cde", "a\\bc", "École", "é", "x\"kinds\":yz", "a/b"})
    void aChunkThatHasAnIdHasItsPlainStretchBeforeItsKinds(String id) {
        ResultRows rows =
                new ResultRows(List.of(id), List.of(), new int[1], new long[1], new long[1], new long[1], Map.of());
        String chunk = Json.writeString(new ResultEvent.ReservesCalculated(1, 0, 0, 1, rows));

        assertThat(chunk.substring(0, chunk.indexOf("\"kinds\":")).toLowerCase(Locale.ROOT))
                .contains(new IdSearch(id).plainStretch());
    }
}
