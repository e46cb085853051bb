package id.cadangan.mortality.lookups;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.events.ArchiveChanged;
import id.cadangan.contracts.events.AssumptionEvent.LookupChanged;
import id.cadangan.files.lookups.LookupExports;
import id.cadangan.files.lookups.LookupFiles;
import id.cadangan.files.lookups.LookupReading;
import id.cadangan.mortality.downloads.Downloads;
import id.cadangan.mortality.store.Assumptions;
import id.cadangan.mortality.store.LookupChange;
import id.cadangan.mortality.store.Lookups;
import id.cadangan.service.access.Caller;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Query;
import id.cadangan.service.versions.Archiving;
import id.cadangan.service.versions.VersionRepository;
import id.cadangan.tabular.FileFormat;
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

/** Stores lookups and gives them back. */
@Path("/api/v1/lookups")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class LookupResource {
    private static final String DRY_RUN = "dryRun";

    private final Lookups lookups;
    private final Assumptions assumptions;
    private final Archiving archiving;
    private final Caller caller;

    LookupResource(Lookups lookups, Assumptions assumptions, Archiving archiving, Caller caller) {
        this.lookups = lookups;
        this.assumptions = assumptions;
        this.archiving = archiving;
        this.caller = caller;
    }

    @GET
    public Page<StoredLookup> list(UriInfo request) {
        Query query = Query.of(request, "limit", "after", "archived");
        return lookups.newestPage(query, archiving.hiddenFrom(query, ArchiveChanged.Kind.LOOKUP), this::answer);
    }

    @GET
    @Path("/{name}")
    public Response get(@PathParam("name") String name, UriInfo request) {
        Query query = Query.of(request, "version", "format");
        LookupChanged stored = lookups.require(name, query.integer("version"));
        FileFormat format = Downloads.format(query);
        return format == null
                ? Response.ok(answer(stored)).build()
                : Downloads.of(
                        name, stored.version(), "", format, out -> LookupExports.write(stored.lookup(), format, out));
    }

    @GET
    @Path("/{name}/versions")
    public Page<StoredLookup> versions(@PathParam("name") String name, UriInfo request) {
        return lookups.historyPage(name, Query.of(request, "limit", "after"), this::answer);
    }

    @PUT
    @Path("/{name}")
    @RolesAllowed(Roles.ACTUARY)
    public LookupReceipt put(@PathParam("name") String name, UriInfo request, byte[] body) {
        VersionRepository.checkName("name", name);
        Map<String, String> options = Query.all(request);
        boolean dryRun =
                Query.of(request, options.keySet().toArray(String[]::new)).flag(DRY_RUN);
        options.remove(DRY_RUN);
        LookupReading reading = LookupFiles.read(body, options);
        LookupChange change = dryRun
                ? assumptions.planLookup(name, reading.lookup(), caller.name())
                : assumptions.putLookup(name, reading.lookup(), caller.name());
        return LookupReceipt.of(change, reading, dryRun);
    }

    @POST
    @Path("/{name}/archive")
    @RolesAllowed(Roles.ACTUARY)
    public StoredLookup archive(@PathParam("name") String name, UriInfo request) {
        Query.of(request);
        LookupChanged newest = lookups.require(name, null);
        archiving.archive(DocumentName.lookup(name), caller.name());
        return answer(newest);
    }

    @POST
    @Path("/{name}/unarchive")
    @RolesAllowed(Roles.ACTUARY)
    public StoredLookup unarchive(@PathParam("name") String name, UriInfo request) {
        Query.of(request);
        LookupChanged newest = lookups.require(name, null);
        archiving.bringBack(DocumentName.lookup(name), caller.name());
        return answer(newest);
    }

    private StoredLookup answer(LookupChanged stored) {
        return StoredLookup.of(stored, archiving.isArchived(DocumentName.lookup(stored.name())));
    }
}
