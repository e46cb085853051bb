package id.cadangan.tests.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Line;
import id.cadangan.tests.harness.Stack;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public class ProofChecks {
    private final Api api = Stack.shared().api();

    @Test
    void aRunReplaysAlikeAfterAnythingAndAClosedOneKeepsItsRows() throws SQLException {
        Line line = Line.of(api, "RPL", "COMMISSIONERS", "\"interest\": 0.05");
        IntStream.range(0, 8).forEach(id -> line.issue(id, "2020-01-15", 30 + id, 20));
        JsonNode first = line.valueAt("2026-01-31");
        JsonNode reported = line.valueAt("2026-02-28");
        List<JsonNode> rows = api.items(rowsOf(first));
        api.post("/runs/" + reported.path("id") + "/close", Map.of("reason", "February report"))
                .expect(200);

        for (int change = 1; change <= Stack.SHARED_KEPT_RUNS + 1; change++) {
            line.issue("later" + change, "2019-01-15", 30, 20);
            line.send("life-died", change, "\"life\": 1, \"date\": \"2025-12-01\"");
            line.putBasis("\"interest\": " + (0.05 + change * 0.001));
            api.awaitSettled();
        }

        api.get(rowsOf(first)).expect(410);
        assertThat(sql("reporting", "select from run_chunk where run_id = " + first.path("id")))
                .isZero();
        JsonNode expired = api.get("/runs/" + first.path("id")).ok();
        assertThat(expired.path("rowsKept").asBoolean()).isFalse();
        assertThat(expired.path("totals")).isEqualTo(first.path("totals"));
        api.post("/runs/" + first.path("id") + "/close", "").expect(409);
        assertThat(api.items(rowsOf(reported))).hasSize(8);
        assertThat(api.get("/runs/" + reported.path("id"))
                        .ok()
                        .path("closedReason")
                        .asText())
                .isEqualTo("February report");

        JsonNode live = api.get("/portfolio").ok();
        JsonNode replay = replay(first);
        assertThat(replay.path("identical").asBoolean()).isTrue();
        assertThat(replay.path("replayOf")).isEqualTo(first.path("id"));
        assertThat(replay.path("fingerprint")).isEqualTo(first.path("fingerprint"));
        assertThat(api.items(rowsOf(replay))).isEqualTo(rows);
        assertThat(api.get("/portfolio").ok()).isEqualTo(live);
    }

    @Test
    void aStoredResultThatWasTamperedWithIsFoundOut() throws SQLException {
        Line line = Line.of(api, "TMP", "NET_LEVEL", "\"interest\": 0.0512");
        line.issue(1, "2020-01-15", 33, 21);
        JsonNode run = line.valueAt("2026-06-30");
        long cents = line.reserve(run).movePointRight(2).longValueExact();
        String ofRun = " where run_id = " + run.path("id");

        sql("reporting", "update run_chunk set event = replace(event, '" + cents + "', '" + (cents + 1) + "')" + ofRun);
        JsonNode verdict = replay(run);
        assertThat(verdict.path("identical").asBoolean(true)).isFalse();
        assertThat(verdict.path("differences")).singleElement().asString().contains("TMP-1");

        sql("reporting", "update run_total set reserve = reserve + 0.01" + ofRun + " and product = 'TMP'");
        sql("reporting", "update run set fingerprint = reverse(fingerprint) where id = " + run.path("id"));
        assertThat(replay(run).path("differences").toString()).contains("fingerprint", "totals", "TMP-1");
        line.valueAt("2026-06-30");
    }

    @Test
    void aReplayReadsTheLedgerAndNotTheStoredBook() throws SQLException {
        Line line = Line.of(api, "LDG", "NET_LEVEL", "\"interest\": 0.05");
        line.issue(1, "2020-01-15", 30, 20);
        line.issue(2, "2020-01-15", 50, 20);
        api.awaitSettled();
        String swap =
                "update book_entry a set state = b.state from book_entry b where a.policy_id like 'LDG-%' and b.policy_id like 'LDG-%' and a.policy_id <> b.policy_id";

        sql("reserving", swap);
        JsonNode onAFalseBook = line.valueAt("2026-06-30");
        JsonNode verdict = replay(onAFalseBook);
        sql("reserving", swap);

        assertThat(verdict.path("differences").toString()).contains("fingerprint", "LDG-1", "LDG-2");
        assertThat(line.valueAt("2026-06-30").path("fingerprint")).isEqualTo(verdict.path("fingerprint"));
    }

    private JsonNode replay(JsonNode run) {
        return api.awaitRun(api.post("/runs/" + run.path("id") + "/replay", ""));
    }

    private static String rowsOf(JsonNode run) {
        return "/runs/" + run.path("id") + "/policies?product=RPL";
    }

    /** Gives the number of rows that it changed or found. */
    private static int sql(String service, String statement) throws SQLException {
        try (Connection database = Stack.shared().database(service);
                Statement sql = database.createStatement()) {
            int rows = 0;
            if (!sql.execute(statement)) {
                return sql.getUpdateCount();
            }
            for (ResultSet found = sql.getResultSet(); found.next(); ) {
                rows++;
            }
            return rows;
        }
    }
}
