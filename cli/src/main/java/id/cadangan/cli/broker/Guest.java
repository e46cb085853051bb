package id.cadangan.cli.broker;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.apache.kafka.common.message.SaslAuthenticateRequestData;
import org.apache.kafka.common.message.SaslHandshakeRequestData;
import org.apache.kafka.common.protocol.ApiKeys;
import org.apache.kafka.common.protocol.Errors;
import org.apache.kafka.common.requests.AbstractRequest;
import org.apache.kafka.common.requests.AbstractResponse;
import org.apache.kafka.common.requests.RequestHeader;
import org.apache.kafka.common.requests.SaslAuthenticateRequest;
import org.apache.kafka.common.requests.SaslHandshakeRequest;
import org.apache.kafka.common.security.auth.KafkaPrincipal;

/** The opening of a connection, in which a client that does not log in is logged in as the guest. */
final class Guest {
    /** The name that Kafka itself gives a client with no login. */
    static final String USER = KafkaPrincipal.ANONYMOUS.getName();
    /** No secret, since anyone may be the guest. */
    static final String PASSWORD = "guest";

    /** A request begins with its size and its kind. */
    private static final int HEAD_BYTES = Integer.BYTES + Short.BYTES;

    private static final int LARGEST_OPENING = 64 << 10;
    private static final short SASL_VERSION = 1;

    private Guest() {}

    /**
     * Any client may first ask for the broker's versions, again if it asked in a version that the broker lacks. Its
     * next request shows whether it logs in. From then on the bytes need only be passed along.
     */
    static void admit(ByteChannel client, ByteChannel broker) throws IOException {
        ByteBuffer head = read(client, HEAD_BYTES);
        boolean agreed = false;
        while (!agreed && is(ApiKeys.API_VERSIONS, head)) {
            ByteBuffer rest = read(client, head.getInt(0) - Short.BYTES);
            write(broker, head);
            write(broker, rest);
            ByteBuffer answer = readMessage(broker);
            // The error code follows the number of the request.
            agreed = answer.getShort(Integer.BYTES) == Errors.NONE.code();
            writeMessage(client, answer);
            head = read(client, HEAD_BYTES);
        }
        if (!is(ApiKeys.SASL_HANDSHAKE, head)) {
            logIn(broker);
        }
        write(broker, head);
    }

    private static void logIn(ByteChannel broker) throws IOException {
        var mechanism = new SaslHandshakeRequestData().setMechanism(KafkaLogin.MECHANISM);
        ask(broker, new SaslHandshakeRequest(mechanism, SASL_VERSION));
        byte[] login = ("\0" + USER + "\0" + PASSWORD).getBytes(StandardCharsets.UTF_8);
        ask(broker, new SaslAuthenticateRequest(new SaslAuthenticateRequestData().setAuthBytes(login), SASL_VERSION));
    }

    private static void ask(ByteChannel broker, AbstractRequest request) throws IOException {
        RequestHeader header = new RequestHeader(request.apiKey(), request.version(), "guest", 0);
        writeMessage(broker, request.serializeWithHeader(header));
        Set<Errors> errors = AbstractResponse.parseResponse(readMessage(broker), header)
                .errorCounts()
                .keySet();
        if (!errors.equals(Set.of(Errors.NONE))) {
            throw new IOException("The broker refused the guest: " + errors);
        }
    }

    private static boolean is(ApiKeys kind, ByteBuffer head) {
        return head.getShort(Integer.BYTES) == kind.id;
    }

    private static ByteBuffer readMessage(ByteChannel from) throws IOException {
        return read(from, read(from, Integer.BYTES).getInt());
    }

    private static void writeMessage(ByteChannel to, ByteBuffer message) throws IOException {
        write(
                to,
                ByteBuffer.allocate(Integer.BYTES + message.remaining())
                        .putInt(message.remaining())
                        .put(message)
                        .flip());
    }

    private static ByteBuffer read(ByteChannel from, int bytes) throws IOException {
        if (bytes < 0 || bytes > LARGEST_OPENING) {
            throw new IOException("Not Kafka's protocol");
        }
        ByteBuffer buffer = ByteBuffer.allocate(bytes);
        while (buffer.hasRemaining()) {
            if (from.read(buffer) < 0) {
                throw new EOFException();
            }
        }
        return buffer.flip();
    }

    static void write(ByteChannel to, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            to.write(bytes);
        }
    }
}
