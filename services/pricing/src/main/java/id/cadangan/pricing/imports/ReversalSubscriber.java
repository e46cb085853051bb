package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.ImportEvent;
import id.cadangan.contracts.events.Topic;
import id.cadangan.pricing.intake.IntakeProgress;
import id.cadangan.pricing.intake.PolicyEventSender;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.work.Checkpoint;
import id.cadangan.service.work.Subscriber;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/**
 * Carries out reversals. The request's offset is committed only at the end, so the platform is not settled meanwhile, and
 * after a kill the next owner of the partition goes on from the ledger offsets that were stored last.
 */
@Singleton
class ReversalSubscriber implements Subscriber {

    private static final Logger LOG = Logger.getLogger(ReversalSubscriber.class);
    private static final int EVENTS_PER_WRITE = 10_000;
    private static final double SHARE_PER_WRITE = 0.05;

    private final Imports imports;
    private final Reversals reversals;
    private final AddedEvents added;
    private final IntakeProgress intake;
    private final PolicyEventSender sender;
    private final Publisher publisher;
    private final Outbox outbox;

    ReversalSubscriber(
            Imports imports,
            Reversals reversals,
            AddedEvents added,
            IntakeProgress intake,
            PolicyEventSender sender,
            Publisher publisher,
            Outbox outbox) {
        this.imports = imports;
        this.reversals = reversals;
        this.added = added;
        this.intake = intake;
        this.sender = sender;
        this.publisher = publisher;
        this.outbox = outbox;
    }

    @Override
    public Topic topic() {
        return Topic.IMPORTS;
    }

    @Override
    public void handle(List<Delivery> records, Checkpoint checkpoint) {
        for (Delivery record : records) {
            if (record.key().startsWith(ImportLog.REVERSAL_KEY)
                    && record.event() instanceof ImportEvent.ReversalRequested request) {
                imports.withId(request.importId())
                        .ifPresent(job -> job.readReversal()
                                .filter(reversal -> reversal.endedAt() == null)
                                .ifPresent(reversal -> new Reversing(job, reversal).run(record, checkpoint)));
            }
        }
    }

    private final class Reversing {
        private final PolicyImport job;
        private final List<PolicyEvent> pending = new ArrayList<>();
        private ImportEvent.Reversal state;
        private BooleanSupplier earlierApplied = () -> true;

        Reversing(PolicyImport job, ImportEvent.Reversal state) {
            this.job = job;
            this.state = state;
        }

        void run(Delivery request, Checkpoint checkpoint) {
            IntakeProgress.await(intake.allSentSoFar());
            // These go first, or retracting the import's other events could make room for them.
            added.outsideTheLedger(job, events -> {
                pending.addAll(events);
                send(state.reached(), state.progress());
            });
            IntakeProgress.await(earlierApplied);
            added.inTheLedger(job, state.reached(), stretch -> {
                pending.addAll(stretch.events());
                if (pending.size() >= EVENTS_PER_WRITE || stretch.share() >= state.progress() + SHARE_PER_WRITE) {
                    send(stretch.reached(), Math.min(0.99, stretch.share()));
                }
            });
            publishPending();
            IntakeProgress.await(intake.allSentSoFar());
            state = new ImportEvent.Reversal(
                    state.author(),
                    state.reason(),
                    state.requestedAt(),
                    Imports.now(),
                    state.events() + pending.size(),
                    1,
                    List.of());
            checkpoint.commit(request, () -> {
                reversals.store(job.id, state);
                outbox.add(ImportLog.state(imports.current(job.id)));
            });
            LOG.infof("Reversed import %s, with %d events, for %s", job.id, state.events(), state.author());
        }

        /** It stays one write ahead of the intake, so that other events never queue behind a whole reversal. */
        private void send(List<Long> reached, double progress) {
            if (!pending.isEmpty()) {
                publishPending();
                IntakeProgress.await(earlierApplied);
                earlierApplied = intake.allSentSoFar();
            }
            state = new ImportEvent.Reversal(
                    state.author(),
                    state.reason(),
                    state.requestedAt(),
                    null,
                    state.events() + pending.size(),
                    Math.max(state.progress(), progress),
                    reached);
            reversals.store(job.id, state);
            pending.clear();
        }

        private void publishPending() {
            publisher.publish(Reversals.retractions(job.id, pending, state.reason()).stream()
                    .map(retraction -> sender.written(retraction, state.author()))
                    .toList());
        }
    }
}
