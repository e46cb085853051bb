package id.cadangan.valuation.book;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes tagged fields. A field is a tag of one byte and then its value, and an absent field is left out. A group holds
 * fields with tags of its own, in rising order, and ends with a zero byte. A count, a length or a scale takes seven bits to a
 * byte, lowest first, so no text or decimal has a limit on its size.
 */
final class TagWriter {
    static final int END_OF_GROUP = 0;

    private static final int HIGHEST_TAG = Byte.MAX_VALUE;

    private byte[] bytes = new byte[96];
    private int size;
    private int lastTag;

    TagWriter(byte version) {
        put(version);
    }

    void whole(int tag, @Nullable Integer value) {
        declare(tag);
        if (value != null) {
            put(tag);
            number(value);
        }
    }

    /** Four bytes: the year, then four bits for the month and five for the day. */
    void date(int tag, @Nullable LocalDate value) {
        declare(tag);
        if (value != null) {
            put(tag);
            int packed =
                    Math.multiplyExact(value.getYear(), 1 << 9) | value.getMonthValue() << 5 | value.getDayOfMonth();
            for (int shift = 24; shift >= 0; shift -= 8) {
                put(packed >> shift);
            }
        }
    }

    /** The scale, the number of bytes, and the digits in two's complement. */
    void decimal(int tag, @Nullable BigDecimal value) {
        declare(tag);
        if (value != null) {
            put(tag);
            number(value.scale());
            counted(value.unscaledValue().toByteArray());
        }
    }

    /** The eight bytes of a double. */
    void real(int tag, @Nullable Double value) {
        declare(tag);
        if (value != null) {
            put(tag);
            long bits = Double.doubleToLongBits(value);
            for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
                put((int) (bits >> shift));
            }
        }
    }

    void text(int tag, @Nullable String value) {
        declare(tag);
        if (value != null) {
            put(tag);
            counted(value.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** A choice is stored as its place in a list. */
    <T> void choice(int tag, @Nullable T value, List<T> choices) {
        Integer place = value == null ? null : choices.indexOf(value);
        if (place != null && place < 0) {
            throw new IllegalStateException(value + " cannot be stored: add it to the end of its list in PolicyTags");
        }
        whole(tag, place);
    }

    /** One group for each of the values, all under the same tag. */
    <T> void groups(int tag, Collection<T> values, BiConsumer<TagWriter, T> fields) {
        declare(tag);
        for (T value : values) {
            put(tag);
            lastTag = 0;
            fields.accept(this, value);
            put(END_OF_GROUP);
        }
        lastTag = tag;
    }

    /** Ends the outermost group. */
    byte[] finish() {
        put(END_OF_GROUP);
        return Arrays.copyOf(bytes, size);
    }

    /** Checked for an absent field too, so that a tag that is used twice fails on the first policy. */
    private void declare(int tag) {
        if (tag <= lastTag || tag > HIGHEST_TAG) {
            throw new IllegalStateException(
                    "The tags of a group must rise, up to " + HIGHEST_TAG + ", but " + tag + " follows " + lastTag);
        }
        lastTag = tag;
    }

    private void counted(byte[] value) {
        number(value.length);
        makeRoom(value.length);
        System.arraycopy(value, 0, bytes, size, value.length);
        size += value.length;
    }

    private void number(int value) {
        int rest = value;
        while ((rest & ~0x7F) != 0) {
            put(rest | 0x80);
            rest >>>= 7;
        }
        put(rest);
    }

    private void put(int value) {
        makeRoom(1);
        bytes[size++] = (byte) value;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
