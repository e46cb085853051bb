package id.cadangan.reporting.runs;

import id.cadangan.contracts.events.RunStatus;
import id.cadangan.valuation.book.Fingerprint;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** The partitions that have had their last word on a run, in any order. */
record EndedParts(List<Part> parts) {
    record Part(RunStatus outcome, String fingerprint, Instant endedAt) {}

    RunStatus status(int partitions) {
        return RunStatus.of(parts.stream().map(Part::outcome).toList(), partitions);
    }

    Instant lastEndedAt() {
        return parts.stream().map(Part::endedAt).max(Comparator.naturalOrder()).orElseThrow();
    }

    String fingerprint() {
        Fingerprint sum = new Fingerprint();
        parts.forEach(part -> sum.include(part.fingerprint()));
        return sum.hex();
    }
}
