package id.cadangan.service.http;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.Refusals;
import id.cadangan.tabular.UnreadableFileException;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import io.quarkus.oidc.OIDCException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.transaction.RollbackException;
import jakarta.ws.rs.WebApplicationException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RetriableException;
import org.jboss.logging.Logger;

/** Tells whose fault a failure is: the caller's (4xx), a passing one (503), or a defect of ours (500). */
final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);
    private static final int DEEPEST_CAUSE = 20;

    /**
     * Connection, aborted or read-only transaction, deadlock, resources, lock timeout, shutdown and I/O. The last is the
     * driver's own, for an attempt to connect that the pool gave up on.
     */
    private static final List<String> PASSING_SQL_STATES =
            List.of("08", "25", "40", "53", "55P03", "57", "58", "99999");

    private Failures() {}

    static ProblemDocument explain(Throwable failure) {
        List<Throwable> chain = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST_CAUSE)
                .toList();
        return chain.stream()
                .flatMap(cause -> refusal(cause).stream())
                .findFirst()
                .or(() -> Refusals.faultIn(failure).map(Failures::answerTo))
                .or(() -> outage(chain).map(detail -> ProblemDocument.of(503, detail + " Send the request again.")))
                .orElseGet(() -> defect(failure));
    }

    /** For a status that the framework chose. */
    static ProblemDocument explain(int status) {
        return switch (status) {
            case 400 -> ProblemDocument.ofFaults(400, List.of(new FieldError("request", "is not well-formed HTTP")));
            case 401 -> ProblemDocument.of(401, "This route needs the header \"Authorization: Bearer TOKEN\".");
            case 403 -> ProblemDocument.of(403, "Your role does not allow this. GET /api/v1/me shows your roles.");
            case 404 -> ProblemDocument.of(404, "There is no such route. GET /api/v1/openapi.yaml lists them.");
            case 405 -> ProblemDocument.of(405, "This route does not take that method.");
            default -> ProblemDocument.of(status, "The request was not carried out.");
        };
    }

    private static Optional<ProblemDocument> refusal(Throwable cause) {
        if (cause instanceof Problem problem) {
            String detail = String.valueOf(problem.getMessage());
            return Optional.of(ProblemDocument.of(problem.status(), detail));
        } else if (cause instanceof InvalidInputException invalid) {
            return badInput(invalid.errors().stream());
        } else if (cause instanceof RefusedException refused) {
            return badInput(Stream.of(new FieldError(refused.field(), refused.reason())));
        } else if (cause instanceof UnreadableFileException file) {
            return badInput(file.problems().stream().map(fault -> new FieldError(fault.field(), fault.message())));
        } else if (cause instanceof AuthenticationFailedException) {
            return Optional.of(
                    ProblemDocument.of(401, "The token is unknown, revoked, expired or not meant for Cadangan."));
        } else if (cause instanceof UnauthorizedException) {
            return Optional.of(explain(401));
        } else if (cause instanceof ForbiddenException) {
            return Optional.of(explain(403));
        } else if (cause instanceof WebApplicationException web
                && web.getResponse().getStatus() != 500) {
            return Optional.of(explain(web.getResponse().getStatus()));
        }
        return Optional.empty();
    }

    private static ProblemDocument answerTo(Fault fault) {
        return ProblemDocument.of(fault.kind() == Fault.Kind.RECORD_TOO_LARGE ? 413 : 503, fault.message());
    }

    private static Optional<ProblemDocument> badInput(Stream<FieldError> errors) {
        return Optional.of(ProblemDocument.ofFaults(422, errors.toList()));
    }

    private static Optional<String> outage(List<Throwable> chain) {
        if (has(chain, LogUnavailableException.class) || has(chain, RetriableException.class)) {
            return Optional.of("Kafka is not answering.");
        } else if (has(chain, OIDCException.class)) {
            return Optional.of("The identity provider is not answering.");
        } else if (has(chain, InterruptException.class) || has(chain, RejectedExecutionException.class)) {
            return Optional.of("The service is stopping or overloaded.");
        }
        // A transaction that a statement broke is judged by that statement.
        boolean passing = has(chain, SQLException.class)
                ? chain.stream().anyMatch(cause -> cause instanceof SQLException sql && isPassing(sql))
                : has(chain, RollbackException.class) || has(chain, QuarkusTransactionException.class);
        return passing ? Optional.of("PostgreSQL is not answering.") : Optional.empty();
    }

    /** The pool's own errors, a timeout or a connection that it has closed, have no state. */
    private static boolean isPassing(SQLException failure) {
        String state = failure.getSQLState();
        return state == null || PASSING_SQL_STATES.stream().anyMatch(state::startsWith);
    }

    private static boolean has(List<Throwable> chain, Class<? extends Throwable> kind) {
        return chain.stream().anyMatch(kind::isInstance);
    }

    private static ProblemDocument defect(Throwable failure) {
        UUID reference = UUID.randomUUID();
        LOG.errorf(Redacted.copyOf(failure), "A request failed, with the reference %s", reference);
        return ProblemDocument.of(
                500, "Cadangan has a defect. Its log has the details under the reference " + reference + ".");
    }
}
