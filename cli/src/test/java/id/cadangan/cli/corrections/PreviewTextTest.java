package id.cadangan.cli.corrections;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.MockPlatform;
import id.cadangan.contracts.json.Json;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class PreviewTextTest {
    @Test
    void showsTheFieldsThatChangeWithPremiumAndReserve() {
        assertThat(text(MockPlatform.PREVIEW)).isEqualToNormalizingNewlines("""
                Policy  Field                        Before              After
                P-1     sum_assured             100,000,000        150,000,000
                        contract premium   IDR 3,000,000.00   IDR 4,500,000.00
                        reserve           IDR 21,000,000.50  IDR 31,500,000.75
                1 policy would change. Status and reserve are at 2026-12-31.""");
    }

    @Test
    void saysWhoLeavesTheBookAndHowManyAreNotShown() {
        String example = "{\"policyId\":\"P-1\",\"before\":" + MockPlatform.state(MockPlatform.POLICY, "1", "2") + "}";
        String text =
                text("{\"policies\":1200,\"examples\":[" + String.join(",", Collections.nCopies(100, example)) + "]}");
        assertThat(text)
                .containsPattern("status +IN_FORCE +not in the book")
                .contains("1,200 policies would change, of which these are 10");
    }

    @Test
    void givesRefusalsAndWarningsToACallerWhoSeesNoExamples() {
        assertThat(text("""
                {"policies":3,"examples":[],"refused":1,"warnings":["Look again."],
                 "refusals":[{"policyId":"P-2","code":"CANNOT_PRICE","message":"Too old"}]}"""))
                .contains("3 policies would change", "Refused: P-2: Too old (CANNOT_PRICE)", "Warning: Look again.");
    }

    private static String text(String preview) {
        return PreviewText.of(Json.read(preview, JsonNode.class));
    }
}
