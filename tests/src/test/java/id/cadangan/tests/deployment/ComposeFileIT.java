package id.cadangan.tests.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.programs.EnvironmentFile;
import id.cadangan.cli.programs.StackProcesses;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComposeFileIT {
    @TempDir
    private Path temporary;

    @Test
    void noSecretHasADefault() throws IOException {
        Map<String, String> secrets = ComposeFile.resolve(temporary).secrets();
        // Without this one the producer cannot log in, and the rest works.
        assertThat(secrets.remove("KAFKA_PRODUCER_PASSWORD")).isNotEmpty();
        assertThat(secrets).hasSize(7);

        for (String name : secrets.keySet()) {
            Map<String, String> others = new HashMap<>(secrets);
            others.remove(name);
            EnvironmentFile.write(temporary.resolve("others.env"), others);

            Command.Result refusal = ComposeFile.config(temporary.resolve("others.env"));
            assertThat(refusal.exitCode()).as(name).isNotZero();
            assertThat(refusal.err()).contains("is not set");
        }
    }

    @Test
    void everyContainerIsPinnedCheckedAndNotRoot() throws IOException {
        JsonNode services = ComposeFile.resolve(temporary).services();
        assertThat(services.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(StackProcesses.NAMES);

        for (JsonNode service : services) {
            assertThat(service.path("image").asText()).containsPattern(":\\d+\\.\\d+\\.\\d+$");
            if (service.has("build")) {
                List<String> lines = Files.readAllLines(
                        Checkout.file(service.at("/build/dockerfile").asText()));
                assertThat(lines)
                        .filteredOn(line -> line.startsWith("FROM "))
                        .allMatch(line -> line.matches("FROM \\S+:\\d+\\.\\d+.*"));
                assertThat(lines)
                        .anyMatch(line -> line.matches("USER (?!root|0).*"))
                        .anyMatch(line -> line.startsWith("HEALTHCHECK "));
            } else {
                assertThat(service.path("user").asText()).isNotIn("", "root", "0");
                assertThat(service.has("healthcheck")).isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pricing", "reserving"})
    void nothingStandsInTheWayOfScaling(String name) throws IOException {
        JsonNode service = ComposeFile.resolve(temporary).services().get(name);

        assertThat(service.fieldNames()).toIterable().doesNotContain("ports", "container_name", "hostname");
    }
}
