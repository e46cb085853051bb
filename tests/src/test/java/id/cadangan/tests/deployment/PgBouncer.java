package id.cadangan.tests.deployment;

import static org.awaitility.Awaitility.await;

import id.cadangan.cli.programs.Ports;
import id.cadangan.cli.programs.Service;
import id.cadangan.tests.harness.Api;
import id.cadangan.tests.harness.Command;
import id.cadangan.tests.harness.FreePorts;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** PgBouncer with its default settings, in front of a stack's PostgreSQL. It has a database for each pool mode. */
final class PgBouncer implements AutoCloseable {
    private final int port = FreePorts.next().http();
    private final Process process;

    PgBouncer(Stack stack, Path folder) throws IOException {
        stack.folder().prepare();
        StringBuilder users = new StringBuilder();
        for (Service service : Service.values()) {
            String password = stack.folder().secrets().databasePassword(service.toString());
            users.append("\"%s\" \"%s\"\n".formatted(service, password));
        }
        Path usersFile = Files.writeString(folder.resolve("users.txt"), users);
        Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                session = host=%1$s port=%2$d dbname=cadangan
                transaction = host=%1$s port=%2$d dbname=cadangan pool_mode=transaction
                statement = host=%1$s port=%2$d dbname=cadangan pool_mode=statement
                [pgbouncer]
                listen_addr = %1$s
                listen_port = %3$d
                unix_socket_dir =
                auth_file = %4$s
                """.formatted(
                        Ports.HOST, stack.ports().postgres(), port, usersFile));
        Command command = Command.of(Debian.pgBouncer());
        if (System.getProperty("user.name").equals("root")) {
            command.and("--user=nobody");
        }
        Path log = folder.resolve("pgbouncer.log");
        process = command.and(settings).start(log);
        await().atMost(Api.PATIENCE)
                .until(() -> !process.isAlive() || Files.readString(log).contains("process up"));
        if (!process.isAlive()) {
            throw new AssertionError(Files.readString(log));
        }
    }

    /** The JDBC address of the services' database in this pool mode. */
    String url(String mode) {
        return "jdbc:postgresql://" + Ports.HOST + ":" + port + "/" + mode;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
