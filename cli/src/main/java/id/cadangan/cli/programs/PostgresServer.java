package id.cadangan.cli.programs;

import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.folder.PrivateFiles;
import id.cadangan.cli.terminal.CommandFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Objects;

/** A PostgreSQL server with durable settings, which lets nobody in without a password. */
public record PostgresServer(DataFolder folder, Ports ports, PostgresBuild build) implements Program {
    public static final String NAME = "postgres";
    private static final String SUPERUSER = "postgres";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int port() {
        return ports.postgres();
    }

    @Override
    public ProcessBuilder prepare() throws IOException {
        Path binaries = build.binaries(folder);
        Path server = binaries.resolve("postgres");
        PostgresUser user = PostgresUser.ableToRun(server, folder.root());
        if (!Files.exists(folder.postgres())) {
            initialise(binaries, user);
        }
        StackProcesses processes = new StackProcesses(folder);
        processes.killPostgresWorkers();
        if (processes.find(NAME).isEmpty()) {
            // The id in a lock that a killed server left may since have gone to another process.
            Files.deleteIfExists(folder.postgres().resolve("postmaster.pid"));
        }
        PrivateFiles.write(folder.postgres().resolve("postgresql.conf"), settings());
        user.take(folder.postgres());
        return user.command(server.toString(), "-D", folder.postgres().toString(), processes.postgresTag())
                .directory(folder.root().toFile());
    }

    /** Ready once it takes connections and has the services' database, roles and schemas. */
    @Override
    public boolean isReady() {
        try {
            String password = folder.secrets().databasePassword(SUPERUSER);
            try (Connection server = DriverManager.getConnection(url("postgres"), SUPERUSER, password)) {
                ServiceSchemas.createDatabase(server);
            }
            try (Connection database = DriverManager.getConnection(url(), SUPERUSER, password)) {
                for (Service service : Service.values()) {
                    ServiceSchemas.create(database, service, folder.secrets().databasePassword(service.toString()));
                }
            }
            return true;
        } catch (SQLException e) {
            String state = Objects.requireNonNullElse(e.getSQLState(), "");
            boolean startingOrStopping = state.startsWith("08") || state.startsWith("57");
            if (startingOrStopping) {
                return false;
            }
            throw new CommandFailure("PostgreSQL could not be set up: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The JDBC address of the services' database. */
    public String url() {
        return url(ServiceSchemas.DATABASE);
    }

    private String url(String database) {
        return "jdbc:postgresql://" + Ports.HOST + ":" + port() + "/" + database;
    }

    /** Works in a draft, so that a start that is cut short leaves no half of a database. */
    private void initialise(Path binaries, PostgresUser user) throws IOException {
        Path draft = folder.root().resolve("postgres.draft");
        PrivateFiles.deleteTree(draft);
        PrivateFiles.createFolder(draft);
        Path password = draft.resolve("password");
        PrivateFiles.write(password, folder.secrets().databasePassword(SUPERUSER));
        user.take(draft);
        ProcessBuilder command = user.command(
                binaries.resolve("initdb").toString(),
                "--pgdata=" + draft.resolve("data"),
                "--username=" + SUPERUSER,
                "--pwfile=" + password,
                "--auth=scram-sha-256",
                "--encoding=UTF8");
        command.command().addAll(build.localeOptions());
        Process initdb = command.directory(folder.root().toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(initdb.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (initdb.onExit().join().exitValue() != 0) {
            throw new CommandFailure("PostgreSQL could not be initialised:\n" + output);
        }
        Files.move(draft.resolve("data"), folder.postgres());
        PrivateFiles.deleteTree(draft);
    }

    private String settings() throws IOException {
        Path own = folder.config().resolve("postgresql.conf");
        try (InputStream defaults = Objects.requireNonNull(getClass().getResourceAsStream("postgresql.conf"))) {
            return new String(defaults.readAllBytes(), StandardCharsets.UTF_8) + "\nport = " + port() + "\n"
                    + (Files.exists(own) ? Files.readString(own) : "");
        }
    }
}
