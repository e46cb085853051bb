package id.cadangan.tests.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.cli.programs.Ports;
import id.cadangan.cli.programs.Service;
import id.cadangan.tests.harness.Checkout;
import id.cadangan.tests.harness.Command;
import id.cadangan.tests.harness.Needs;
import id.cadangan.tests.harness.Stack;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@code deploy/database.sql} as the admin of a managed service runs it; {@code DeploymentIT} has a superuser. */
class DatabaseScriptIT {
    private static final String POSTGRES_ONLY = "--without=kafka,mortality,pricing,reserving,reporting";
    private static final String PASSWORD = "it's a $ecret";

    @Test
    void onPostgres15() throws IOException {
        check(POSTGRES_ONLY, "--postgres=" + Debian.postgres());
    }

    @Test
    void underTheRulesForRolesFromPostgres16On() throws IOException {
        check(POSTGRES_ONLY);
    }

    private static void check(String... options) throws IOException {
        try (Stack stack = Stack.create(options).up()) {
            psql(stack, "postgres", "postgres")
                    .with(Map.of("PGPASSWORD", stack.folder().secrets().databasePassword("postgres")))
                    .and("-c", "DROP DATABASE cadangan", "-c", "DROP ROLE mortality, pricing, reserving, reporting")
                    .and("-c", "CREATE ROLE admin LOGIN CREATEROLE CREATEDB PASSWORD $p$" + PASSWORD + "$p$")
                    .run()
                    .expect(0);

            assertThat(script(stack).run().expect(3).err()).contains("Set MORTALITY_DB_PASSWORD");
            script(stack).with(passwords("to be changed")).run().expect(0);
            script(stack).with(passwords(PASSWORD)).run().expect(0);

            for (Service service : Service.values()) {
                String rebuild = "CREATE TABLE %1$s.own (); DROP SCHEMA %1$s CASCADE; CREATE SCHEMA %1$s";
                psql(stack, service.toString(), "cadangan")
                        .and("-c", rebuild.formatted(service))
                        .run()
                        .expect(0);
            }
            Command intruder = psql(stack, "pricing", "cadangan").and("-c", "CREATE TABLE reporting.other ()");
            assertThat(intruder.run().expect(1).err()).contains("permission denied for schema reporting");
        }
    }

    private static Map<String, String> passwords(String password) {
        Map<String, String> variables = new HashMap<>();
        for (Service service : Service.values()) {
            variables.put(service.name() + "_DB_PASSWORD", password);
        }
        return variables;
    }

    private static Command script(Stack stack) {
        return psql(stack, "admin", "postgres").and("--file", Checkout.file("deploy/database.sql"));
    }

    private static Command psql(Stack stack, String user, String database) {
        return Command.of(
                        Needs.program("psql"),
                        "-X",
                        "-h",
                        Ports.HOST,
                        "-p",
                        stack.ports().postgres())
                .and("-U", user, "-d", database, "--set=ON_ERROR_STOP=on")
                .with(Map.of("PGPASSWORD", PASSWORD));
    }
}
