package id.cadangan.service.access;

import id.cadangan.service.http.Problem;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Recognises the admin token and the named tokens, and leaves a JSON Web Token to OIDC. */
@Singleton
@Startup(1)
public class BearerTokens implements HttpAuthenticationMechanism {
    /** The author of what is done with the admin token. */
    public static final String ADMIN_NAME = "admin";

    private static final Logger LOG = Logger.getLogger(BearerTokens.class);
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+) *");
    private static final Pattern JSON_WEB_TOKEN = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]+");
    private static final int BEFORE_OIDC = 2 * DEFAULT_PRIORITY;
    private static final int SHORTEST_SAFE_TOKEN = 16;

    private final Optional<String> adminHash;
    private final boolean oidc;
    private final NamedTokens named;
    private final WrongTokens wrong = new WrongTokens(System::nanoTime);

    BearerTokens(
            @ConfigProperty(name = "cadangan.token") Optional<String> adminToken,
            OidcSettings settings,
            NamedTokens named) {
        this.oidc = settings.issuer().isPresent();
        this.adminHash = adminHash(adminToken, oidc);
        this.named = named;
    }

    static Optional<String> adminHash(Optional<String> configured, boolean oidc) {
        Optional<String> token = configured.map(String::strip).filter(text -> !text.isEmpty());
        if (token.isEmpty() && !oidc) {
            throw new ConfigurationException("Set CADANGAN_TOKEN, or CADANGAN_OIDC_ISSUER: there is no default token.");
        } else if (token.isPresent() && !token.get().matches("[!-~]+")) {
            throw new ConfigurationException("CADANGAN_TOKEN may have only visible ASCII characters, and no spaces.");
        } else if (token.isPresent() && token.get().length() < SHORTEST_SAFE_TOKEN) {
            LOG.warnf("CADANGAN_TOKEN has fewer than %d characters and could be guessed", SHORTEST_SAFE_TOKEN);
        }
        return token.map(text -> new Secret(text).hash());
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        String header = request.request().getHeader("Authorization");
        if (header == null) {
            return Uni.createFrom().nullItem();
        }
        Matcher bearer = BEARER.matcher(header);
        if (!bearer.matches()) {
            return refuse(request);
        }
        Secret secret = new Secret(bearer.group(1));
        // Hashes are compared, so the time that a comparison takes tells nothing about a token.
        String hash = secret.hash();
        if (adminHash.filter(hash::equals).isPresent()) {
            return Uni.createFrom().item(identity(ADMIN_NAME, Roles.ADMIN, () -> true));
        } else if (secret.looksNamed()) {
            Context requestThread = request.vertx().getOrCreateContext();
            return Uni.createFrom()
                    .completionStage(named.check(hash))
                    .emitOn(step -> requestThread.runOnContext(ignored -> step.run()))
                    .flatMap(found ->
                            found.isEmpty() ? refuse(request) : Uni.createFrom().item(identity(found.get(), hash)));
        } else if (oidc && JSON_WEB_TOKEN.matcher(secret.text()).matches()) {
            return Uni.createFrom().nullItem();
        }
        return refuse(request);
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public int getPriority() {
        return BEFORE_OIDC;
    }

    /** Waits on a timer, so that a wrong token holds no thread. */
    private Uni<SecurityIdentity> refuse(RoutingContext request) {
        Duration wait = wrong.nextWait().orElse(null);
        if (wait == null) {
            return Uni.createFrom()
                    .failure(
                            Problem.tooManyRequests("The token is not valid, and too many wrong ones are being sent."));
        } else if (wait.toMillis() == 0) {
            return Uni.createFrom().failure(new AuthenticationFailedException());
        }
        return Uni.createFrom()
                .emitter(answer -> request.vertx()
                        .setTimer(wait.toMillis(), timer -> answer.fail(new AuthenticationFailedException())));
    }

    private SecurityIdentity identity(NamedToken token, String hash) {
        return identity(token.name(), token.role(), () -> named.inUse(hash).isPresent());
    }

    private static SecurityIdentity identity(String name, String role, BooleanSupplier stillValid) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(name))
                .addRoles(Roles.impliedBy(role))
                .addAttribute(OpenStreams.STILL_VALID, stillValid)
                .build();
    }
}
