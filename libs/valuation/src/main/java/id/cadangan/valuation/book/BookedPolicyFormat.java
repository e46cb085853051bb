package id.cadangan.valuation.book;

import id.cadangan.contracts.events.BookedPolicy;

/**
 * A booked policy as bytes, without its id: the one binary form in which every service stores a policy. The first byte
 * is the form's version, and tagged fields follow it.
 *
 * <p>A field that is absent takes no bytes, so a new optional field needs no new version and leaves the bytes of every
 * other policy as they are. One policy can have bytes of either version: compare the policies, never their bytes.
 */
public final class BookedPolicyFormat {
    private static final byte FIXED_PLACES = 1;
    private static final byte TAGGED = 2;

    private BookedPolicyFormat() {}

    public static byte[] encode(BookedPolicy booked) {
        TagWriter out = new TagWriter(TAGGED);
        PolicyTags.write(out, booked);
        return out.finish();
    }

    /**
     * Reads what this release or an earlier one stored.
     *
     * @throws IllegalStateException for a version, a tag or a choice that a later release added. Without that part the
     *     policy would be valued wrongly, and would lose the part when it was stored again
     */
    public static BookedPolicy decode(String policyId, byte[] stored) {
        return switch (stored[0]) {
            case TAGGED -> PolicyTags.read(new TagReader(stored), policyId);
            case FIXED_PLACES -> FirstPolicyFormat.read(policyId, stored);
            default -> throw TagReader.fromNewerRelease("in format " + stored[0]);
        };
    }
}
