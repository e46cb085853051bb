package id.cadangan.tests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** A small OpenID Connect provider on the loopback address, whose one user is the actuary "sari". */
public final class LocalIssuer implements AutoCloseable {
    public static final String AUDIENCE = "cadangan-api";
    public static final String CLIENT_ID = "cadangan-dashboard";
    public static final Duration USUAL_LIFETIME = Duration.ofHours(1);

    // The names of the two links on the sign-in page.
    public static final String ALLOW = "Continue as sari";
    public static final String REFUSE = "Decline";

    private static final String KEY_ID = "key-1";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final KeyPair key = newKey();
    private final Map<String, String> challengesByCode = new ConcurrentHashMap<>();
    private final Set<String> refreshTokens = ConcurrentHashMap.newKeySet();
    private final AtomicInteger endedSessions = new AtomicInteger();
    private final HttpServer server;
    private volatile Duration lifetime = USUAL_LIFETIME;

    public LocalIssuer() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext(
                "/.well-known/openid-configuration",
                call -> answer(
                        call,
                        200,
                        Map.of(
                                "issuer",
                                url(),
                                "jwks_uri",
                                url() + "/keys",
                                "authorization_endpoint",
                                url() + "/authorize",
                                "token_endpoint",
                                url() + "/token",
                                "end_session_endpoint",
                                url() + "/end-session")));
        server.createContext("/keys", call -> answer(call, 200, Map.of("keys", List.of(publicKey()))));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::redeem);
        server.createContext("/end-session", this::endSession);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** The lines of {@code services.env} that make a stack trust this issuer. */
    public String settings() {
        return "CADANGAN_OIDC_ISSUER=%s\nCADANGAN_OIDC_AUDIENCE=%s\nCADANGAN_OIDC_CLIENT_ID=%s\n"
                .formatted(url(), AUDIENCE, CLIENT_ID);
    }

    /** An access token that is good for an hour, but for the claims given here. */
    public String token(Map<String, ?> otherClaims) {
        return sign(otherClaims, key);
    }

    /** A token that names this issuer's key, and is signed with another. */
    public String wronglySignedToken() {
        return sign(Map.of(), newKey());
    }

    /** A token whose algorithm is {@code none}. */
    public String unsignedToken() {
        return encode("{\"alg\":\"none\"}".getBytes(UTF_8)) + "."
                + token(Map.of()).split("\\.")[1] + ".";
    }

    /** Sets how long the access tokens of later sign-ins and renewals are good for. */
    public void issueTokensFor(Duration lifetime) {
        this.lifetime = lifetime;
    }

    /** Voids every code and refresh token given out so far, as when the user's session at the provider runs out. */
    public void forgetGrants() {
        challengesByCode.clear();
        refreshTokens.clear();
    }

    /** How often a user has signed out here. */
    public int endedSessions() {
        return endedSessions.get();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    /** The provider's own page, on which the user signs in or declines. */
    private void authorize(HttpExchange call) throws IOException {
        Map<String, String> request = parameters(call.getRequestURI().getRawQuery());
        if (!CLIENT_ID.equals(request.get("client_id"))
                || !AUDIENCE.equals(request.get("audience"))
                || !"S256".equals(request.get("code_challenge_method"))) {
            answer(call, 400, Map.of("error", "invalid_request"));
            return;
        }
        String code = UUID.randomUUID().toString();
        challengesByCode.put(code, request.get("code_challenge"));
        String back = request.get("redirect_uri") + "?state=" + URLEncoder.encode(request.get("state"), UTF_8);
        String page = """
                <!doctype html><link rel="icon" href="data:,">
                <a href="%1$s&amp;code=%2$s">%3$s</a>
                <a href="%1$s&amp;error=access_denied&amp;error_description=The+user+declined">%4$s</a>
                """.formatted(back, code, ALLOW, REFUSE);
        send(call, 200, "text/html", page.getBytes(UTF_8));
    }

    /** A code and a refresh token are each good for one use. */
    private void redeem(HttpExchange call) throws IOException {
        Map<String, String> request =
                parameters(new String(call.getRequestBody().readAllBytes(), UTF_8));
        boolean granted = "refresh_token".equals(request.get("grant_type"))
                ? refreshTokens.remove(request.getOrDefault("refresh_token", ""))
                : sha256(request.getOrDefault("code_verifier", ""))
                        .equals(challengesByCode.remove(request.getOrDefault("code", "")));
        if (!granted) {
            answer(call, 400, Map.of("error", "invalid_grant"));
            return;
        }
        String refreshToken = UUID.randomUUID().toString();
        refreshTokens.add(refreshToken);
        long expiry = Instant.now().plus(lifetime).getEpochSecond();
        answer(
                call,
                200,
                Map.of(
                        "access_token", token(Map.of("exp", expiry, "jti", UUID.randomUUID())),
                        "id_token", token(Map.of("aud", CLIENT_ID)),
                        "refresh_token", refreshToken,
                        "token_type", "Bearer",
                        "expires_in", lifetime.toSeconds()));
    }

    private void endSession(HttpExchange call) throws IOException {
        Map<String, String> request = parameters(call.getRequestURI().getRawQuery());
        if (!CLIENT_ID.equals(request.get("client_id")) || !request.containsKey("id_token_hint")) {
            answer(call, 400, Map.of("error", "invalid_request"));
            return;
        }
        endedSessions.incrementAndGet();
        call.getResponseHeaders().set("Location", request.get("post_logout_redirect_uri"));
        answer(call, 302, Map.of());
    }

    private Map<String, String> publicKey() {
        byte[] modulus = ((RSAPublicKey) key.getPublic()).getModulus().toByteArray();
        String withoutSignByte = encode(Arrays.copyOfRange(modulus, 1, modulus.length));
        return Map.of("kty", "RSA", "use", "sig", "alg", "RS256", "kid", KEY_ID, "e", "AQAB", "n", withoutSignByte);
    }

    private String sign(Map<String, ?> otherClaims, KeyPair signer) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                url(),
                "aud",
                AUDIENCE,
                "sub",
                "user-1",
                "preferred_username",
                "sari",
                "roles",
                List.of("actuary"),
                "iat",
                now - 600,
                "exp",
                now + 3600));
        claims.putAll(otherClaims);
        try {
            String signed = encode(JSON.writeValueAsBytes(Map.of("alg", "RS256", "typ", "JWT", "kid", KEY_ID))) + "."
                    + encode(JSON.writeValueAsBytes(claims));
            Signature signature = Signature.getInstance("SHA256withRSA");
            signature.initSign(signer.getPrivate());
            signature.update(signed.getBytes(UTF_8));
            return signed + "." + encode(signature.sign());
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void answer(HttpExchange call, int status, Object document) throws IOException {
        send(call, status, "application/json", JSON.writeValueAsBytes(document));
    }

    private static void send(HttpExchange call, int status, String contentType, byte[] body) throws IOException {
        try (call) {
            call.getResponseHeaders().set("Content-Type", contentType);
            call.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
            call.sendResponseHeaders(status, body.length);
            call.getResponseBody().write(body);
        }
    }

    private static Map<String, String> parameters(String encoded) {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : encoded.split("&")) {
            String[] parts = pair.split("=", 2);
            parameters.put(parts[0], parts.length > 1 ? URLDecoder.decode(parts[1], UTF_8) : "");
        }
        return parameters;
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static String sha256(String text) {
        try {
            return encode(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static KeyPair newKey() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
