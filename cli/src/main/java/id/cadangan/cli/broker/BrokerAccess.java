package id.cadangan.cli.broker;

import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.folder.PrivateFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rewrites a broker's settings so that every plaintext listener asks for a login, the controller's and the user's own
 * included. A listener that the user has secured in another way is left as it is.
 */
public final class BrokerAccess {
    private static final String PROTOCOLS = "listener.security.protocol.map";
    private static final String LOOPBACK = "127.0.0.1";

    private final Properties settings;
    private final DataFolder folder;
    private final boolean loginRequired;
    private final Map<String, String> protocols = new LinkedHashMap<>();
    private final List<Listener> listeners = new ArrayList<>();
    private final List<Listener> advertised;
    private final List<Listener> doors = new ArrayList<>();
    private final Set<String> forClients = new HashSet<>();

    private BrokerAccess(Properties settings, DataFolder folder, boolean loginRequired) {
        this.settings = settings;
        this.folder = folder;
        this.loginRequired = loginRequired;
        this.advertised = new ArrayList<>(Listener.parse(settings.getProperty("advertised.listeners")));
        for (String entry : names(PROTOCOLS)) {
            String[] nameAndProtocol = entry.split("\\s*:\\s*", 2);
            protocols.put(nameAndProtocol[0], nameAndProtocol[nameAndProtocol.length - 1]);
        }
    }

    /**
     * Changes {@code settings} in place, and writes the client properties files that go with them.
     *
     * @param loginRequired whether a client with no login is refused, rather than let in as a guest
     */
    public static void restrict(Properties settings, DataFolder folder, boolean loginRequired) throws IOException {
        BrokerAccess access = new BrokerAccess(settings, folder, loginRequired);
        access.guardListeners();
        String address = access.addressForLogins();
        access.storeListeners();
        access.authorize();
        access.writeClientFile(KafkaLogin.ADMIN, address);
        access.writeClientFile(KafkaLogin.CLIENT, address);
    }

    private void guardListeners() throws IOException {
        for (Listener listener : Listener.parse(settings.getProperty("listeners"))) {
            if (!"PLAINTEXT".equals(protocols.get(listener.name()))) {
                listeners.add(listener);
            } else if (names("controller.listener.names").contains(listener.name())) {
                add(listener, List.of(KafkaLogin.ADMIN), false);
                settings.setProperty("sasl.mechanism.controller.protocol", KafkaLogin.MECHANISM);
            } else if (loginRequired) {
                addForClients(listener, false);
            } else {
                doors.add(listener);
                addForClients(new Listener(listener.name(), LOOPBACK, freePort()), true);
            }
        }
    }

    /** Where the user has secured every listener, the launcher's logins get one of their own. */
    private String addressForLogins() throws IOException {
        for (Listener listener : advertised) {
            if (forClients.contains(listener.name())) {
                return listener.address();
            }
        }
        Listener extra = new Listener("LAUNCHER", LOOPBACK, freePort());
        addForClients(extra, false);
        advertised.add(extra);
        return extra.address();
    }

    private void addForClients(Listener listener, boolean guests) throws IOException {
        add(listener, List.of(KafkaLogin.values()), guests);
        forClients.add(listener.name());
        if (names("inter.broker.listener.name").contains(listener.name())) {
            settings.setProperty("sasl.mechanism.inter.broker.protocol", KafkaLogin.MECHANISM);
        }
    }

    private void add(Listener listener, List<KafkaLogin> logins, boolean guests) throws IOException {
        StringBuilder users = new StringBuilder(guests ? user(Guest.USER, Guest.PASSWORD) : "");
        for (KafkaLogin login : logins) {
            users.append(user(login.user(), login.password(folder)));
        }
        listeners.add(listener);
        protocols.put(listener.name(), KafkaLogin.PROTOCOL);
        settings.setProperty(listener.own("sasl.enabled.mechanisms"), KafkaLogin.MECHANISM);
        settings.setProperty(listener.own("plain.sasl.jaas.config"), KafkaLogin.ADMIN.jaas(folder, users.toString()));
    }

    private void storeListeners() {
        settings.setProperty("listeners", Listener.join(listeners));
        settings.setProperty("advertised.listeners", Listener.join(advertised));
        settings.setProperty(Door.SETTING, Listener.join(doors));
        settings.setProperty(
                PROTOCOLS,
                protocols.entrySet().stream()
                        .map(entry -> entry.getKey() + ":" + entry.getValue())
                        .collect(Collectors.joining(",")));
    }

    /** An authorizer that the user has named keeps its place, and must let the broker and the services work. */
    private void authorize() {
        String superUsers = KafkaLogin.ADMIN.principal();
        if (settings.getProperty("authorizer.class.name", "").isBlank()) {
            settings.setProperty("authorizer.class.name", StackAuthorizer.class.getName());
            settings.setProperty(StackAuthorizer.LOGIN_REQUIRED, String.valueOf(loginRequired));
        } else {
            superUsers += ";" + KafkaLogin.SERVICES.principal();
        }
        settings.merge("super.users", superUsers, (own, ours) -> own + ";" + ours);
    }

    private void writeClientFile(KafkaLogin login, String address) throws IOException {
        // Without the escapes of Properties.store, so that a shell or another language's client can read it too.
        StringBuilder text = new StringBuilder("bootstrap.servers=" + address + "\n");
        new TreeMap<>(login.clientSettings(folder)).forEach((name, value) -> text.append(name + "=" + value + "\n"));
        PrivateFiles.write(login.clientFile(folder), text.toString());
    }

    private List<String> names(String setting) {
        return Stream.of(settings.getProperty(setting, "").split(","))
                .map(name -> name.strip().toUpperCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Should another program take it before the broker does, the broker ends, and its next start gets a new one. */
    private int freePort() throws IOException {
        while (true) {
            try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                if (listeners.stream().noneMatch(listener -> listener.port() == socket.getLocalPort())) {
                    return socket.getLocalPort();
                }
            }
        }
    }

    private static String user(String name, String password) {
        return " user_" + name + "=\"" + password + "\"";
    }
}
