package id.cadangan.reporting.runs;

import id.cadangan.contracts.answers.Run;
import id.cadangan.contracts.answers.Sensitivities;
import id.cadangan.contracts.answers.Subtotal;
import id.cadangan.contracts.documents.WhatIf;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.service.access.Roles;
import id.cadangan.service.http.Problem;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A sensitivity table, put together from its what-if runs. */
@Path("/api/v1/sensitivities")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.APPLICATION_JSON)
public class SensitivityResource {
    private final Runs runs;

    SensitivityResource(Runs runs) {
        this.runs = runs;
    }

    @GET
    @Path("{id}")
    public Sensitivities get(@PathParam("id") long id) {
        runs.catchUp();
        List<Run> table = runs.ofSensitivityTable(id);
        if (table.isEmpty()) {
            throw Problem.notFound("There is no sensitivity table " + id);
        }
        Run base = table.get(0);
        RunStatus status = RunStatus.of(
                table.stream()
                        .map(Run::status)
                        .filter(state -> state != RunStatus.RUNNING)
                        .toList(),
                table.size());
        double progress = table.stream().mapToDouble(Run::progress).average().orElseThrow();
        return new Sensitivities(
                id,
                status,
                progress,
                base.valuationDate(),
                totals(base),
                table.stream().skip(1).map(run -> item(run, base)).toList());
    }

    private static Sensitivities.Item item(Run run, Run base) {
        List<Sensitivities.Effect> effects = new ArrayList<>();
        for (Subtotal shocked : totals(run)) {
            totals(base).stream()
                    .filter(plain -> plain.currency().equals(shocked.currency()))
                    .forEach(plain -> effects.add(new Sensitivities.Effect(
                            shocked.currency(),
                            shocked.reserve(),
                            shocked.reserve().subtract(plain.reserve()),
                            shocked.heldReserve(),
                            shocked.heldReserve().subtract(plain.heldReserve()))));
        }
        WhatIf.Shocks shocks =
                Objects.requireNonNull(Objects.requireNonNull(run.whatIf()).shocks());
        return new Sensitivities.Item(
                Objects.requireNonNull(run.reason()),
                run.id(),
                run.status(),
                shocks,
                totals(run).stream().mapToLong(Subtotal::failed).sum(),
                effects);
    }

    private static List<Subtotal> totals(Run run) {
        return run.book() == null ? List.of() : run.book().totals();
    }
}
