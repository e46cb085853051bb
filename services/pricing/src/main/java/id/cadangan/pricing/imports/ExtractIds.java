package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The ids of a file, at eight bytes each. Two ids with one digest, at odds of one in a million for five million rows,
 * can only spare a policy from termination.
 */
final class ExtractIds {
    static final int MOST = 10_000_000;

    private final MessageDigest sha;
    private final long[] digests;
    private final Map<String, Long> termsOfRepeated = new HashMap<>();
    private int count;

    /** @param ids passes the id of every row to its argument */
    ExtractIds(long rows, Consumer<Consumer<String>> ids) {
        if (rows > MOST) {
            throw new InvalidInputException(
                    "file", "has " + rows + " rows; the limit for a snapshot or corrections is " + MOST);
        }
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
        digests = new long[(int) rows];
        ids.accept(id -> digests[count++] = digest(id));
        Arrays.sort(digests, 0, count);
    }

    /** How a row stands to the earlier rows with its id. */
    enum Repeat {
        FIRST,
        SAME,
        CONFLICTING
    }

    boolean contains(String policyId) {
        return Arrays.binarySearch(digests, 0, count, digest(policyId)) >= 0;
    }

    /** To be asked once for each row, in order. */
    Repeat meet(PolicyDocument policy) {
        long id = digest(policy.policyId());
        int at = Arrays.binarySearch(digests, 0, count, id);
        if (!(at > 0 && digests[at - 1] == id) && !(at >= 0 && at + 1 < count && digests[at + 1] == id)) {
            return Repeat.FIRST;
        }
        long terms = digest(Json.writeString(policy));
        Long earlier = termsOfRepeated.putIfAbsent(policy.policyId(), terms);
        return earlier == null ? Repeat.FIRST : earlier == terms ? Repeat.SAME : Repeat.CONFLICTING;
    }

    private long digest(String text) {
        return ByteBuffer.wrap(sha.digest(text.getBytes(StandardCharsets.UTF_8)))
                .getLong();
    }
}
