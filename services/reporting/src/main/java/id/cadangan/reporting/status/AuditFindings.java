package id.cadangan.reporting.status;

import id.cadangan.contracts.events.Fault;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Weighs the audits of the book. Any finding keeps the platform from being settled, but only a lasting one is a problem. */
final class AuditFindings {
    /** A service that has only just started or caught up takes a moment to put its counts right. */
    private static final Duration TIME_TO_AGREE = Duration.ofSeconds(8);

    private @Nullable Finding finding;

    /** What every audit has found from one moment to another. */
    private record Finding(Fault fault, Instant since, Instant until) {}

    /**
     * An audit that began with every service at the end of its topics.
     *
     * @param hasLiveRun whether the first run is whole
     * @param topicsGrew whether something was published meanwhile, so that counts may rightly differ
     */
    record Audit(Optional<Fault> found, boolean hasLiveRun, boolean topicsGrew) {}

    /** Takes note of an audit, and says whether it vouches for the book. */
    synchronized boolean note(Audit audit, Instant now) {
        if (audit.topicsGrew()) {
            return false;
        }
        Instant since = finding == null ? now : finding.since();
        finding = audit.found().map(fault -> new Finding(fault, since, now)).orElse(null);
        return audit.hasLiveRun() && audit.found().isEmpty();
    }

    synchronized Optional<Fault> lasting() {
        return Optional.ofNullable(finding)
                .filter(found -> found.since().plus(TIME_TO_AGREE).isBefore(found.until()))
                .map(Finding::fault);
    }
}
