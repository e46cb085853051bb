package id.cadangan.cli.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import id.cadangan.cli.client.ApiClient;
import id.cadangan.cli.folder.DataFolder;
import id.cadangan.cli.terminal.CommandFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** What a running stack says is wrong with it, which its processes being ready does not show. */
final class StackProblems {
    private static final long PATIENCE_SECONDS = 5;

    private StackProblems() {}

    /** Prints nothing if there is none, or if the stack cannot be asked in time. */
    static void print(String url, DataFolder folder, PrintWriter out) {
        JsonNode status = CompletableFuture.supplyAsync(() -> ask(url, folder))
                .completeOnTimeout(MissingNode.getInstance(), PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        for (JsonNode problem : status.path("problems")) {
            out.println();
            out.println("Problem: " + problem.asText());
        }
    }

    private static JsonNode ask(String url, DataFolder folder) {
        try {
            return new ApiClient(url, Files.readString(folder.tokenFile()).strip()).get("/status");
        } catch (IOException | CommandFailure notAnswering) {
            return MissingNode.getInstance();
        }
    }
}
