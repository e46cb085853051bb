package id.cadangan.cli.broker;

import id.cadangan.cli.terminal.Waiting;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Properties;

/**
 * One address for clients with and without a login, which a Kafka listener cannot be. It passes each connection on to
 * the listener of the same name, which asks everyone for a login; see {@link Guest}.
 */
public final class Door {
    /** The broker setting that lists the doors, in the form of {@code listeners}. */
    static final String SETTING = "cadangan.doors";

    private static final int BUFFER_BYTES = 128 << 10;
    private static final int BACKLOG = 256;

    private final ServerSocketChannel entrance;
    private final InetSocketAddress listener;

    private Door(ServerSocketChannel entrance, InetSocketAddress listener) {
        this.entrance = entrance;
        this.listener = listener;
    }

    /** Opens the doors of a broker that has started. They last as long as its process. */
    public static void openAll(Properties settings) throws IOException {
        List<Listener> listeners = Listener.parse(settings.getProperty("listeners"));
        for (Listener door : Listener.parse(settings.getProperty(SETTING, ""))) {
            Listener behind = listeners.stream()
                    .filter(listener -> listener.name().equals(door.name()))
                    .findFirst()
                    .orElseThrow();
            inBackground(new Door(listenOn(door), behind.socketAddress())::accept);
        }
    }

    private static ServerSocketChannel listenOn(Listener door) throws IOException {
        try {
            return ServerSocketChannel.open()
                    .setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .bind(door.socketAddress(), BACKLOG);
        } catch (IOException e) {
            throw new IOException("Could not listen on " + door.address() + ": " + e.getMessage(), e);
        }
    }

    private void accept() {
        while (true) {
            try {
                SocketChannel client = entrance.accept();
                inBackground(() -> serve(client));
            } catch (IOException e) {
                // Out of file handles, say, which passes.
                System.err.println("Could not accept a connection: " + e.getMessage());
                Waiting.pause(Duration.ofSeconds(1));
            }
        }
    }

    private void serve(SocketChannel client) {
        try (client;
                SocketChannel broker = SocketChannel.open(listener)) {
            client.setOption(StandardSocketOptions.TCP_NODELAY, true)
                    .setOption(StandardSocketOptions.SO_KEEPALIVE, true);
            broker.setOption(StandardSocketOptions.TCP_NODELAY, true);
            Guest.admit(client, broker);
            inBackground(() -> passRequests(client, broker));
            pass(broker, client);
        } catch (IOException ignored) {
            // One side has gone, and closing tells the other.
        }
    }

    /** The broker is left to finish what a departed client sent, and then closes its side. */
    private static void passRequests(SocketChannel client, SocketChannel broker) {
        try {
            try {
                pass(client, broker);
            } finally {
                broker.shutdownOutput();
            }
        } catch (IOException ignored) {
            // The thread that passes the answers closes both sides.
        }
    }

    private static void pass(SocketChannel from, SocketChannel to) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
        while (from.read(buffer.clear()) >= 0) {
            Guest.write(to, buffer.flip());
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "door");
        thread.setDaemon(true);
        thread.start();
    }
}
