package id.cadangan.reporting.runs;

import id.cadangan.contracts.answers.Movement;
import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.Projection;
import id.cadangan.contracts.answers.Run;
import id.cadangan.contracts.answers.RunPolicy;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.reporting.exports.Download;
import id.cadangan.reporting.exports.ResultExports;
import id.cadangan.reporting.movements.Movements;
import id.cadangan.reporting.rows.PolicyFilter;
import id.cadangan.reporting.rows.Row;
import id.cadangan.reporting.rows.RunRows;
import id.cadangan.reporting.sums.Projections;
import id.cadangan.reporting.sums.Scope;
import id.cadangan.service.access.Roles;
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
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Runs, and the figures of each. */
@Path("/api/v1/runs")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
public class RunResource {
    private final Runs runs;
    private final RunRows rows;
    private final Projections projections;
    private final Movements movements;

    RunResource(Runs runs, RunRows rows, Projections projections, Movements movements) {
        this.runs = runs;
        this.rows = rows;
        this.projections = projections;
        this.movements = movements;
    }

    @GET
    public Page<Run> list(@Context UriInfo uri) {
        Query query = Query.of(uri, "limit", "after", "live", "status");
        Boolean live = query.text("live") == null ? null : query.flag("live");
        runs.catchUp();
        return runs.list(
                live,
                query.choice("status", RunStatus.class),
                Objects.requireNonNullElse(query.number("after"), Long.MAX_VALUE),
                query.limit());
    }

    @GET
    @Path("{id}")
    public Run get(@PathParam("id") long id) {
        runs.catchUp();
        return runs.get(id);
    }

    @GET
    @Path("{id}/policies")
    public Response policies(@PathParam("id") long id, @Context UriInfo uri) {
        Query query = Query.of(uri, "limit", "after", "product", "status", "q", "format");
        PolicyFilter filter = PolicyFilter.of(query, PolicyFilter.IN_BOOK);
        FileFormat format = Download.formatOf(query);
        if (format != null) {
            return ResultExports.policies(id, rows.after(runs.completed(id), filter, query.after()), format);
        }
        List<Row> found = rows.first(query.limit() + 1, runs.completed(id), filter, query.after());
        return Response.ok(Page.of(found.stream().map(Row::answer).toList(), query.limit(), RunPolicy::policyId))
                .build();
    }

    @GET
    @Path("{id}/projection")
    public Response projection(@PathParam("id") long id, @Context UriInfo uri) {
        Query query = Query.of(uri, "currency", "product", "format");
        FileFormat format = Download.formatOf(query);
        Projection projection =
                projections.of(runs.completed(id), Scope.AT_CUT, query.text("currency"), query.text("product"));
        return format == null ? Response.ok(projection).build() : ResultExports.projection(projection, format);
    }

    @GET
    @Path("{id}/movement")
    public Response movement(@PathParam("id") long id, @Context UriInfo uri) {
        Query query = Query.of(uri, "from", "currency", "format");
        FileFormat format = Download.formatOf(query);
        Run to = runs.get(id);
        Run from = movements.opening(to, query.number("from"));
        Optional<Movement.Pending> pending = movements.pending(from, to);
        if (pending.isPresent()) {
            return Response.accepted(pending.get()).header("Retry-After", 1).build();
        }
        Movement movement = movements.between(from, to, query.text("currency"));
        return format == null ? Response.ok(movement).build() : ResultExports.movement(movement, format);
    }
}
