package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.LifeDied;
import id.cadangan.contracts.documents.PolicyEvent.Reinstated;
import id.cadangan.contracts.documents.PolicyEvent.Terminated;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.book.BookedPolicyFormat;
import id.cadangan.valuation.book.PolicyValuer;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A policy's record as bytes, without its id: the format's version, the revisions, then the changes to the end. It is
 * only a frame: a revision is a booked policy in {@link BookedPolicyFormat}, with product version 0 if it never held.
 *
 * <p>A record that has dates, attempts or corrections is in the second format. It begins with one more part, which
 * holds them and the changes as JSON.
 */
public final class PolicyRecordFormat {
    private static final byte PLAIN = 1;
    private static final byte WITH_CORRECTIONS = 2;
    private static final byte DEATH = 'D';
    private static final byte TERMINATION = 'T';
    private static final byte REINSTATEMENT = 'R';
    private static final int CHANGE_BYTES = 6;

    /** In place of a part's length, when the length needs the four bytes that follow. */
    private static final short LONG_PART = -1;

    private PolicyRecordFormat() {}

    /** Stored bytes rest on these names. */
    record Corrections(
            int sequence,
            int corrected,
            List<Revision.Marks> revisions,
            List<PolicyEvent> changes,
            List<PolicyEvent> retracted) {}

    public static byte[] encode(PolicyRecord record) {
        boolean plain = record.isPlain();
        List<PolicyEvent> changes = plain ? record.changes() : List.of();
        List<byte[]> parts = new ArrayList<>();
        if (!plain) {
            parts.add(Json.write(new Corrections(
                    record.sequence(),
                    record.corrected(),
                    record.revisions().stream().map(Revision::marks).toList(),
                    record.changes(),
                    record.retracted())));
        }
        for (Revision revision : record.revisions()) {
            Revision.Acceptance accepted = Objects.requireNonNullElse(
                    revision.accepted(), new Revision.Acceptance(0, new PolicyValuer.Price(BigDecimal.ZERO, null)));
            parts.add(BookedPolicyFormat.encode(BookedPolicy.builder()
                    .policy(revision.terms())
                    .revision(revision.number())
                    .productVersion(accepted.productVersion())
                    .contractPremium(accepted.price().contractPremium())
                    .build()));
            parts.add(
                    Objects.requireNonNullElse(accepted.price().pricedOn(), "").getBytes(StandardCharsets.UTF_8));
        }
        int size = Byte.BYTES + Short.BYTES + CHANGE_BYTES * changes.size();
        for (byte[] part : parts) {
            size += Short.BYTES + (part.length > Short.MAX_VALUE ? Integer.BYTES : 0) + part.length;
        }
        ByteBuffer out = ByteBuffer.allocate(size)
                .put(plain ? PLAIN : WITH_CORRECTIONS)
                .putShort((short) record.revisions().size());
        parts.forEach(part -> putPart(out, part));
        changes.forEach(change -> putChange(out, change));
        return out.array();
    }

    public static PolicyRecord decode(String policyId, byte[] stored) {
        ByteBuffer in = ByteBuffer.wrap(stored);
        byte format = in.get();
        if (format != PLAIN && format != WITH_CORRECTIONS) {
            throw fromNewerRelease("in format " + format);
        }
        int count = in.getShort();
        Corrections corrections = format == PLAIN ? null : Json.readStored(part(in), Corrections.class);
        List<Revision> revisions = new ArrayList<>(count);
        while (revisions.size() < count) {
            BookedPolicy terms = BookedPolicyFormat.decode(policyId, part(in));
            String pricedOn = new String(part(in), StandardCharsets.UTF_8);
            PolicyValuer.Price price =
                    new PolicyValuer.Price(terms.contractPremium(), pricedOn.isEmpty() ? null : pricedOn);
            revisions.add(new Revision(
                    terms.revision(),
                    terms.policy(),
                    terms.productVersion() == 0 ? null : new Revision.Acceptance(terms.productVersion(), price)));
        }
        if (corrections != null) {
            for (int place = 0; place < count; place++) {
                Revision bare = revisions.get(place);
                revisions.set(
                        place,
                        new Revision(
                                bare.number(),
                                bare.terms(),
                                bare.accepted(),
                                corrections.revisions().get(place)));
            }
            return new PolicyRecord(
                    revisions,
                    corrections.changes(),
                    corrections.retracted(),
                    corrections.sequence(),
                    corrections.corrected());
        }
        List<PolicyEvent> changes = new ArrayList<>();
        while (in.hasRemaining()) {
            changes.add(change(policyId, in));
        }
        return new PolicyRecord(revisions, changes);
    }

    private static void putPart(ByteBuffer out, byte[] part) {
        if (part.length > Short.MAX_VALUE) {
            out.putShort(LONG_PART).putInt(part.length);
        } else {
            out.putShort((short) part.length);
        }
        out.put(part);
    }

    private static byte[] part(ByteBuffer in) {
        short length = in.getShort();
        byte[] part = new byte[length == LONG_PART ? in.getInt() : length];
        in.get(part);
        return part;
    }

    private static ByteBuffer putChange(ByteBuffer out, PolicyEvent change) {
        return switch (EventKind.of(change)) {
            case LIFE_DIED -> {
                LifeDied death = (LifeDied) change;
                yield putChange(out, DEATH, death.date(), death.life());
            }
            case TERMINATED -> {
                Terminated ending = (Terminated) change;
                yield putChange(out, TERMINATION, ending.date(), numberOf(ending.reason()));
            }
            case REINSTATED -> putChange(out, REINSTATEMENT, ((Reinstated) change).date(), 0);
            case ISSUED, AMENDED, RETRACTED, PRODUCT_CORRECTED -> throw EventKind.notAChange(change);
        };
    }

    private static ByteBuffer putChange(ByteBuffer out, byte kind, LocalDate date, int detail) {
        return out.put(kind).putInt((int) date.toEpochDay()).put((byte) detail);
    }

    private static PolicyEvent change(String policyId, ByteBuffer in) {
        byte kind = in.get();
        LocalDate date = LocalDate.ofEpochDay(in.getInt());
        int detail = in.get();
        return switch (kind) {
            case DEATH -> new LifeDied(policyId, detail, date, null);
            case TERMINATION -> new Terminated(policyId, date, reason(detail), null);
            case REINSTATEMENT -> new Reinstated(policyId, date, null);
            default -> throw fromNewerRelease("with a change of kind " + kind);
        };
    }

    /** Stored bytes rest on these numbers, so none of them ever changes. */
    private static int numberOf(Terminated.Reason reason) {
        return switch (reason) {
            case LAPSE -> 0;
            case SURRENDER -> 1;
            case CLAIM -> 2;
            case CANCELLED -> 3;
        };
    }

    private static Terminated.Reason reason(int number) {
        for (Terminated.Reason reason : Terminated.Reason.values()) {
            if (numberOf(reason) == number) {
                return reason;
            }
        }
        throw fromNewerRelease("with termination reason " + number);
    }

    private static IllegalStateException fromNewerRelease(String how) {
        return new IllegalStateException("A policy is stored " + how + ", which needs a newer release of Cadangan");
    }
}
