package id.cadangan.reporting.gateway;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Serves to anyone the OpenAPI and AsyncAPI documents, and beside them the schemas that they refer to. */
@Singleton
class ApiDocuments {
    private static final List<String> NAMES = List.of(
            "openapi.yaml", "asyncapi.yaml", "documents.schema.json", "answers.schema.json", "events.schema.json");

    void install(@Observes Router router) {
        for (String name : NAMES) {
            String type = name.endsWith(".json") ? "application/schema+json" : "application/yaml";
            router.route("/api/v1/" + name)
                    .method(HttpMethod.GET)
                    .method(HttpMethod.HEAD)
                    .blockingHandler(context ->
                            context.response().putHeader("Content-Type", type).end(read(name)));
        }
        router.route("/q/openapi").order(0).handler(context -> context.redirect("/api/v1/openapi.yaml"));
    }

    private static Buffer read(String name) {
        try (InputStream document = ApiDocuments.class.getResourceAsStream("/cadangan/contracts/" + name)) {
            if (document == null) {
                throw new IllegalStateException(name + " is missing from the build");
            }
            return Buffer.buffer(document.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
