package id.cadangan.reserving.runs;

import id.cadangan.contracts.answers.RunReceipt;
import id.cadangan.contracts.documents.RunRequest;
import id.cadangan.contracts.documents.SensitivityRequest;
import id.cadangan.contracts.documents.WhatIf;
import id.cadangan.contracts.events.Pins;
import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunDefinition.Trigger;
import id.cadangan.contracts.events.RunStatus;
import id.cadangan.contracts.events.TaskEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.service.http.Problem;
import id.cadangan.service.topics.Topics;
import id.cadangan.valuation.catalog.Catalog;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Starts the runs that leave the live book alone: what-ifs, sensitivities and replays. Each is called inside a transaction. */
@Singleton
class SideRuns {
    private static final WhatIf UNCHANGED = new WhatIf(Map.of(), null, null, null);

    private final Catalog catalog;
    private final Topics topics;
    private final RunLog log;
    private final RunParts parts;

    /** A book and the assumptions on it, from which a what-if departs. */
    private record Base(
            Pins pins, List<Long> cuts, @Nullable Long asOfRun) {}

    SideRuns(Catalog catalog, Topics topics, RunLog log, RunParts parts) {
        this.catalog = catalog;
        this.topics = topics;
        this.log = log;
        this.parts = parts;
    }

    RunReceipt whatIf(RunRequest request, WhatIf whatIf, String author) {
        Base base = base(request.asOfRun(), request.valuationDate(), 1);
        return start(base, whatIf, author, request.reason(), null);
    }

    RunReceipt sensitivities(SensitivityRequest request, String author) {
        Base base = base(request.asOfRun(), request.valuationDate(), 1 + StandardShocks.BY_NAME.size());
        long id = StoredRun.nextId();
        List<Long> runs = new ArrayList<>(
                List.of(start(base, UNCHANGED, author, "No shock", id).id()));
        StandardShocks.BY_NAME.forEach((name, shocks) ->
                runs.add(start(base, new WhatIf(Map.of(), null, shocks, null), author, name, id)
                        .id()));
        return new RunReceipt(id, RunStatus.RUNNING, base.pins().valuationDate(), false, null, runs);
    }

    RunReceipt replay(long id, String author, @Nullable String reason) {
        log.lock();
        StoredRun original = StoredRun.required(id);
        if (original.status != RunStatus.COMPLETED) {
            throw Problem.conflict("Run " + id + " is " + original.status + "; only a completed run can be replayed");
        }
        log.requireRoomFor(1);
        List<Long> cuts = parts.cuts(id);
        return start(
                new RunDefinition(
                        StoredRun.nextId(),
                        Trigger.REPLAY,
                        original.run().pins(),
                        cuts.size(),
                        author,
                        reason,
                        Instant.now(),
                        null,
                        id,
                        null,
                        StoredRun.nextModelVersion()),
                cuts);
    }

    private Base base(@Nullable Long asOfRun, @Nullable LocalDate date, int runs) {
        log.lock();
        log.requireRoomFor(runs);
        // The cut comes first, so that the catalog knows every product in it.
        List<Long> ledgerEnds = topics.endOffsets(Topic.LEDGER);
        catalog.catchUp();
        if (asOfRun == null) {
            LocalDate bookDate =
                    StoredRun.newestLive().orElseThrow().run().pins().valuationDate();
            return new Base(catalog.pinsAt(date == null ? bookDate : date), ledgerEnds, null);
        }
        StoredRun past = StoredRun.<StoredRun>findByIdOptional(asOfRun)
                .orElseThrow(() -> new InvalidInputException("asOfRun", "there is no run " + asOfRun));
        Pins pins = past.run().pins();
        if (past.status != RunStatus.COMPLETED) {
            throw new InvalidInputException(
                    "asOfRun", "run " + asOfRun + " is " + past.status + "; a what-if starts from a completed run");
        }
        if (pins.whatIf() != null) {
            throw new InvalidInputException(
                    "asOfRun", "run " + asOfRun + " is a what-if itself; start from a run of the live book");
        }
        return new Base(
                WhatIfPins.movedTo(date == null ? pins.valuationDate() : date, pins), parts.cuts(asOfRun), asOfRun);
    }

    private RunReceipt start(
            Base base, WhatIf whatIf, String author, @Nullable String reason, @Nullable Long sensitivityOf) {
        Pins pins = WhatIfPins.of(base.pins(), whatIf, catalog);
        return start(
                new RunDefinition(
                        StoredRun.nextId(),
                        Trigger.WHAT_IF,
                        pins,
                        base.cuts().size(),
                        author,
                        reason,
                        Instant.now(),
                        base.asOfRun(),
                        null,
                        sensitivityOf,
                        StoredRun.nextModelVersion()),
                base.cuts());
    }

    private RunReceipt start(RunDefinition run, List<Long> cuts) {
        return log.start(run, Topic.TASKS, partition -> new TaskEvent.ValuationRequested(run, cuts.get(partition)));
    }
}
