package id.cadangan.service.log;

import id.cadangan.contracts.events.Fault;
import id.cadangan.service.store.StoreException;
import id.cadangan.service.topics.LogUnavailableException;
import id.cadangan.service.topics.Refusals;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Waits longer after each failure of the same work, and logs the first one in full. */
public final class Backoff {
    private static final long LONGEST_MILLIS = 2000;
    private static final int FAILURES_PER_REMINDER = 30;

    private final Logger log;
    private final String work;
    private int failures;

    public Backoff(Logger log, String work) {
        this.log = log;
        this.work = work;
    }

    public void after(RuntimeException failure) throws InterruptedException {
        if (failures % FAILURES_PER_REMINDER == 0) {
            Optional<Fault> fault = Refusals.faultIn(failure);
            if (fault.isPresent()) {
                log.warnf(
                        "Could not %s, and will try again: %s",
                        work, fault.get().message());
            } else if (failure instanceof LogUnavailableException || failure instanceof StoreException) {
                log.warnf("Could not %s, and will try again: %s", work, failure.getMessage());
            } else {
                log.warnf(failure, "Could not %s, and will try again", work);
            }
        }
        Thread.sleep(Math.min(LONGEST_MILLIS, 50L << Math.min(failures++, 10)));
    }

    public void reset() {
        failures = 0;
    }
}
