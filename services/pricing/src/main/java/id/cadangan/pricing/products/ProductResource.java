package id.cadangan.pricing.products;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.Preview;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.events.ArchiveChanged;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.json.Json;
import id.cadangan.pricing.previews.Previews;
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

/** Stores products and gives them back. */
@Path("/api/v1/products")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class ProductResource {
    private final Products products;
    private final ProductChanges changes;
    private final ProductCorrections corrections;
    private final Archiving archiving;
    private final ProductArchive productArchive;
    private final Caller caller;

    ProductResource(
            Products products,
            ProductChanges changes,
            ProductCorrections corrections,
            Archiving archiving,
            ProductArchive productArchive,
            Caller caller) {
        this.products = products;
        this.changes = changes;
        this.corrections = corrections;
        this.archiving = archiving;
        this.productArchive = productArchive;
        this.caller = caller;
    }

    @GET
    public Page<StoredProduct> list(UriInfo request) {
        Query query = Query.of(request, "limit", "after", "archived");
        return products.newestPage(query, archiving.hiddenFrom(query, ArchiveChanged.Kind.PRODUCT), this::answer);
    }

    @GET
    @Path("/{code}")
    public StoredProduct get(@PathParam("code") String code, UriInfo request) {
        return answer(products.require(code, Query.of(request, "version").integer("version")));
    }

    @GET
    @Path("/{code}/versions")
    public Page<StoredProduct> versions(@PathParam("code") String code, UriInfo request) {
        return products.historyPage(code, Query.of(request, "limit", "after"), this::answer);
    }

    @PUT
    @Path("/{code}")
    @RolesAllowed(Roles.ACTUARY)
    public ProductReceipt put(@PathParam("code") String code, UriInfo request, byte[] body) {
        Query query = Query.of(request, "dryRun", "corrects", "reason", Previews.DATE);
        boolean dryRun = query.flag("dryRun");
        ProductCorrection correction = ProductCorrection.in(query);
        VersionRepository.checkName("code", code);
        ProductDocument product = Json.read(body, ProductDocument.class);
        Preview preview = correction == null
                ? null
                : corrections.preview(
                        changes.rehearse(code, product, correction, caller.name())
                                .product(),
                        query.date(Previews.DATE));
        ProductChange change = dryRun
                ? changes.rehearse(code, product, correction, caller.name())
                : changes.put(code, product, correction, caller.name());
        return ProductReceipt.of(change, dryRun, preview);
    }

    @POST
    @Path("/{code}/archive")
    @RolesAllowed(Roles.ACTUARY)
    public StoredProduct archive(@PathParam("code") String code, UriInfo request) {
        Query.of(request);
        AssumptionEvent.ProductChanged newest = products.require(code, null);
        productArchive.archive(code, caller.name());
        return answer(newest);
    }

    @POST
    @Path("/{code}/unarchive")
    @RolesAllowed(Roles.ACTUARY)
    public StoredProduct unarchive(@PathParam("code") String code, UriInfo request) {
        Query.of(request);
        AssumptionEvent.ProductChanged newest = products.require(code, null);
        archiving.bringBack(DocumentName.product(code), caller.name());
        return answer(newest);
    }

    private StoredProduct answer(AssumptionEvent.ProductChanged stored) {
        return StoredProduct.of(stored, archiving.isArchived(DocumentName.product(stored.code())));
    }
}
