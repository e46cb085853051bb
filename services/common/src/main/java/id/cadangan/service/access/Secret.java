package id.cadangan.service.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** The text of a token. It never prints itself, so that it cannot reach a log by accident. */
record Secret(String text) {
    private static final String PREFIX = "cdg_";
    /** Release 0.1.0 knows no expiry. It takes nothing with this mark for a named token, so it refuses these. */
    private static final String EXPIRING = "x";

    private static final int RANDOM_BYTES = 32;
    private static final Pattern NAMED = Pattern.compile(PREFIX + EXPIRING + "?[0-9a-f]{" + 2 * RANDOM_BYTES + "}");
    private static final SecureRandom RANDOM = new SecureRandom();

    static Secret random(boolean expiring) {
        byte[] bytes = new byte[RANDOM_BYTES];
        RANDOM.nextBytes(bytes);
        return new Secret(PREFIX + (expiring ? EXPIRING : "") + HexFormat.of().formatHex(bytes));
    }

    /** Whether {@link #random} could have made it. */
    boolean looksNamed() {
        return NAMED.matcher(text).matches();
    }

    /** SHA-256. A token has 256 random bits, so a salt or a slow hash would add nothing. */
    String hash() {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public String toString() {
        return "a secret";
    }
}
