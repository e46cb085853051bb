package id.cadangan.cli.broker;

import id.cadangan.cli.terminal.CommandFailure;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An entry of a broker setting such as {@code listeners}. An empty host stands for every address. */
record Listener(String name, String host, int port) {
    private static final Pattern FORM = Pattern.compile("([^:]+)://(.*):(\\d{1,5})");
    private static final int LAST_PORT = 65_535;

    static List<Listener> parse(String setting) {
        return Stream.of(setting.split(","))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .map(Listener::parseOne)
                .toList();
    }

    static String join(List<Listener> listeners) {
        return listeners.stream()
                .map(listener -> listener.name + "://" + listener.address())
                .collect(Collectors.joining(","));
    }

    String address() {
        return host + ":" + port;
    }

    InetSocketAddress socketAddress() {
        return host.isEmpty() ? new InetSocketAddress(port) : new InetSocketAddress(host, port);
    }

    /** The name of a broker setting that holds for this listener alone. */
    String own(String setting) {
        return "listener.name." + name.toLowerCase(Locale.ROOT) + "." + setting;
    }

    private static Listener parseOne(String entry) {
        Matcher parts = FORM.matcher(entry);
        if (!parts.matches() || Integer.parseInt(parts.group(3)) > LAST_PORT) {
            throw new CommandFailure(
                    "The listener '" + entry + "' in config/kafka.properties is not NAME://HOST:PORT.");
        }
        return new Listener(parts.group(1).toUpperCase(Locale.ROOT), parts.group(2), Integer.parseInt(parts.group(3)));
    }
}
