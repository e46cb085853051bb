package id.cadangan.pricing.imports;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.contracts.events.ImportEvent;
import id.cadangan.contracts.json.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One file sent to the book. Its counters are moved by single statements, since several threads move them at once. */
@Entity
public class PolicyImport {
    @Id
    String id;

    /** Its place in lists. */
    long number;

    @Enumerated(EnumType.STRING)
    ImportStatus status;

    @Enumerated(EnumType.STRING)
    ImportMode mode;

    @Nullable
    LocalDate asOf;

    @Nullable
    String name;

    String author;
    Instant startedAt;

    @Nullable
    Instant endedAt;

    long totalRows;
    long readRows;
    long rejected;
    long expected;
    long sent;

    @Column(name = "judged")
    long decided;

    boolean sending;

    @Nullable
    String failure;

    @Column(name = "account")
    String findings;

    @Nullable
    String reason;

    @Nullable
    String ledgerFrom;

    @Nullable
    String reversal;

    boolean logged;

    static PolicyImport of(ImportEvent.Recorded event) {
        PolicyImport made = new PolicyImport();
        made.id = event.importId();
        // The id tells apart those that began in one millisecond.
        made.number = 1000 * event.startedAt().toEpochMilli() + Math.floorMod(made.id.hashCode(), 1000);
        made.status = ImportStatus.valueOf(event.status());
        made.mode = ImportMode.valueOf(event.mode());
        made.asOf = event.date();
        made.name = event.name();
        made.reason = event.reason();
        made.author = event.author();
        made.startedAt = event.startedAt();
        made.endedAt = event.endedAt();
        made.totalRows = event.rows();
        made.readRows = event.readRows();
        made.rejected = event.rejected();
        made.expected = event.sent();
        made.sent = event.sent();
        made.decided = event.decided();
        made.failure = event.failure();
        made.findings = Json.writeString(event.findings());
        made.ledgerFrom = Json.writeString(event.ledgerFrom());
        made.reversal = event.reversal() == null ? null : Json.writeString(event.reversal());
        made.logged = true;
        return made;
    }

    ImportEvent.Recorded recorded() {
        return new ImportEvent.Recorded(
                id,
                status.name(),
                mode.name(),
                asOf,
                name,
                reason,
                author,
                startedAt,
                endedAt,
                totalRows,
                readRows,
                rejected,
                sent,
                decided,
                failure,
                Json.readStored(findings, JsonNode.class),
                readLedgerFrom(),
                readReversal().orElse(null));
    }

    List<Long> readLedgerFrom() {
        return ledgerFrom == null ? List.of() : List.of(Json.readStored(ledgerFrom, Long[].class));
    }

    Optional<ImportEvent.Reversal> readReversal() {
        return Optional.ofNullable(reversal).map(json -> Json.readStored(json, ImportEvent.Reversal.class));
    }

    FileFindings readFindings() {
        return Json.readStored(findings, FileFindings.class);
    }

    ImportAnswer answer(@Nullable List<ImportError> errors) {
        FileFindings found = readFindings();
        long accepted = Math.max(0, readRows - rejected - Math.max(0, sent - decided));
        double reading = (double) readRows / Math.max(1, totalRows);
        double deciding = (double) decided / Math.max(1, sending ? expected : sent);
        double progress = status == ImportStatus.COMPLETED ? 1 : Math.min(0.99, 0.2 * reading + 0.8 * deciding);
        return new ImportAnswer(
                id,
                status,
                mode,
                asOf,
                name,
                author,
                startedAt,
                endedAt,
                progress,
                totalRows,
                accepted,
                rejected,
                found.changes(),
                failure,
                found.howRead(),
                found.warnings(),
                reason,
                readReversal().map(ImportEvent.Reversal::endedAt).isPresent(),
                readReversal().map(ImportAnswer.Reversal::of).orElse(null),
                errors);
    }
}
