package id.cadangan.cli.programs;

import id.cadangan.cli.folder.DataFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a local stack is made of.
 *
 * @param instances how many there are of each service that scales out
 * @param partitions of the topics, should they not exist yet
 * @param without the names of the processes that the user runs
 * @param secure whether Kafka refuses a client with no login
 */
public record StackPlan(
        Installation installation,
        DataFolder folder,
        Ports ports,
        String token,
        int instances,
        int partitions,
        Set<String> without,
        boolean secure,
        PostgresBuild postgresBuild) {

    /** Kafka, PostgreSQL, then the services. */
    public List<Program> programs() {
        List<Program> programs = new ArrayList<>();
        programs.add(new KafkaBroker(installation, folder, ports, secure));
        programs.add(postgres());
        for (Service service : Service.values()) {
            programs.addAll(instancesOf(service));
        }
        return programs;
    }

    /** Whether the broker is the launcher's, and so knows the launcher's logins. */
    public boolean runsKafka() {
        return !without.contains(KafkaBroker.NAME);
    }

    PostgresServer postgres() {
        return new PostgresServer(folder, ports, postgresBuild);
    }

    List<ServiceInstance> instancesOf(Service service) {
        return IntStream.rangeClosed(1, service.scalesOut() ? instances : 1)
                .mapToObj(instance -> new ServiceInstance(this, service, instance))
                .toList();
    }

    /** Leaves the token out. */
    @Override
    public String toString() {
        return "stack on " + folder.root() + " at " + ports.url();
    }
}
