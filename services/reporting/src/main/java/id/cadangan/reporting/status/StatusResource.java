package id.cadangan.reporting.status;

import id.cadangan.contracts.answers.BookUpdate;
import id.cadangan.contracts.answers.PlatformStatus;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.AboutThePlatform;
import io.smallrye.mutiny.Multi;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestStreamElementType;

/** For clients that wait for the platform, or watch it. */
@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
public class StatusResource {
    private final StatusCheck statusCheck;
    private final BookFeed feed;

    StatusResource(StatusCheck statusCheck, BookFeed feed) {
        this.statusCheck = statusCheck;
        this.feed = feed;
    }

    @GET
    @Path("status")
    @AboutThePlatform
    @Produces(MediaType.APPLICATION_JSON)
    public PlatformStatus status() {
        return statusCheck.status();
    }

    @GET
    @Path("stream")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    public Multi<BookUpdate> stream() {
        return feed.updates();
    }
}
