package id.cadangan.service.outbox;

import id.cadangan.contracts.events.Topic;
import id.cadangan.service.log.Outgoing;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jpountz.lz4.LZ4BlockInputStream;
import net.jpountz.lz4.LZ4BlockOutputStream;

/** The stored form of a batch in the outbox: a version byte, then the records, compressed. */
final class OutboxFormat {
    private static final int VERSION = 1;

    private OutboxFormat() {}

    static byte[] encode(List<Outgoing> records) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(VERSION);
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new LZ4BlockOutputStream(bytes)))) {
            out.writeInt(records.size());
            for (Outgoing record : records) {
                out.writeUTF(record.topic().name());
                out.writeInt(record.partition());
                out.writeUTF(record.key());
                out.writeUTF(record.type());
                byte[] value = record.value();
                out.writeInt(value == null ? -1 : value.length);
                if (value != null) {
                    out.write(value);
                }
                out.writeByte(record.headers().size());
                for (Map.Entry<String, String> header : record.headers().entrySet()) {
                    out.writeUTF(header.getKey());
                    out.writeUTF(header.getValue());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static List<Outgoing> decode(byte[] stored) {
        if (stored[0] != VERSION) {
            throw new IllegalStateException(
                    "The outbox holds format " + stored[0] + ", which needs a newer release of Cadangan");
        }
        InputStream compressed = new ByteArrayInputStream(stored, 1, stored.length - 1);
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(LZ4BlockInputStream.newBuilder().build(compressed)))) {
            List<Outgoing> records = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                records.add(read(in));
            }
            return records;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Outgoing read(DataInputStream in) throws IOException {
        Topic topic = Topic.valueOf(in.readUTF());
        int partition = in.readInt();
        String key = in.readUTF();
        String type = in.readUTF();
        int length = in.readInt();
        byte[] value = length < 0 ? null : in.readNBytes(length);
        Map<String, String> headers = new HashMap<>();
        for (int left = in.readUnsignedByte(); left > 0; left--) {
            headers.put(in.readUTF(), in.readUTF());
        }
        return new Outgoing(topic, partition, key, type, value, headers);
    }
}
