package id.cadangan.mortality.bases;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.events.ArchiveChanged;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.json.Json;
import id.cadangan.mortality.store.Assumptions;
import id.cadangan.mortality.store.Bases;
import id.cadangan.mortality.store.BasisChange;
import id.cadangan.service.access.Caller;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Query;
import id.cadangan.service.versions.Archiving;
import id.cadangan.service.versions.VersionRepository;
import id.cadangan.valuation.catalog.DocumentName;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;

/** Stores bases and gives them back. */
@Path("/api/v1/bases")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class BasisResource {
    private final Bases bases;
    private final Assumptions assumptions;
    private final Archiving archiving;
    private final Caller caller;

    BasisResource(Bases bases, Assumptions assumptions, Archiving archiving, Caller caller) {
        this.bases = bases;
        this.assumptions = assumptions;
        this.archiving = archiving;
        this.caller = caller;
    }

    @GET
    public Page<StoredBasis> list(UriInfo request) {
        Query query = Query.of(request, "limit", "after", "archived");
        return bases.newestPage(query, archiving.hiddenFrom(query, ArchiveChanged.Kind.BASIS), this::answer);
    }

    @GET
    @Path("/{name}")
    public StoredBasis get(@PathParam("name") String name, UriInfo request) {
        return answer(bases.require(name, Query.of(request, "version").integer("version")));
    }

    @GET
    @Path("/{name}/versions")
    public Page<StoredBasis> versions(@PathParam("name") String name, UriInfo request) {
        return bases.historyPage(name, Query.of(request, "limit", "after"), this::answer);
    }

    @PUT
    @Path("/{name}")
    @RolesAllowed(Roles.ACTUARY)
    public BasisReceipt put(@PathParam("name") String name, UriInfo request, byte[] body) {
        Query query = Query.of(request, "dryRun", "keepLater");
        boolean dryRun = query.flag("dryRun");
        boolean keepLater = query.flag("keepLater");
        VersionRepository.checkName("name", name);
        BasisDocument basis = Json.read(body, BasisDocument.class);
        BasisChange change = dryRun
                ? assumptions.rehearseBasis(name, basis, keepLater, caller.name())
                : assumptions.putBasis(name, basis, keepLater, caller.name());
        return BasisReceipt.of(change, dryRun);
    }

    @POST
    @Path("/{name}/archive")
    @RolesAllowed(Roles.ACTUARY)
    public StoredBasis archive(@PathParam("name") String name, UriInfo request) {
        Query.of(request);
        BasisChanged newest = bases.require(name, null);
        archiving.archive(DocumentName.basis(name), caller.name());
        return answer(newest);
    }

    @POST
    @Path("/{name}/unarchive")
    @RolesAllowed(Roles.ACTUARY)
    public StoredBasis unarchive(@PathParam("name") String name, UriInfo request) {
        Query.of(request);
        BasisChanged newest = bases.require(name, null);
        archiving.bringBack(DocumentName.basis(name), caller.name());
        return answer(newest);
    }

    private StoredBasis answer(BasisChanged stored) {
        return StoredBasis.of(stored, archiving.isArchived(DocumentName.basis(stored.name())));
    }
}
