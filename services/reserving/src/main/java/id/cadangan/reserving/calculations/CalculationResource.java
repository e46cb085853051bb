package id.cadangan.reserving.calculations;

import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Query;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;

/** A calculation stores nothing, so anyone who may read may ask for one. */
@Path("/api/v1/calculations")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
public class CalculationResource {
    private final Catalog catalog;

    CalculationResource(Catalog catalog) {
        this.catalog = catalog;
    }

    @POST
    public CalculationAnswer calculate(@Context UriInfo uri, byte[] body) {
        boolean explain = Query.of(uri, "explain").flag("explain");
        CalculationRequest request = Json.read(body, CalculationRequest.class);
        catalog.catchUp();
        return catalog.documentCalculator().calculate(request, explain);
    }
}
