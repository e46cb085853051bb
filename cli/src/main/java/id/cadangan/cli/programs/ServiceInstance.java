package id.cadangan.cli.programs;

import id.cadangan.cli.broker.KafkaLogin;
import id.cadangan.cli.folder.DataFolder;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One process of one service. */
public record ServiceInstance(StackPlan plan, Service service, int instance) implements Program {
    private static final int PROBE_MILLIS = 3000;
    private static final int NO_ANSWER = 0;

    /** Where the environment of a service's process is written down, by {@link Program#label()}. */
    public static Path environmentFile(DataFolder folder, String label) {
        return folder.run().resolve(label + ".env");
    }

    @Override
    public String name() {
        return service.toString();
    }

    @Override
    public int port() {
        return plan.ports().of(service, instance);
    }

    @Override
    public ProcessBuilder prepare() throws IOException {
        Map<String, String> environment = writeEnvironment();
        DataFolder folder = plan.folder();
        List<String> command = Jvm.command(service.heapMegabytes(), service != Service.MORTALITY);
        command.add(new StackProcesses(folder).jvmTag(name()));
        command.addAll(Jvm.options(environment.getOrDefault("JAVA_OPTS", "")));
        command.add("-jar");
        command.add(plan.installation().serviceJar(service, folder, label()).toString());
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.run().toFile());
        // What the user's shell knows about some other Kafka must not reach the services.
        builder.environment().keySet().removeIf(name -> name.startsWith("KAFKA_"));
        builder.environment().put("MALLOC_ARENA_MAX", "2");
        builder.environment().putAll(environment);
        return builder;
    }

    @Override
    public boolean isReady() {
        return health("ready") == HttpURLConnection.HTTP_OK;
    }

    @Override
    public boolean isBroken() {
        return health("live") == HttpURLConnection.HTTP_UNAVAILABLE;
    }

    /** Works out the environment, with the user's own variables last, and writes it down for other programs. */
    public Map<String, String> writeEnvironment() throws IOException {
        DataFolder folder = plan.folder();
        Map<String, String> variables = new HashMap<>(Map.of(
                "CADANGAN_HTTP_HOST", Ports.HOST,
                "CADANGAN_HTTP_PORT", String.valueOf(port()),
                "KAFKA_BOOTSTRAP_SERVERS", plan.ports().bootstrapServers(),
                "CADANGAN_DB_URL", plan.postgres().url(),
                "CADANGAN_DB_USER", name(),
                "CADANGAN_DB_PASSWORD", folder.secrets().databasePassword(name()),
                "CADANGAN_TOKEN", plan.token(),
                "CADANGAN_PARTITIONS", String.valueOf(plan.partitions())));
        if (service == Service.REPORTING) {
            for (Service behind : List.of(Service.MORTALITY, Service.PRICING, Service.RESERVING)) {
                variables.put("CADANGAN_" + behind.name() + "_URL", urlsOf(behind));
            }
        }
        variables.putAll(EnvironmentFile.read(folder.config().resolve("services.env")));
        variables.putAll(EnvironmentFile.read(folder.config().resolve(name() + ".env")));
        // A user who names a protocol has a login of their own for it.
        if (plan.runsKafka() && !variables.containsKey("KAFKA_SECURITY_PROTOCOL")) {
            KafkaLogin.SERVICES
                    .clientSettings(folder)
                    .forEach((setting, value) -> variables.putIfAbsent(
                            "KAFKA_" + setting.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        }
        EnvironmentFile.write(environmentFile(folder, label()), variables);
        return variables;
    }

    private String urlsOf(Service other) {
        return plan.instancesOf(other).stream()
                .map(each -> Ports.urlOf(each.port()))
                .collect(Collectors.joining(","));
    }

    private int health(String kind) {
        try {
            URI address = URI.create(Ports.urlOf(port()) + "/q/health/" + kind);
            HttpURLConnection probe = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
            probe.setConnectTimeout(PROBE_MILLIS);
            probe.setReadTimeout(PROBE_MILLIS);
            try {
                return probe.getResponseCode();
            } finally {
                probe.disconnect();
            }
        } catch (IOException e) {
            return NO_ANSWER;
        }
    }
}
