package id.cadangan.contracts.events;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The platform's services, as the topics know them. {@link Topic} says which of them read each topic. */
public enum PlatformService {
    MORTALITY,
    PRICING,
    RESERVING,
    REPORTING;

    /** The service of that name, if it is one of the platform's. */
    public static Optional<PlatformService> named(String serviceName) {
        return Stream.of(values())
                .filter(service -> service.serviceName().equals(serviceName))
                .findFirst();
    }

    /** The name in its consumer groups, its reports and {@code /status}. */
    public String serviceName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The topics that it reads in consumer groups. */
    public List<Topic> subscriptions() {
        return Stream.of(Topic.values())
                .filter(topic -> topic.subscribers().contains(this))
                .toList();
    }
}
