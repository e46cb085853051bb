package id.cadangan.reporting.book;

import id.cadangan.contracts.answers.PolicyAnswer;
import id.cadangan.contracts.answers.PolicyHistory;
import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.reporting.exports.Download;
import id.cadangan.reporting.exports.PolicyListExport;
import id.cadangan.reporting.exports.ResultExports;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Problem;
import id.cadangan.service.http.Query;
import id.cadangan.tabular.FileFormat;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;

/** The policies of the live book. */
@Path("/api/v1/policies")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
public class PolicyResource {
    private final LiveBook book;
    private final Schedules schedules;
    private final Histories histories;

    PolicyResource(LiveBook book, Schedules schedules, Histories histories) {
        this.book = book;
        this.schedules = schedules;
        this.histories = histories;
    }

    @GET
    public Response list(@Context UriInfo uri) {
        Query query = Query.of(uri, "limit", "after", "product", "status", "q", "attribute", "sort", "format");
        PolicyQuery asked = PolicyQuery.of(query);
        FileFormat format = Download.formatOf(query);
        if (format != null) {
            return PolicyListExport.of(book, asked, query.text("status") != null, format);
        }
        return Response.ok(book.list(asked, query.after(), query.limit())).build();
    }

    @GET
    @Path("{id}")
    public PolicyAnswer get(@PathParam("id") String id) {
        return book.find(possible(id)).answer();
    }

    @GET
    @Path("{id}/schedule")
    public Response schedule(@PathParam("id") String id, @Context UriInfo uri) {
        Query query = Query.of(uri, "step", "method", "explain", "format");
        FileFormat format = Download.formatOf(query);
        CalculationRequest request = schedules.request(
                possible(id),
                query.choice("step", CalculationRequest.Step.class),
                query.choice("method", MethodDocument.Type.class));
        CalculationAnswer schedule = schedules.calculate(request, query.flag("explain"));
        return format == null ? Response.ok(schedule).build() : ResultExports.schedule(request, schedule, format);
    }

    @GET
    @Path("{id}/history")
    public PolicyHistory history(@PathParam("id") String id) {
        return histories.of(possible(id));
    }

    /** PostgreSQL cannot even be asked about a NUL. */
    private static String possible(String id) {
        if (id.indexOf('\0') >= 0) {
            throw Problem.notFound("No policy id holds a NUL character");
        }
        return id;
    }
}
