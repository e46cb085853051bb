package id.cadangan.pricing.imports;

import id.cadangan.contracts.json.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One file sent to the book. Its counters are moved by single statements, since several threads move them at once. */
@Entity
public class PolicyImport {
    @Id
    String id;

    @Column(insertable = false, updatable = false)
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
                errors);
    }
}
