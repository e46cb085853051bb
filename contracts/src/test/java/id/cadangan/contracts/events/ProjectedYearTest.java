package id.cadangan.contracts.events;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.json.Json;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProjectedYearTest {
    @Test
    void eachFigureStandsUnderItsOwnName() {
        ProjectedYear year = ProjectedYear.of(7, place -> BigDecimal.valueOf(100 + place));
        Map<?, ?> written = Json.read(Json.writeString(year).getBytes(StandardCharsets.UTF_8), Map.class);

        assertThat(year.figures()).hasSameSizeAs(ProjectedYear.FIGURE_NAMES);
        assertThat(written).hasSize(1 + ProjectedYear.FIGURE_NAMES.size());
        for (int place = 0; place < ProjectedYear.FIGURE_NAMES.size(); place++) {
            assertThat(year.figures().get(place)).isEqualTo(BigDecimal.valueOf(100 + place));
            assertThat(written.get(ProjectedYear.FIGURE_NAMES.get(place))).hasToString(Integer.toString(100 + place));
        }
    }
}
