package id.cadangan.mortality.tables;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.documents.CommutationAnswer;
import id.cadangan.contracts.documents.FitAnswer;
import id.cadangan.contracts.documents.FitRequest;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.events.ArchiveChanged;
import id.cadangan.contracts.events.AssumptionEvent.TableChanged;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.tables.TableExports;
import id.cadangan.files.tables.TableFiles;
import id.cadangan.files.tables.TableReading;
import id.cadangan.mortality.downloads.Downloads;
import id.cadangan.mortality.store.Assumptions;
import id.cadangan.mortality.store.TableChange;
import id.cadangan.mortality.store.Tables;
import id.cadangan.service.access.Caller;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Query;
import id.cadangan.service.versions.Archiving;
import id.cadangan.service.versions.VersionRepository;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.TabularWriter;
import id.cadangan.valuation.calculation.TableAnalysis;
import id.cadangan.valuation.catalog.DocumentName;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Map;

/** Stores tables, gives them back, and works out what follows from one alone. */
@Path("/api/v1/tables")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class TableResource {
    private static final String DRY_RUN = "dryRun";

    private final Tables tables;
    private final Assumptions assumptions;
    private final Archiving archiving;
    private final Caller caller;

    TableResource(Tables tables, Assumptions assumptions, Archiving archiving, Caller caller) {
        this.tables = tables;
        this.assumptions = assumptions;
        this.archiving = archiving;
        this.caller = caller;
    }

    @GET
    public Page<StoredTable> list(UriInfo request) {
        Query query = Query.of(request, "limit", "after", "archived");
        return tables.newestPage(query, archiving.hiddenFrom(query, ArchiveChanged.Kind.TABLE), this::answer);
    }

    @GET
    @Path("/{name}")
    public Response get(@PathParam("name") String name, UriInfo request) {
        Query query = Query.of(request, "version", "format");
        TableChanged stored = tables.require(name, query.integer("version"));
        FileFormat format = Downloads.format(query);
        return format == null
                ? Response.ok(answer(stored)).build()
                : Downloads.of(
                        name, stored.version(), "", format, out -> TableExports.write(stored.table(), format, out));
    }

    @GET
    @Path("/{name}/versions")
    public Page<StoredTable> versions(@PathParam("name") String name, UriInfo request) {
        return tables.historyPage(name, Query.of(request, "limit", "after"), this::answer);
    }

    @PUT
    @Path("/{name}")
    @RolesAllowed(Roles.ACTUARY)
    public TableReceipt put(@PathParam("name") String name, UriInfo request, byte[] body) {
        VersionRepository.checkName("name", name);
        Map<String, String> options = Query.all(request);
        boolean dryRun =
                Query.of(request, options.keySet().toArray(String[]::new)).flag(DRY_RUN);
        options.remove(DRY_RUN);
        TableReading reading = TableFiles.read(body, options);
        TableChange change = dryRun
                ? assumptions.planTable(name, reading, caller.name())
                : assumptions.putTable(name, reading, caller.name());
        return TableReceipt.of(change, reading, dryRun);
    }

    @GET
    @Path("/{name}/commutation")
    public Response commutation(@PathParam("name") String name, UriInfo request) {
        Query query = Query.of(request, "sex", "interest", "version", "format");
        TableChanged stored = tables.require(name, query.integer("version"));
        Double interest = query.decimal("interest");
        if (interest == null) {
            throw new InvalidInputException("interest", "is required, as a fraction such as 0.0575");
        }
        CommutationAnswer columns = TableAnalysis.commutation(stored.table(), query.choice("sex", Sex.class), interest);
        FileFormat format = Downloads.format(query);
        if (format == null) {
            return Response.ok(columns).build();
        }
        return Downloads.of(name, stored.version(), "-commutation", format, out -> {
            try (TabularWriter writer = format.writer(out)) {
                writer.sheet("Commutation", CommutationAnswer.COLUMNS);
                columns.items().forEach(row -> writer.row(row.cells().toArray()));
            }
        });
    }

    @POST
    @Path("/{name}/fit")
    public FitAnswer fit(@PathParam("name") String name, UriInfo request, byte[] body) {
        TableChanged stored = tables.require(name, Query.of(request, "version").integer("version"));
        return TableAnalysis.fit(stored.table(), Json.read(body, FitRequest.class));
    }

    @POST
    @Path("/{name}/archive")
    @RolesAllowed(Roles.ACTUARY)
    public StoredTable archive(@PathParam("name") String name, UriInfo request) {
        Query.of(request);
        TableChanged newest = tables.require(name, null);
        archiving.archive(DocumentName.table(name), caller.name());
        return answer(newest);
    }

    @POST
    @Path("/{name}/unarchive")
    @RolesAllowed(Roles.ACTUARY)
    public StoredTable unarchive(@PathParam("name") String name, UriInfo request) {
        Query.of(request);
        TableChanged newest = tables.require(name, null);
        archiving.bringBack(DocumentName.table(name), caller.name());
        return answer(newest);
    }

    private StoredTable answer(TableChanged stored) {
        return StoredTable.of(stored, archiving.isArchived(DocumentName.table(stored.name())));
    }
}
