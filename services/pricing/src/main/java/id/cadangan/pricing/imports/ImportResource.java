package id.cadangan.pricing.imports;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.documents.ReversalRequest;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.pricing.previews.Previews;
import id.cadangan.service.access.Caller;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Problem;
import id.cadangan.service.http.ProblemDocument;
import id.cadangan.service.http.Query;
import id.cadangan.tabular.FileFormat;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** Policy files in, and what became of their rows. */
@Path("/api/v1/imports")
@RolesAllowed({Roles.PRODUCER, Roles.VIEWER})
public class ImportResource {
    private final Importer importer;
    private final Imports imports;
    private final RejectedRows rejectedRows;
    private final Reversals reversals;
    private final Caller caller;

    ImportResource(Importer importer, Imports imports, RejectedRows rejectedRows, Reversals reversals, Caller caller) {
        this.importer = importer;
        this.imports = imports;
        this.rejectedRows = rejectedRows;
        this.reversals = reversals;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Roles.PRODUCER)
    public Response post(UriInfo uri, InputStream body) throws IOException {
        ImportRequest request = ImportRequest.of(uri);
        if (request.dryRun()) {
            return Response.ok(importer.dryRun(body, request), MediaType.APPLICATION_JSON)
                    .build();
        }
        try {
            ImportAnswer started = importer.start(body, request, caller.name());
            return Response.accepted(started)
                    .type(MediaType.APPLICATION_JSON)
                    .header("Location", "/api/v1/imports/" + started.id())
                    .build();
        } catch (ConfirmationNeededException e) {
            String detail = String.valueOf(e.getMessage());
            ProblemDocument conflict = ProblemDocument.of(409, detail);
            return Response.status(409)
                    .type("application/problem+json")
                    .entity(Json.write(new ProblemDocument(
                            conflict.type(),
                            conflict.title(),
                            409,
                            detail,
                            List.of(new FieldError("confirm", detail)))))
                    .build();
        }
    }

    @POST
    @Path("{id}/reverse")
    @RolesAllowed(Roles.PRODUCER)
    public Response reverse(@PathParam("id") String id, UriInfo uri, byte[] body) {
        Query query = Query.of(uri, "dryRun", Previews.DATE);
        PolicyImport job = visible(id);
        if (query.flag("dryRun")) {
            return Response.ok(reversals.preview(job, query.date(Previews.DATE)), MediaType.APPLICATION_JSON)
                    .build();
        }
        if (body.length == 0) {
            throw new InvalidInputException("reason", "is required");
        }
        String reason = Json.read(body, ReversalRequest.class).reason();
        return Response.accepted(
                        reversals.request(job.id, caller.name(), reason).answer(null))
                .type(MediaType.APPLICATION_JSON)
                .header("Location", "/api/v1/imports/" + job.id)
                .build();
    }

    @GET
    public Page<ImportAnswer> list(UriInfo uri) {
        Query query = Query.of(uri, "limit", "after");
        long after = Objects.requireNonNullElse(query.number("after"), Long.MAX_VALUE);
        List<PolicyImport> found =
                imports.before(after, caller.has(Roles.VIEWER) ? null : caller.name(), query.limit() + 1);
        Page<PolicyImport> page = Page.of(found, query.limit(), each -> String.valueOf(each.number));
        return new Page<>(page.items().stream().map(each -> each.answer(null)).toList(), page.next());
    }

    @GET
    @Path("{id}")
    public ImportAnswer get(@PathParam("id") String id, UriInfo uri) {
        Query.of(uri);
        return visible(id).answer(errorsOf(rejectedRows.after(id, RowAction.NO_ROW, ImportPlanner.SHOWN)));
    }

    /** {@code limit} counts rows, up to a thousand, each of which may have several errors. */
    @GET
    @Path("{id}/errors")
    public Page<ImportError> errors(@PathParam("id") String id, UriInfo uri) {
        Query query = Query.of(uri, "limit", "after");
        long after = Objects.requireNonNullElse(query.number("after"), RowAction.NO_ROW);
        int limit = Math.min(query.limit(), Batches.SIZE);
        Page<RejectedRow> page = Page.of(
                rejectedRows.after(visible(id).id, after, limit + 1), limit, row -> String.valueOf(row.position()));
        return new Page<>(errorsOf(page.items()), page.next());
    }

    @GET
    @Path("{id}/rejected")
    public Response rejected(@PathParam("id") String id, UriInfo uri) {
        FileFormat format =
                Objects.requireNonNullElse(Query.of(uri, "format").choice("format", FileFormat.class), FileFormat.CSV);
        String known = visible(id).id;
        StreamingOutput rows = out -> RejectedList.write(
                action -> rejectedRows.forEachPage(known, page -> page.forEach(action)), format.writer(out));
        return Response.ok(rows, format.mediaType())
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"rejected-" + known + "." + format.extension() + "\"")
                .build();
    }

    private static List<ImportError> errorsOf(List<RejectedRow> rows) {
        return rows.stream().flatMap(RejectedRow::answers).toList();
    }

    private PolicyImport visible(String id) {
        return imports.withId(id)
                .filter(found -> caller.has(Roles.VIEWER) || found.author.equals(caller.name()))
                .orElseThrow(() -> Problem.notFound("There is no such import."));
    }
}
