package id.cadangan.service.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Rows in PostgreSQL's binary COPY format. Each value must be written as its column's exact type. */
public final class CopyRows {
    private static final byte[] SIGNATURE = "PGCOPY\n\377\r\n\0".getBytes(StandardCharsets.ISO_8859_1);

    private final short columns;
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 14);
    private boolean empty = true;

    public CopyRows(int columns) {
        this.columns = (short) columns;
        buffer.put(SIGNATURE).putInt(0).putInt(0);
    }

    /** Starts the next row. */
    public CopyRows row() {
        empty = false;
        room(Short.BYTES).putShort(columns);
        return this;
    }

    public CopyRows integer(int value) {
        room(8).putInt(Integer.BYTES).putInt(value);
        return this;
    }

    public CopyRows bool(boolean value) {
        room(5).putInt(1).put((byte) (value ? 1 : 0));
        return this;
    }

    public CopyRows bigint(long value) {
        room(12).putInt(Long.BYTES).putLong(value);
        return this;
    }

    public CopyRows text(@Nullable String value) {
        return bytes(value == null ? null : value.getBytes(StandardCharsets.UTF_8));
    }

    /** A {@code bytea}, or UTF-8 for a {@code text} or {@code json} column. */
    public CopyRows bytes(byte @Nullable [] value) {
        if (value == null) {
            room(4).putInt(-1);
        } else {
            room(4 + value.length).putInt(value.length).put(value);
        }
        return this;
    }

    public boolean isEmpty() {
        return empty;
    }

    ByteBuffer finish() {
        return room(Short.BYTES).putShort((short) -1);
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
        }
        return buffer;
    }
}
