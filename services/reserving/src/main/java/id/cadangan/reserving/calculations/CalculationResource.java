package id.cadangan.reserving.calculations;

import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.explanations.ReserveWorkbook;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Query;
import id.cadangan.tabular.FileFormat;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;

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
    public Response calculate(@Context UriInfo uri, byte[] body) {
        Query query = Query.of(uri, "explain", "format");
        String format = Objects.requireNonNullElse(query.text("format"), "json");
        boolean workbook = format.equalsIgnoreCase("xlsx");
        if (!workbook && !format.equalsIgnoreCase("json")) {
            throw new InvalidInputException("format", "must be json or xlsx");
        }
        CalculationRequest request = Json.read(body, CalculationRequest.class);
        catalog.catchUp();
        CalculationAnswer answer = catalog.documentCalculator().calculate(request, query.flag("explain") || workbook);
        return workbook
                ? Response.ok(ReserveWorkbook.of(request, answer), FileFormat.XLSX.mediaType())
                        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"explanation.xlsx\"")
                        .build()
                : Response.ok(answer).build();
    }
}
