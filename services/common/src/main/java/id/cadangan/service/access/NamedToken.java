package id.cadangan.service.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An API token as the admin sees it.
 *
 * @param author who made it
 * @param token the secret itself, only in the answer that makes it
 * @param expiresAt the moment from which it opens nothing
 */
public record NamedToken(
        String name,
        String role,
        String author,
        Instant issuedAt,
        @Nullable Instant revokedAt,
        @Nullable String revokedBy,
        @Nullable String token,
        @Nullable Instant expiresAt) {

    /** A token that does not expire. */
    public NamedToken(
            String name,
            String role,
            String author,
            Instant issuedAt,
            @Nullable Instant revokedAt,
            @Nullable String revokedBy,
            @Nullable String token) {
        this(name, role, author, issuedAt, revokedAt, revokedBy, token, null);
    }

    boolean inUseAt(Instant moment) {
        return revokedAt == null && (expiresAt == null || moment.isBefore(expiresAt));
    }

    NamedToken revoked(Instant when, String by) {
        return new NamedToken(name, role, author, issuedAt, when, by, null, expiresAt);
    }

    NamedToken showing(Secret secret) {
        return new NamedToken(name, role, author, issuedAt, revokedAt, revokedBy, secret.text(), expiresAt);
    }

    @Override
    public String toString() {
        return name + " (" + role + ")";
    }
}
