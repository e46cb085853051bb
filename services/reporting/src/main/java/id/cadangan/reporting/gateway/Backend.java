package id.cadangan.reporting.gateway;

import io.vertx.core.http.HttpMethod;
import java.util.Locale;
import java.util.Optional;

/** The services behind the public address, and which routes are theirs. */
enum Backend {
    MORTALITY,
    PRICING,
    RESERVING;

    private static final String API = "/api/v1/";

    /** Empty for what reporting answers itself. */
    static Optional<Backend> of(HttpMethod method, String normalizedPath) {
        if (!normalizedPath.startsWith(API)) {
            return Optional.empty();
        }
        return switch (normalizedPath.substring(API.length()).split("/", 2)[0]) {
            case "tables", "lookups", "bases", "volatility", "curves" -> Optional.of(MORTALITY);
            case "products", "quotes", "policy-events", "amendments", "imports" -> Optional.of(PRICING);
            case "calculations" -> Optional.of(RESERVING);
            case "runs", "sensitivities" -> method.equals(HttpMethod.POST) ? Optional.of(RESERVING) : Optional.empty();
            default -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
