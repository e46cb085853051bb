package id.cadangan.pricing.intake;

import id.cadangan.contracts.events.Topic;
import id.cadangan.pricing.book.TooMuchAtOnceException;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.work.Checkpoint;
import id.cadangan.service.work.Subscriber;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Takes the policy events, a batch to a transaction. */
@Singleton
class IntakeSubscriber implements Subscriber {
    private final Intake intake;
    private final IntakeCounts counts;
    private final IntakeReport report;

    IntakeSubscriber(Intake intake, IntakeCounts counts, IntakeReport report) {
        this.intake = intake;
        this.counts = counts;
        this.report = report;
    }

    @Override
    public Topic topic() {
        return Topic.POLICY_EVENTS;
    }

    /** A batch costs every service much the same whatever its size, so a steady stream shows sooner in fewer of them. */
    @Override
    public Duration pace() {
        return Duration.ofMillis(90);
    }

    @Override
    public void handle(List<Delivery> records, Checkpoint checkpoint) {
        TooMuchAtOnceException.inParts(records, part -> {
            List<Arrival> arrivals = part.stream()
                    .map(record -> Arrival.of(record, checkpoint.generation()))
                    .toList();
            Delivery last = part.get(part.size() - 1);
            List<IntakeBatch> done = new ArrayList<>();
            checkpoint.commit(
                    last,
                    () -> done.add(intake.take(
                            arrivals,
                            decidedEvents -> counts.add(
                                    checkpoint.generation(), last.partition(), last.offset() + 1, decidedEvents))));
            done.forEach(report::committed);
        });
    }
}
