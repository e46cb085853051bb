package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.IntakeEvent;
import id.cadangan.contracts.events.Origin;
import id.cadangan.contracts.events.Topic;
import id.cadangan.pricing.lifecycle.Decision;
import id.cadangan.pricing.lifecycle.RejectionCode;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/** Tells the operator what intake has done. Only origins, ids and codes are logged: a message may quote the record. */
@Singleton
class IntakeReport {
    private static final Logger LOG = Logger.getLogger(IntakeReport.class);
    private static final int LINES_PER_BATCH = 20;
    private static final String REJECTIONS = "cadangan.rejections";

    private final MeterRegistry meters;

    IntakeReport(MeterRegistry meters) {
        this.meters = meters;
        // A series that starts at zero lets an alert see its first rise.
        Stream.of(RejectionCode.values()).forEach(code -> meters.counter(REJECTIONS, "code", code.name()));
    }

    /** Call it after the commit, so that a retry is not counted twice. */
    void committed(IntakeBatch batch) {
        if (LOG.isDebugEnabled()) {
            batch.entries()
                    .forEach(entry -> LOG.debugf(
                            "%s is entry %d of policy %s",
                            place(entry.origin()),
                            entry.booked().sequence(),
                            entry.booked().policyId()));
        }
        int notable = 0;
        for (DecidedEvent decided : batch.decidedEvents()) {
            IntakeEvent.Rejected rejection = decided.rejection();
            if (rejection != null) {
                meters.counter(REJECTIONS, "code", rejection.code()).increment();
                LOG.logf(
                        levelOf(++notable),
                        "%s of policy %s %s: %s",
                        place(decided.origin()),
                        rejection.policyId(),
                        rejection.waiting() ? "waits" : "is rejected",
                        rejection.code());
            } else if (decided.waited()) {
                LOG.logf(levelOf(++notable), "%s waits no more: %s", place(decided.origin()), decided.decision());
            } else if (decided.decision() == Decision.Kind.DUPLICATE && LOG.isDebugEnabled()) {
                LOG.debugf("%s is a duplicate", place(decided.origin()));
            }
        }
        if (notable > LINES_PER_BATCH) {
            LOG.infof("%d more events of this batch were rejected or wait no more", notable - LINES_PER_BATCH);
        }
    }

    private static Logger.Level levelOf(int line) {
        return line <= LINES_PER_BATCH ? Logger.Level.INFO : Logger.Level.DEBUG;
    }

    private static String place(Origin origin) {
        return Topic.POLICY_EVENTS.topicName() + "/" + origin.partition() + "/" + origin.offset();
    }
}
