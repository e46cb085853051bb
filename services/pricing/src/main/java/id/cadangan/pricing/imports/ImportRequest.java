package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.files.policies.PolicyFile;
import id.cadangan.pricing.previews.Previews;
import id.cadangan.service.http.Query;
import id.cadangan.tabular.FileOptions;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The query of {@code POST /imports}.
 *
 * @param date of a snapshot; null for any other import
 * @param termination why a snapshot's missing policies have ended
 * @param reason why corrections are made
 * @param valuationDate at which a preview of corrections is valued
 * @param reading the options of the file's reader
 */
record ImportRequest(
        ImportMode mode,
        boolean dryRun,
        @Nullable LocalDate date,
        boolean confirmed,
        PolicyEvent.Terminated.Reason termination,
        @Nullable String reason,
        @Nullable LocalDate valuationDate,
        @Nullable String name,
        Map<String, String> reading) {

    private static final List<String> OWN =
            List.of("dryRun", "mode", "date", "confirm", "reason", "name", Previews.DATE);

    static ImportRequest of(UriInfo request) {
        Query query = Query.of(
                request,
                Stream.of(OWN, FileOptions.COMMON, PolicyFile.OPTIONS)
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        Map<String, String> reading = Query.all(request);
        // An empty column.* says that the file has no such column; any other empty option is an unfilled form field.
        reading.entrySet()
                .removeIf(option -> OWN.contains(option.getKey())
                        || (option.getValue().isEmpty() && !option.getKey().startsWith("column.")));
        ImportMode mode = Objects.requireNonNullElse(query.choice("mode", ImportMode.class), ImportMode.ISSUE);
        boolean snapshot = mode == ImportMode.SNAPSHOT;
        boolean corrections = mode == ImportMode.CORRECTIONS;
        if (snapshot && query.date("date") == null) {
            throw new InvalidInputException(
                    "date", "is required with mode=snapshot: the day on which the file's policies are in force");
        }
        refuseUnless(snapshot, query, "date", "mode=snapshot");
        refuseUnless(snapshot || corrections, query, "reason", "mode=snapshot and mode=corrections");
        refuseUnless(corrections, query, Previews.DATE, "mode=corrections");
        return new ImportRequest(
                mode,
                query.flag("dryRun"),
                query.date("date"),
                query.flag("confirm"),
                Objects.requireNonNullElse(
                        snapshot ? query.choice("reason", PolicyEvent.Terminated.Reason.class) : null,
                        PolicyEvent.Terminated.Reason.LAPSE),
                corrections ? query.text("reason") : null,
                query.date(Previews.DATE),
                query.text("name"),
                reading);
    }

    private static void refuseUnless(boolean allowed, Query query, String name, String modes) {
        if (!allowed && query.text(name) != null) {
            throw new InvalidInputException(name, "is only for " + modes);
        }
    }
}
