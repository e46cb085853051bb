package id.cadangan.cli.folder;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a launcher runs on a data folder, as it last wrote it down for the other commands.
 *
 * @param kafkaAdminConfig the path of a Kafka client's properties with every right, if the launcher runs the broker
 * @param kafkaClientConfig the same for a producer of policy events or a consumer
 * @param ready whether every process has started and answers
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record StackState(
        String url,
        String bootstrapServers,
        @Nullable String kafkaAdminConfig,
        @Nullable String kafkaClientConfig,
        long launcherPid,
        boolean ready,
        List<Member> processes) {
    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /**
     * One running process.
     *
     * @param instance from 1, among the processes of the same name
     */
    public record Member(String name, int instance, long pid, int port, boolean ready, int restarts) {}

    /** The state of the stack on this folder, if its launcher is alive. */
    public static Optional<StackState> of(DataFolder folder) {
        try {
            return FolderLock.launcher(folder).isTaken()
                    ? Optional.of(JSON.readValue(Files.readAllBytes(file(folder)), StackState.class))
                    : Optional.empty();
        } catch (NoSuchFileException notWrittenYet) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void erase(DataFolder folder) throws IOException {
        Files.deleteIfExists(file(folder));
    }

    public void write(DataFolder folder) throws IOException {
        PrivateFiles.write(file(folder), JSON.writeValueAsString(this));
    }

    public List<Member> named(String name) {
        return processes.stream().filter(member -> member.name().equals(name)).toList();
    }

    private static Path file(DataFolder folder) {
        return folder.run().resolve("stack.json");
    }
}
