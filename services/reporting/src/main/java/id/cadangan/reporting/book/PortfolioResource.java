package id.cadangan.reporting.book;

import id.cadangan.contracts.answers.Portfolio;
import id.cadangan.contracts.answers.Projection;
import id.cadangan.reporting.exports.Download;
import id.cadangan.reporting.exports.ResultExports;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Query;
import id.cadangan.tabular.FileFormat;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;

/** The live book as a whole. */
@Path("/api/v1/portfolio")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
public class PortfolioResource {
    private final LiveBook book;

    PortfolioResource(LiveBook book) {
        this.book = book;
    }

    @GET
    public Portfolio portfolio() {
        return book.portfolio();
    }

    @GET
    @Path("projection")
    public Response projection(@Context UriInfo uri) {
        Query query = Query.of(uri, "currency", "product", "format");
        FileFormat format = Download.formatOf(query);
        Projection projection = book.projection(query.text("currency"), query.text("product"));
        return format == null ? Response.ok(projection).build() : ResultExports.projection(projection, format);
    }
}
