package id.cadangan.reporting.status;

import id.cadangan.contracts.answers.PlatformStatus;
import id.cadangan.contracts.events.Fault;
import id.cadangan.contracts.events.PlatformService;
import id.cadangan.reporting.rejections.Rejections;
import id.cadangan.reporting.runs.Runs;
import id.cadangan.service.outbox.StoreNews;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.Refusals;
import id.cadangan.service.topics.Topics;
import id.cadangan.service.work.Service;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.TopicPartition;

/**
 * Works out whether anything is under way, or wrong. A service commits an offset to Kafka only after storing that
 * record's effects and sending its events. So if every group stands at the end of its topic, and no topic grew while that
 * was being read, nothing is left anywhere, and the services' counts must agree.
 */
@Singleton
class StatusCheck {
    private final Topics topics;
    private final Service service;
    private final StoreNews news;
    private final Lags lags;
    private final BookAudit audit;
    private final Runs runs;
    private final Rejections rejections;
    private final AuditFindings findings = new AuditFindings();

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
        service.troubles().forEach(fault -> faults.add(named(PlatformService.REPORTING.serviceName(), fault)));
        news.faults().forEach(report -> report.faults().forEach(fault -> faults.add(named(report.service(), fault))));
        findings.lasting().ifPresent(faults::add);
        return answer(settled, lag, rejections.counts(), faults);
    }

    /** The platform is never settled while it has a fault. */
    static PlatformStatus answer(
            boolean soundAndIdle, Map<String, Long> lag, PlatformStatus.EventCounts counts, Set<Fault> faults) {
        return new PlatformStatus(
                soundAndIdle && faults.isEmpty(),
                lag,
                counts,
                faults.stream().map(Fault::message).toList(),
                List.copyOf(faults));
    }

    /** The topics are looked at anew, since the ends say nothing of a partition that was added or a topic that was replaced. */
    private boolean isSoundAt(Map<TopicPartition, Long> ends) {
        topics.survey();
        Optional<Fault> found = audit.finding();
        boolean live = runs.findLive().isPresent();
        boolean grew = !ends.equals(lags.ends());
        return findings.note(new AuditFindings.Audit(found, live, grew), Instant.now());
    }

    /** Puts the service's name before a fault, unless its kind says in its own words whom it is about. */
    static Fault named(String service, Fault fault) {
        return switch (fault.kind()) {
            case STUCK, KAFKA_REFUSED -> new Fault(fault.kind(), fault.topic(), service + ": " + fault.message());
            case TOPIC_MISSING,
                    TOPIC_REPLACED,
                    TOPIC_CUT,
                    TOPIC_PARTITIONS,
                    TOPIC_SETTINGS,
                    TOO_FEW_REPLICAS,
                    RECORD_TOO_LARGE,
                    KAFKA_WENT_BACK,
                    KAFKA_AWAY,
                    RESTORING,
                    COUNTS_DIFFER,
                    RUN_UNSOUND -> fault;
        };
    }
}
