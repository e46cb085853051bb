package id.cadangan.tests.calc;

import static id.cadangan.tests.harness.InProcess.cadangan;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example products and bases, under names of their own, on the shared stack and on the command line. */
public class ValueChecks {
    private static final String PREFIX = "OFFLINE-";
    private static final String DATE = "2026-12-31";

    @TempDir
    Path folder;

    @Test
    void valueGivesThePlatformsCents() throws IOException {
        Api api = Stack.shared().api();
        Path bases = store(api, "bases");
        Path products = store(api, "products");
        String book = cadangan("generate", "--policies", 400, "--seed", 11)
                .replaceAll("(?m)^(P\\d+),", PREFIX + "$1," + PREFIX);
        Path policies = Files.writeString(folder.resolve("policies.csv"), book);
        assertThat(api.importPolicies(policies).path("accepted").asInt()).isEqualTo(400);
        String run = api.awaitRun(api.post("/runs", Map.of("valuationDate", DATE)))
                .get("id")
                .asText();

        JsonNode offline = Api.parse(
                cadangan("value", policies, "--product", products, "--basis", bases, "--date", DATE, "--json"));
        assertThat(offline.get("items")
                        .valueStream()
                        .filter(item -> item.get("status").asText().equals("IN_FORCE")))
                .hasSizeGreaterThan(390)
                .containsExactlyElementsOf(api.items("/runs/" + run + "/policies?q=" + PREFIX));
    }

    private Path store(Api api, String kind) throws IOException {
        Path renamed = Files.createDirectory(folder.resolve(kind));
        try (Stream<Path> examples = Files.list(Checkout.file("examples/" + kind))) {
            for (Path example : examples.toList()) {
                String name = PREFIX + example.getFileName().toString().replace(".json", "");
                String document =
                        Files.readString(example).replaceAll("(\"(?:pricing|valuation)Basis\": \")", "$1" + PREFIX);
                api.put("/" + kind + "/" + name, Files.writeString(renamed.resolve(name + ".json"), document))
                        .ok();
            }
        }
        return renamed;
    }
}
