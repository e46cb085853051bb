package id.cadangan.service.work;

import id.cadangan.contracts.events.Fault;
import id.cadangan.service.log.Backoff;
import id.cadangan.service.log.Delivery;
import id.cadangan.service.outbox.Outbox;
import id.cadangan.service.topics.Continuity;
import id.cadangan.service.topics.Refusals;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The thread that handles one partition, so that a long run never keeps its consumer from polling. */
final class Lane {
    private static final Logger LOG = Logger.getLogger(Lane.class);
    private static final int BATCH_RECORDS = 4000;
    private static final int BATCH_BYTES = 3 << 20;
    private static final int BACKLOG_BYTES = 6 << 20;
    private static final int RECORD_OVERHEAD_BYTES = 600;

    private final TopicPartition partition;
    private final Subscriber subscriber;
    private final int generation;
    private final Checkpoints checkpoints;
    private final Outbox outbox;
    private final BlockingQueue<Queued> queue = new LinkedBlockingQueue<>();
    private final AtomicLong backlog = new AtomicLong();
    private final Thread thread;
    private long nextBatchAt = System.nanoTime();
    private volatile long finished;
    private volatile boolean stopped;
    private volatile @Nullable Fault trouble;

    /** A record with its size, which takes a walk through its headers. */
    private record Queued(Delivery record, int bytes) {
        long weight() {
            return (long) bytes + RECORD_OVERHEAD_BYTES;
        }
    }

    Lane(
            TopicPartition partition,
            int generation,
            long start,
            Subscriber subscriber,
            Checkpoints checkpoints,
            Outbox outbox) {
        this.generation = generation;
        this.partition = partition;
        this.finished = start;
        this.subscriber = subscriber;
        this.checkpoints = checkpoints;
        this.outbox = outbox;
        this.thread = new Thread(this::work, "lane-" + partition);
        thread.setDaemon(true);
        thread.start();
    }

    void offer(Delivery record) {
        Queued queued = new Queued(record, record.size());
        backlog.addAndGet(queued.weight());
        queue.add(queued);
    }

    boolean isFull() {
        return backlog.get() > BACKLOG_BYTES;
    }

    boolean isIdle() {
        return backlog.get() == 0;
    }

    boolean isAlive() {
        return stopped || thread.isAlive();
    }

    /** Whether it has ended, so that a partition that is still assigned must be opened again. */
    boolean isStopped() {
        return stopped;
    }

    int generation() {
        return generation;
    }

    /** The offset below which every effect is stored and every outgoing event sent. */
    long finished() {
        return finished;
    }

    /** Why the lane is not getting on, if it is not. */
    @Nullable
    Fault trouble() {
        return trouble;
    }

    void stop() {
        stopped = true;
        thread.interrupt();
    }

    private void work() {
        try {
            while (!stopped) {
                List<Queued> batch = take();
                handleUntilDone(batch.stream().map(Queued::record).toList());
                finished = batch.get(batch.size() - 1).record().offset() + 1;
                backlog.addAndGet(-batch.stream().mapToLong(Queued::weight).sum());
            }
        } catch (InterruptedException e) {
            LOG.debugf("Stopped handling %s", partition);
        }
    }

    private List<Queued> take() throws InterruptedException {
        List<Queued> batch = new ArrayList<>();
        int bytes = 0;
        Queued next = queue.take();
        TimeUnit.NANOSECONDS.sleep(nextBatchAt - System.nanoTime());
        nextBatchAt = System.nanoTime() + subscriber.pace().toNanos();
        while (next != null) {
            batch.add(next);
            bytes += next.bytes();
            next = batch.size() < BATCH_RECORDS && bytes < BATCH_BYTES ? queue.poll() : null;
        }
        return batch;
    }

    private void handleUntilDone(List<Delivery> batch) throws InterruptedException {
        Backoff backoff = new Backoff(LOG, "handle " + partition);
        int most = batch.size();
        while (!stopped) {
            try {
                Checkpoint checkpoint = checkpoints.open(subscriber.topic(), generation, partition.partition());
                if (checkpoint.next() < finished) {
                    LOG.warnf(
                            "The database went back to offset %d of %s, which is read again from there",
                            checkpoint.next(), partition);
                    stopped = true;
                    break;
                }
                handleSome(batch, most, checkpoint);
                outbox.flush();
                trouble = null;
                if (checkpoint.next() > batch.get(batch.size() - 1).offset()) {
                    return;
                }
            } catch (RuntimeException e) {
                Fault fault = Refusals.faultOf("handle " + partition, e);
                if (fault.kind() == Fault.Kind.RECORD_TOO_LARGE && most > 1) {
                    // Fewer records at a time make smaller results.
                    most /= 2;
                } else if (!stopped) {
                    trouble = fault;
                    backoff.after(e);
                }
            }
        }
        throw new InterruptedException();
    }

    private void handleSome(List<Delivery> batch, int most, Checkpoint checkpoint) {
        List<Delivery> due = batch.stream()
                .filter(record -> record.offset() >= checkpoint.next())
                .limit(most)
                .toList();
        if (!due.isEmpty()) {
            Continuity.require(subscriber.topic(), checkpoint.next(), due);
            subscriber.handle(due, checkpoint);
            Delivery last = due.get(due.size() - 1);
            if (checkpoint.next() <= last.offset()) {
                checkpoint.commit(last, () -> {});
            }
        }
    }
}
