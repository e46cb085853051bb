package id.cadangan.reporting.gateway;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.Validated;
import id.cadangan.service.access.BearerTokens;
import id.cadangan.service.access.Caller;
import id.cadangan.service.access.NamedToken;
import id.cadangan.service.access.NamedTokens;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Query;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** The admin's routes for named API tokens. */
@Path("/api/v1/tokens")
@RolesAllowed(Roles.ADMIN)
public class TokenResource {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._@-]{0,63}");
    private static final Instant LAST_EXPIRY =
            Limits.LAST_DATE.plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC);

    private final NamedTokens tokens;
    private final Caller caller;

    TokenResource(NamedTokens tokens, Caller caller) {
        this.tokens = tokens;
        this.caller = caller;
    }

    /**
     * The token to make. Its name is recorded as the author of all that it changes.
     *
     * @param expiresAt as text, so that a bare number is not taken for a moment
     */
    public record TokenRequest(
            String name, String role, @Nullable String expiresAt) implements Validated {
        /** For a token that does not expire. */
        public TokenRequest(String name, String role) {
            this(name, role, null);
        }

        @Override
        public void check(Checks checks) {
            if (name == null || !NAME.matcher(name).matches()) {
                checks.fail("name", "must be 1 to 64 letters, digits or . _ @ -, beginning with a letter or digit");
            } else if (name.equalsIgnoreCase(BearerTokens.ADMIN_NAME)) {
                checks.fail("name", "is that of the admin token");
            }
            if (role == null || !Roles.ALL.contains(role)) {
                checks.fail("role", "must be one of " + String.join(", ", Roles.ALL));
            }
            try {
                Instant expiry = expiry();
                if (expiry != null && !expiry.isAfter(Instant.now())) {
                    checks.fail("expiresAt", "must be in the future");
                } else if (expiry != null && expiry.isAfter(LAST_EXPIRY)) {
                    checks.fail("expiresAt", "must not be after " + Limits.LAST_DATE);
                }
            } catch (DateTimeParseException e) {
                checks.fail("expiresAt", "must be a date and time with its offset, such as 2030-01-31T17:00:00+07:00");
            }
        }

        private @Nullable Instant expiry() {
            return expiresAt == null ? null : OffsetDateTime.parse(expiresAt).toInstant();
        }
    }

    @POST
    @ResponseStatus(201)
    public NamedToken create(byte[] body, @Context UriInfo uri) {
        Query.of(uri);
        TokenRequest request = Json.read(body, TokenRequest.class);
        return tokens.issue(request.name(), request.role(), caller.name(), request.expiry());
    }

    @GET
    public Page<NamedToken> list(@Context UriInfo uri) {
        Query query = Query.of(uri, "limit", "after");
        List<NamedToken> all = tokens.all();
        // The list only grows at its end, so a position is a cursor.
        int from = Objects.requireNonNullElse(query.integer("after"), 0);
        if (from < 0 || from > all.size()) {
            throw new InvalidInputException("after", "is not a cursor of this list");
        }
        int to = Math.min(all.size(), from + query.limit());
        return new Page<>(all.subList(from, to), to < all.size() ? String.valueOf(to) : null);
    }

    @DELETE
    @Path("/{name}")
    public NamedToken revoke(@PathParam("name") String name, @Context UriInfo uri) {
        Query.of(uri);
        return tokens.revoke(name, caller.name());
    }
}
