package id.cadangan.reporting.rejections;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.Rejection;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Query;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;

/** The policy events that were not taken. */
@Path("/api/v1/rejections")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
public class RejectionResource {
    private final Rejections rejections;

    RejectionResource(Rejections rejections) {
        this.rejections = rejections;
    }

    @GET
    public Page<Rejection> list(@Context UriInfo uri) {
        Query query = Query.of(uri, "limit", "after", "policyId", "code", "waiting");
        Boolean waiting = query.text("waiting") == null ? null : query.flag("waiting");
        return rejections.list(query.text("policyId"), query.text("code"), waiting, query.after(), query.limit());
    }
}
