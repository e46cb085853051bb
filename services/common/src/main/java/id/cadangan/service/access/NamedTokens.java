package id.cadangan.service.access;

import id.cadangan.contracts.events.AccessEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.http.Problem;
import id.cadangan.service.log.Follower;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.topics.KafkaClients;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Preparation;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Issues, checks and revokes API tokens. Their one record is the access topic, which every instance follows. */
@Singleton
public class NamedTokens implements Preparation {
    private final TokenRegister register = new TokenRegister();
    private final ExecutorService refresher =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "token-check"));
    private final Publisher publisher;
    private final Follower follower;
    private final Freshness freshness;
    private volatile boolean readWhole;

    NamedTokens(Topics topics, KafkaClients clients, Publisher publisher) {
        this.publisher = publisher;
        this.follower = new Follower(Topic.ACCESS, topics, clients, register::apply, register::forget);
        this.freshness = new Freshness(this::catchUp, refresher);
    }

    @Override
    public void prepare() {
        catchUp();
    }

    /** Makes a token that does not expire. */
    public NamedToken issue(String name, String role, String author) {
        return issue(name, role, author, null);
    }

    /** Makes a token. The answer is the only place where its secret is ever shown. */
    public NamedToken issue(String name, String role, String author, @Nullable Instant expiresAt) {
        catchUp();
        // An expired token gives up its name.
        register.hashInUse(name)
                .filter(hash -> inUse(hash).isEmpty())
                .ifPresent(hash -> publish(name, new AccessEvent.TokenRevoked(name, hash, author, now())));
        Secret secret = Secret.random(expiresAt != null);
        if (register.hashInUse(name).isEmpty()) {
            publish(name, new AccessEvent.TokenIssued(name, role, secret.hash(), author, now(), expiresAt));
        }
        return register.find(secret.hash())
                .orElseThrow(() -> Problem.conflict(
                        "A token named \"" + name + "\" is in use. Revoke it, or choose another name."))
                .showing(secret);
    }

    public NamedToken revoke(String name, String author) {
        catchUp();
        String hash = register.hashInUse(name).orElseThrow(() -> Problem.notFound("No token of that name is in use."));
        publish(name, new AccessEvent.TokenRevoked(name, hash, author, now()));
        return register.find(hash).orElseThrow();
    }

    /** Oldest first, the revoked and expired ones included. */
    public List<NamedToken> all() {
        catchUp();
        return register.all();
    }

    /**
     * The token with this hash if it is in use, after reading the topic to its end, so that a change counts everywhere
     * once it has been answered. While Kafka is away, what was last read counts.
     */
    CompletableFuture<Optional<NamedToken>> check(String hash) {
        CompletableFuture<Boolean> refreshed = freshness.refresh();
        if (freshness.isFailing() && isKnown(hash)) {
            return CompletableFuture.completedFuture(inUse(hash));
        }
        return refreshed.thenApply(fresh -> {
            if (!fresh && !isKnown(hash)) {
                throw Problem.unavailable(
                        "The token cannot be checked, since Kafka is not answering. Send the request again.");
            }
            return inUse(hash);
        });
    }

    /** As far as this instance has read. */
    Optional<NamedToken> inUse(String hash) {
        return register.find(hash).filter(token -> token.inUseAt(Instant.now()));
    }

    /** Part of the topic is no ground for trust: the revocation may be in the rest. */
    private boolean isKnown(String hash) {
        return readWhole && register.find(hash).isPresent();
    }

    private void publish(String name, AccessEvent event) {
        publisher.publish(List.of(Outgoing.of(Topic.ACCESS, name, event)));
        catchUp();
    }

    private void catchUp() {
        follower.catchUp();
        readWhole = true;
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    @PreDestroy
    void close() {
        refresher.shutdownNow();
        follower.close();
    }
}
