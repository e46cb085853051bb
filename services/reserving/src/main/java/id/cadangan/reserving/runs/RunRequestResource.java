package id.cadangan.reserving.runs;

import id.cadangan.contracts.answers.RunReceipt;
import id.cadangan.contracts.documents.Remark;
import id.cadangan.contracts.documents.RunRequest;
import id.cadangan.contracts.documents.SensitivityRequest;
import id.cadangan.contracts.documents.WhatIf;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.access.Caller;
import id.cadangan.service.access.Roles;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The routes that start or close a run. Each answers once Kafka has the event. */
@Path("/api/v1")
@RolesAllowed(Roles.ACTUARY)
@Produces(MediaType.APPLICATION_JSON)
public class RunRequestResource {
    private static final byte[] EMPTY_OBJECT = {'{', '}'};

    private final Database database;
    private final Outbox outbox;
    private final Catalog catalog;
    private final Caller caller;
    private final LiveRuns liveRuns;
    private final SideRuns sideRuns;
    private final RunRetention retention;

    RunRequestResource(
            Database database,
            Outbox outbox,
            Catalog catalog,
            Caller caller,
            LiveRuns liveRuns,
            SideRuns sideRuns,
            RunRetention retention) {
        this.database = database;
        this.outbox = outbox;
        this.catalog = catalog;
        this.caller = caller;
        this.liveRuns = liveRuns;
        this.sideRuns = sideRuns;
        this.retention = retention;
    }

    @POST
    @Path("runs")
    public Response start(byte[] body) {
        RunRequest request = read(body, RunRequest.class);
        WhatIf whatIf = request.whatIf();
        return accepted(
                "runs",
                () -> whatIf == null
                        ? liveRuns.moveTo(
                                request.valuationDate(),
                                RunDefinition.Trigger.VALUATION_DATE,
                                caller.name(),
                                request.reason())
                        : sideRuns.whatIf(request, whatIf, caller.name()));
    }

    @POST
    @Path("runs/{id}/replay")
    public Response replay(@PathParam("id") long id, byte[] body) {
        Remark remark = read(body, Remark.class);
        return accepted("runs", () -> sideRuns.replay(id, caller.name(), remark.reason()));
    }

    @POST
    @Path("runs/{id}/close")
    public RunReceipt close(@PathParam("id") long id, byte[] body) {
        Remark remark = read(body, Remark.class);
        return publish(() -> retention.close(id, caller.name(), remark.reason()));
    }

    @POST
    @Path("sensitivities")
    public Response sensitivities(byte[] body) {
        SensitivityRequest request = read(body, SensitivityRequest.class);
        return accepted("sensitivities", () -> sideRuns.sensitivities(request, caller.name()));
    }

    private Response accepted(String collection, Supplier<RunReceipt> change) {
        RunReceipt receipt = publish(change);
        return Response.accepted(receipt)
                .header("Location", "/api/v1/" + collection + "/" + receipt.id())
                .build();
    }

    private RunReceipt publish(Supplier<RunReceipt> change) {
        // If Kafka is away, this refuses the request before anything is stored.
        catalog.catchUp();
        RunReceipt receipt = database.transactFor(change);
        outbox.flush();
        return receipt;
    }

    private static <T> T read(byte @Nullable [] body, Class<T> type) {
        return Json.read(body == null || body.length == 0 ? EMPTY_OBJECT : body, type);
    }
}
