package id.cadangan.valuation.book;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link TagWriter} wrote. The caller asks for the tags that it knows, in rising order, and gets null for a
 * field that is absent. A field that is left at the end of a group is therefore one that a later release added.
 */
final class TagReader {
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
        return takes(tag) ? Integer.valueOf((int) number()) : null;
    }

    @Nullable
    LocalDate date(int tag) {
        if (!takes(tag)) {
            return null;
        }
        long packed = number();
        return LocalDate.of((int) (packed >> 9), (int) packed >> 5 & 15, (int) packed & 31);
    }

    @Nullable
    BigDecimal decimal(int tag) {
        if (!takes(tag)) {
            return null;
        }
        long head = number();
        int scale = (int) (head >> 1);
        return (head & 1) == 0 ? BigDecimal.valueOf(number(), scale) : new BigDecimal(longDigits(), scale);
    }

    @Nullable
    String text(int tag) {
        if (!takes(tag)) {
            return null;
        }
        int length = (int) number();
        position += length;
        return new String(bytes, position - length, length, StandardCharsets.UTF_8);
    }

    <T> @Nullable T choice(int tag, List<T> choices) {
        if (!takes(tag)) {
            return null;
        }
        int place = (int) number();
        if (place >= choices.size()) {
            throw fromNewerRelease("with choice " + place + " under tag " + tag);
        }
        return choices.get(place);
    }

    <T> List<T> groups(int tag, Function<TagReader, T> fields) {
        if (!takes(tag)) {
            return List.of();
        }
        T first = fields.apply(this);
        endGroup();
        // Most policies have one life, and a run reads millions of them.
        return bytes[position] == tag ? withFurtherGroups(first, tag, fields) : List.of(first);
    }

    void endGroup() {
        if (!takes(TagWriter.END_OF_GROUP)) {
            throw fromNewerRelease("with tag " + bytes[position]);
        }
    }

    private <T> List<T> withFurtherGroups(T first, int tag, Function<TagReader, T> fields) {
        List<T> values = new ArrayList<>();
        values.add(first);
        while (takes(tag)) {
            values.add(fields.apply(this));
            endGroup();
        }
        return values;
    }

    private BigInteger longDigits() {
        int length = (int) number();
        position += length;
        return new BigInteger(bytes, position - length, length);
    }

    private boolean takes(int tag) {
        if (bytes[position] != tag) {
            return false;
        }
        position++;
        return true;
    }

    private long number() {
        byte first = bytes[position++];
        return first >= 0 ? first : longNumber(first);
    }

    private long longNumber(byte first) {
        long value = first & 0x7F;
        int at = position;
        byte next;
        int shift = 0;
        do {
            next = bytes[at++];
            shift += 7;
            value |= (long) (next & 0x7F) << shift;
        } while (next < 0);
        position = at;
        return value;
    }
}
