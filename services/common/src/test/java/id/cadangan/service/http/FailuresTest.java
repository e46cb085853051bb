package id.cadangan.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.tabular.UnreadableFileException;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.transaction.RollbackException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.sql.SQLException;
import org.hibernate.exception.GenericJDBCException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
    @Test
    void everyKindOfBadInputNamesItsField() {
        for (RuntimeException bad : new RuntimeException[] {
            new InvalidInputException("age", "is off the table"),
            new RefusedException("age", "is off the table"),
            new UnreadableFileException("age", "is off the table"),
            new IllegalStateException(new InvalidInputException("age", "is off the table"))
        }) {
            ProblemDocument problem = Failures.explain(bad);
            assertThat(problem.status()).isEqualTo(422);
            assertThat(problem.errors()).containsExactly(new FieldError("age", "is off the table"));
        }
    }

    @ParameterizedTest
    @CsvSource({"08006,503", "57P01,503", "53300,503", "40P01,503", "99999,503", ",503", "23505,500", "42601,500"})
    void aDatabaseFaultIsJudgedByItsState(String state, int status) {
        var rollback = new RollbackException();
        rollback.initCause(new GenericJDBCException("flush", new SQLException("failed", state)));
        assertThat(Failures.explain(new QuarkusTransactionException(rollback)).status())
                .isEqualTo(status);
    }

    @Test
    void kafkaBeingAwayIsPassing() {
        assertThat(Failures.explain(new LogUnavailableException("no")).status()).isEqualTo(503);
    }

    @Test
    void aDefectTellsTheCallerOnlyItsReference() {
        ProblemDocument problem = Failures.explain(new NullPointerException("internal"));
        assertThat(problem.status()).isEqualTo(500);
        assertThat(problem.detail()).containsPattern("reference [0-9a-f-]{36}").doesNotContain("internal");
    }

    @Test
    void aLoggedDefectKeepsItsTraceAndLosesThePersonalData() {
        String token = "cdg_" + "ab".repeat(32);
        var cause = new IllegalArgumentException(
                "born 1980-02-03 or 3/2/1980, named \"Siti\", with " + token + "\nrow (Siti)");
        var printed = new StringWriter();
        Redacted.copyOf(new IllegalStateException("Could not value Life[age=45]", cause))
                .printStackTrace(new PrintWriter(printed));
        assertThat(printed.toString())
                .contains(
                        "IllegalStateException: Could not value Life",
                        "IllegalArgumentException: born",
                        "FailuresTest.java")
                .doesNotContain("1980-02-03", "3/2/1980", "Siti", token, "age=45");
    }
}
