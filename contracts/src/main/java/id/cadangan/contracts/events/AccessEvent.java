package id.cadangan.contracts.events;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The named API tokens, which every service follows. */
public sealed interface AccessEvent extends PlatformEvent {

    /**
     * A token was made.
     *
     * @param hash the SHA-256 of the token, in hexadecimal; the token itself is kept nowhere
     * @param expiresAt the moment from which it opens nothing; absent if it does not expire
     */
    @JsonTypeName("token-issued")
    record TokenIssued(
            String name,
            String role,
            String hash,
            String author,
            Instant issuedAt,
            @Nullable Instant expiresAt) implements AccessEvent {
        /** A token that does not expire. */
        public TokenIssued(String name, String role, String hash, String author, Instant issuedAt) {
            this(name, role, hash, author, issuedAt, null);
        }
    }

    /** A token no longer opens anything. */
    @JsonTypeName("token-revoked")
    record TokenRevoked(String name, String hash, String author, Instant revokedAt) implements AccessEvent {}
}
