package id.cadangan.service.http;

import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.Topic;
import id.cadangan.service.access.Roles;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Service;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.container.ResourceInfo;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Between the check of a caller's role and the resource: turns away what cannot be served now, and bounds the body. */
public class Admission {
    private final BodyMemory memory = new BodyMemory(Runtime.getRuntime().maxMemory(), Duration.ofSeconds(20));
    private final Service service;
    private final Topics topics;

    Admission(Service service, Topics topics) {
        this.service = service;
        this.topics = topics;
    }

    @ServerRequestFilter
    public void admit(ResteasyReactiveContainerRequestContext request, RoutingContext context, ResourceInfo resource) {
        List<String> roles = rolesOf(resource);
        boolean aboutThePlatform = resource.getResourceMethod().isAnnotationPresent(AboutThePlatform.class);
        if (!roles.isEmpty() && !aboutThePlatform && !service.isPrepared()) {
            throw Problem.unavailable(
                    service.obstacle().map(Fault::message).orElse("The service is starting. Send the request again."));
        }
        HttpMethod method = context.request().method();
        if (roles.isEmpty() || method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD)) {
            return;
        }
        // A write. Asking finds out in 3 s that Kafka is away, where a producer would keep trying for 15.
        if (roles.contains(Roles.PRODUCER)) {
            topics.endOffsets(Topic.POLICY_EVENTS);
        } else if (!roles.contains(Roles.VIEWER)) {
            // These are few and may be large, so they are held to the topics' limits as those are now.
            topics.survey();
        }
        long length = BodyLimit.declaredLength(context.request());
        var body = new LimitedBody(request.getEntityStream(), length, BodyLimit.of(context), memory);
        var exchange = (ResteasyReactiveRequestContext) request.getServerRequestContext();
        exchange.registerCompletionCallback(failure -> {
            forgetBody(exchange);
            body.release();
        });
        request.setEntityStream(body);
    }

    /** An open connection keeps its last request, and each would otherwise keep a whole body in the heap. */
    private static void forgetBody(ResteasyReactiveRequestContext exchange) {
        exchange.setRequestEntity(null);
        Arrays.fill(exchange.getParameters(), null);
    }

    private static List<String> rolesOf(ResourceInfo resource) {
        return Optional.ofNullable(resource.getResourceMethod().getAnnotation(RolesAllowed.class))
                .or(() -> Optional.ofNullable(resource.getResourceClass().getAnnotation(RolesAllowed.class)))
                .map(allowed -> List.of(allowed.value()))
                .orElse(List.of());
    }
}
