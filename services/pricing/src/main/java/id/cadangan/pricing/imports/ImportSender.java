package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.Fault;
import id.cadangan.pricing.intake.Attempts;
import id.cadangan.pricing.intake.PolicyEventSender;
import id.cadangan.service.log.Outgoing;
import id.cadangan.service.log.Publisher;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.Refusals;
import id.cadangan.service.work.Chore;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Publishes the actions of imports, and gives up those whose sender has died. */
@Singleton
class ImportSender implements Chore {
    private static final Logger LOG = Logger.getLogger(ImportSender.class);
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(10);
    private static final int ROWS_PER_WRITE = 10_000;
    private static final int REJECTED_PER_WRITE = 500;
    static final String SEND_AGAIN = " Send the same file again: what is already in the book is not counted twice.";

    private final Imports imports;
    private final PolicyEventSender sender;
    private final Attempts attempts;
    private final Publisher publisher;
    private final Set<String> sendingHere = ConcurrentHashMap.newKeySet();

    ImportSender(Imports imports, PolicyEventSender sender, Attempts attempts, Publisher publisher) {
        this.attempts = attempts;
        this.imports = imports;
        this.sender = sender;
        this.publisher = publisher;
    }

    /** Sends in the background, and runs {@code cleanUp} however that ends. */
    void start(PolicyImport started, Consumer<Consumer<RowAction>> actions, Runnable cleanUp) {
        sendingHere.add(started.id);
        Thread thread = new Thread(
                () -> {
                    try {
                        new Sending(started).send(actions);
                    } catch (RuntimeException e) {
                        giveUp(started.id, e);
                    } finally {
                        sendingHere.remove(started.id);
                        cleanUp.run();
                    }
                },
                "import-" + started.id);
        thread.setDaemon(true);
        thread.start();
    }

    private void giveUp(String id, RuntimeException cause) {
        LOG.warnf(cause, "Import %s stopped", id);
        try {
            imports.fail(
                    id,
                    Refusals.faultIn(cause)
                                    .map(Fault::message)
                                    .orElse(
                                            cause instanceof LogUnavailableException
                                                    ? "Kafka did not confirm every row."
                                                    : "The import was cut short.")
                            + SEND_AGAIN);
        } catch (RuntimeException e) {
            LOG.warnf("Import %s will be marked as failed once the database is back", id);
        }
    }

    @Override
    public void run() {
        sendingHere.forEach(imports::keepAlive);
        imports.silentFor(LONGEST_SILENCE)
                .forEach(id -> imports.fail(id, "The service stopped while it was sending the file." + SEND_AGAIN));
    }

    /** Reads the next rows while Kafka takes the last. */
    private final class Sending {
        private final PolicyImport job;
        private final List<PolicyEvent> events = new ArrayList<>();
        private final List<Long> positions = new ArrayList<>();
        private final List<RejectedRow> rejected = new ArrayList<>();
        private Publisher.@Nullable Receipt unconfirmed;
        private long rows;

        Sending(PolicyImport job) {
            this.job = job;
        }

        void send(Consumer<Consumer<RowAction>> actions) {
            actions.accept(this::take);
            flush();
            confirm();
            imports.finishSending(job.id);
        }

        private void take(RowAction action) {
            rows += action.position() == RowAction.NO_ROW ? 0 : 1;
            events.addAll(action.events());
            positions.addAll(Collections.nCopies(action.events().size(), action.position()));
            if (action.rejected() != null) {
                rejected.add(action.rejected());
            }
            if (Math.max(rows, events.size()) >= ROWS_PER_WRITE || rejected.size() >= REJECTED_PER_WRITE) {
                flush();
            }
        }

        private void flush() {
            List<PolicyEvent> counting = attempts.next(events);
            List<Outgoing> records = IntStream.range(0, counting.size())
                    .mapToObj(place -> sender.imported(counting.get(place), job.author, job.id, positions.get(place)))
                    .toList();
            confirm();
            if (!imports.advance(job.id, rows, records.size(), rejected)) {
                throw new IllegalStateException("The import has been given up");
            }
            unconfirmed = publisher.send(records);
            rows = 0;
            events.clear();
            positions.clear();
            rejected.clear();
        }

        private void confirm() {
            if (unconfirmed != null) {
                unconfirmed.await();
            }
        }
    }
}
