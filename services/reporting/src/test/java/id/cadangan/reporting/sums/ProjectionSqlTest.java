package id.cadangan.reporting.sums;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.events.ProjectedYear;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProjectionSqlTest {
    @Test
    void eachFigureOfTheRunOffHasItsColumn() throws IOException {
        StringBuilder migrations = new StringBuilder();
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/db/migration"))) {
            for (Path file : files.toList()) {
                migrations.append(Files.readString(file));
            }
        }

        for (String figure : ProjectedYear.FIGURE_NAMES) {
            String column = ProjectionSql.column(figure);
            assertThat(Pattern.compile("table run_projection\\b[^;]*\\b" + column + "\\s+numeric")
                            .matcher(migrations)
                            .find())
                    .as("Add a migration: alter table run_projection add column %s numeric not null default 0", column)
                    .isTrue();
        }
    }
}
