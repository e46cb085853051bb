package id.cadangan.reporting.status;

import id.cadangan.contracts.answers.PlatformStatus;
import id.cadangan.contracts.events.Fault;
import id.cadangan.reporting.rejections.Rejections;
import id.cadangan.reporting.runs.Runs;
import id.cadangan.service.outbox.StoreNews;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.Refusals;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Service;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Works out whether anything is under way, or wrong. A service commits an offset to Kafka only after storing that
 * record's effects and sending its events. So if every group stands at the end of its topic, and no topic grew while that
 * was being read, nothing is left anywhere, and the services' counts must agree.
 */
@Singleton
class StatusCheck {
    /** A service that has only just started or caught up takes a moment to put its counts right. */
    private static final Duration TIME_TO_AGREE = Duration.ofSeconds(8);

    private final Topics topics;
    private final Service service;
    private final StoreNews news;
    private final Lags lags;
    private final BookAudit audit;
    private final Runs runs;
    private final Rejections rejections;
    private @Nullable Finding finding;

    /** What every audit has found from one moment to another. */
    private record Finding(Fault fault, Instant since, Instant until) {}

    StatusCheck(
            Topics topics,
            Service service,
            StoreNews news,
            Lags lags,
            BookAudit audit,
            Runs runs,
            Rejections rejections) {
        this.topics = topics;
        this.service = service;
        this.news = news;
        this.lags = lags;
        this.audit = audit;
        this.runs = runs;
        this.rejections = rejections;
    }

    PlatformStatus status() {
        Set<Fault> faults = new LinkedHashSet<>();
        Map<String, Long> lag = Map.of();
        boolean settled = false;
        try {
            Map<TopicPartition, Long> ends = lags.ends();
            lag = lags.behind(ends);
            settled = service.isStarted() && lag.values().stream().allMatch(records -> records == 0) && isSoundAt(ends);
        } catch (LogUnavailableException e) {
            faults.add(Refusals.faultIn(e)
                    .orElseGet(() -> new Fault(Fault.Kind.KAFKA_AWAY, null, String.valueOf(e.getMessage()))));
        }
        topics.lastSeen().forEach(topic -> faults.addAll(topic.faults()));
        service.troubles().forEach(fault -> faults.add(named("reporting", fault)));
        news.faults().forEach(report -> report.faults().forEach(fault -> faults.add(named(report.service(), fault))));
        lastingFinding().ifPresent(faults::add);
        return new PlatformStatus(
                settled && faults.isEmpty(),
                lag,
                rejections.counts(),
                faults.stream().map(Fault::message).toList(),
                List.copyOf(faults));
    }

    /** The topics are looked at anew, since the ends say nothing of a partition that was added or a topic that was replaced. */
    private boolean isSoundAt(Map<TopicPartition, Long> ends) {
        topics.survey();
        Optional<Fault> found = audit.finding();
        boolean live = runs.findLive().isPresent();
        if (!ends.equals(lags.ends())) {
            return false;
        }
        note(found);
        return live && found.isEmpty();
    }

    private synchronized void note(Optional<Fault> found) {
        Instant since = finding == null ? Instant.now() : finding.since();
        finding = found.map(fault -> new Finding(fault, since, Instant.now())).orElse(null);
    }

    private synchronized Optional<Fault> lastingFinding() {
        return Optional.ofNullable(finding)
                .filter(found -> found.since().plus(TIME_TO_AGREE).isBefore(found.until()))
                .map(Finding::fault);
    }

    /** The other kinds say in their own words whom they are about. */
    private static Fault named(String service, Fault fault) {
        return fault.kind() == Fault.Kind.STUCK || fault.kind() == Fault.Kind.KAFKA_REFUSED
                ? new Fault(fault.kind(), fault.topic(), service + ": " + fault.message())
                : fault;
    }
}
