package id.cadangan.valuation.book;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link TagWriter} wrote. The caller asks for the tags that it knows, in rising order, and gets null for a
 * field that is absent. A field that is left at the end of a group is therefore one that a later release added.
 */
final class TagReader {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private final byte[] bytes;
    private int position = 1;

    /** Starts after the version. */
    TagReader(byte[] bytes) {
        this.bytes = bytes;
    }

    static IllegalStateException fromNewerRelease(String how) {
        return new IllegalStateException("A policy is stored " + how + ", which needs a newer release of Cadangan");
    }

    @Nullable
    Integer whole(int tag) {
        return takes(tag) ? Integer.valueOf(number()) : null;
    }

    @Nullable
    LocalDate date(int tag) {
        if (!takes(tag)) {
            return null;
        }
        int packed = (int) INTS.get(bytes, position);
        position += Integer.BYTES;
        return LocalDate.of(packed >> 9, packed >> 5 & 15, packed & 31);
    }

    @Nullable
    BigDecimal decimal(int tag) {
        if (!takes(tag)) {
            return null;
        }
        int scale = number();
        int length = number();
        position += length;
        if (length > Long.BYTES || position < Long.BYTES) {
            return new BigDecimal(new BigInteger(bytes, position - length, length), scale);
        }
        // One read of the eight bytes that end with the digits, since a loop over amounts of varied length is slow.
        int spareBits = Byte.SIZE * (Long.BYTES - length);
        return BigDecimal.valueOf((long) LONGS.get(bytes, position - Long.BYTES) << spareBits >> spareBits, scale);
    }

    @Nullable
    Double real(int tag) {
        if (!takes(tag)) {
            return null;
        }
        position += Long.BYTES;
        return Double.longBitsToDouble((long) LONGS.get(bytes, position - Long.BYTES));
    }

    @Nullable
    String text(int tag) {
        if (!takes(tag)) {
            return null;
        }
        int length = number();
        position += length;
        return new String(bytes, position - length, length, StandardCharsets.UTF_8);
    }

    <T> @Nullable T choice(int tag, List<T> choices) {
        if (!takes(tag)) {
            return null;
        }
        int place = number();
        if (place >= choices.size()) {
            throw fromNewerRelease("with choice " + place + " under tag " + tag);
        }
        return choices.get(place);
    }

    /** Whether a group with that tag begins here. If so, the caller reads its fields and then ends it. */
    boolean beginsGroup(int tag) {
        return takes(tag);
    }

    void endGroup() {
        requireGroup(TagWriter.END_OF_GROUP);
    }

    void requireGroup(int tag) {
        if (!takes(tag)) {
            throw fromNewerRelease("with tag " + bytes[position]);
        }
    }

    private boolean takes(int tag) {
        if (bytes[position] != tag) {
            return false;
        }
        position++;
        return true;
    }

    private int number() {
        byte first = bytes[position++];
        return first >= 0 ? first : longNumber(first);
    }

    private int longNumber(byte first) {
        int value = first & 0x7F;
        byte next = first;
        for (int shift = 7; next < 0; shift += 7) {
            next = bytes[position++];
            value |= (next & 0x7F) << shift;
        }
        return value;
    }
}
