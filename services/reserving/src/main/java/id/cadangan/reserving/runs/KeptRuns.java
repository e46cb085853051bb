package id.cadangan.reserving.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides whose rows are kept: every closed run's, and the newest few of the live runs and of the others.
 *
 * @param count how many completed runs of each kind are kept, beside the closed ones
 */
record KeptRuns(int count) {
    /** Readers stay on the run before the newest until all of the newest has reached them. */
    private static final int FEWEST = 2;

    KeptRuns {
        if (count < FEWEST) {
            throw new IllegalArgumentException("CADANGAN_KEPT_RUNS must be at least " + FEWEST + ", not " + count);
        }
    }

    /** Those of the runs whose rows are due to go. Both lists have the newest first. */
    List<StoredRun> dueToExpire(List<StoredRun> runs) {
        Map<Boolean, Integer> newerByKind = new HashMap<>();
        List<StoredRun> due = new ArrayList<>();
        for (StoredRun run : runs) {
            if (run.closed || !run.rowsKept) {
                continue;
            }
            boolean expires = switch (run.status) {
                case RUNNING -> false;
                case COMPLETED -> newerByKind.merge(run.live, 1, Integer::sum) > count;
                case SUPERSEDED, FAILED -> true;
            };
            if (expires) {
                due.add(run);
            }
        }
        return due;
    }
}
