package id.cadangan.reporting.runs;

import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.reporting.rows.RunRows;
import id.cadangan.reporting.sums.Currencies;
import id.cadangan.reporting.sums.Scope;
import id.cadangan.reporting.sums.SumStore;
import id.cadangan.service.http.Problem;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/** Compares a replay with all that is stored of its original, so that a changed row or total is found out. */
@Singleton
class ReplayCheck {
    private final SumStore sums;
    private final RunRows rows;

    ReplayCheck(SumStore sums, RunRows rows) {
        this.sums = sums;
        this.rows = rows;
    }

    /** How the rows of one partition differ. It reads all of them, so call it outside any transaction. */
    RowComparison ofRows(long original, long replay, int partition) {
        try {
            return guarded(
                    () -> RowComparison.of(rows.inPartition(original, partition), rows.inPartition(replay, partition)),
                    damage -> new RowComparison(List.of(damage), Rounding.UNKNOWN));
        } catch (Problem expired) {
            return RowComparison.NOT_MADE;
        }
    }

    /** Compares the rest once the replay is whole, and gives it its verdicts. */
    void conclude(ReportedRun original, ReportedRun replay) {
        Rounding ofRows = Objects.requireNonNullElse(replay.rounding, Rounding.UNKNOWN);
        replay.rounding = null;
        boolean sameFingerprint = Objects.equals(original.fingerprint, replay.fingerprint);
        List<String> found = new ArrayList<>();
        if (!sameFingerprint) {
            found.add("The stored fingerprint is " + original.fingerprint + ", and the replay's is "
                    + replay.fingerprint);
        }
        guarded(
                () -> {
                    if (!original.run().pins().equals(replay.run().pins())) {
                        found.add("The stored date or versions differ from those that the run was made with");
                    }
                    compareSums(original, replay, found);
                    if (original.run().modelVersion() != replay.run().modelVersion()) {
                        replay.rounding = Rounding.ofRuns(
                                ofRows,
                                Objects.requireNonNull(original.book()),
                                Objects.requireNonNull(replay.book()),
                                sameFingerprint);
                    }
                    return true;
                },
                found::add);
        if (replay.rounding == Rounding.UNKNOWN) {
            found.add("Without the stored rows of run " + original.id
                    + ", nothing shows whether each policy is within a cent");
        }
        replay.addDifferences(found);
    }

    /** Damaged results are a verdict. Trying again would only stop the lane for ever. */
    private static <T> T guarded(Supplier<T> comparison, Function<String, T> ifDamaged) {
        try {
            return comparison.get();
        } catch (UncheckedIOException | IllegalArgumentException | IndexOutOfBoundsException | NullPointerException e) {
            return ifDamaged.apply("The stored results cannot be read: " + e.getMessage());
        }
    }

    private void compareSums(ReportedRun original, ReportedRun replay, List<String> found) {
        BookTotals replayed = Objects.requireNonNull(replay.book());
        if (!replayed.equals(original.book())
                || !sums.groups(original.id, Scope.AT_CUT).equals(sums.groups(replay.id, Scope.AT_CUT))) {
            found.add("The stored totals differ from the replay's");
        }
        for (String currency : Currencies.of(replayed)) {
            if (!sums.projection(original.id, Scope.AT_CUT, currency)
                    .equals(sums.projection(replay.id, Scope.AT_CUT, currency))) {
                found.add("The stored projection in " + currency + " differs from the replay's");
            }
        }
    }
}
