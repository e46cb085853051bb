package id.cadangan.mortality.store;

import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.events.AssumptionEvent.BasisChanged;
import id.cadangan.contracts.json.Json;
import id.cadangan.valuation.catalog.BasisDates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The versions that a basis gains when a document is put.
 *
 * @param basis the version that holds the document afterwards
 * @param changed false if that version was there already
 * @param hides the later-dated versions that it makes void
 * @param reissued those versions again, to follow it, if they are to be kept
 */
public record BasisIssue(BasisChanged basis, boolean changed, List<Integer> hides, List<BasisChanged> reissued) {
    /**
     * A new reason alone explains no change, and makes no version.
     *
     * @param history the basis's versions, oldest first
     * @param next the document as the version after those
     */
    static BasisIssue of(List<BasisChanged> history, BasisChanged next, boolean keepLater) {
        List<BasisChanged> later = BasisDates.hiddenBy(next.basis(), history);
        if (keepLater || later.isEmpty()) {
            for (BasisChanged held : BasisDates.stillEffective(history)) {
                if (Arrays.equals(content(held.basis()), content(next.basis()))) {
                    return new BasisIssue(held, false, List.of(), List.of());
                }
            }
        }
        List<Integer> hides = later.stream().map(BasisChanged::version).toList();
        if (!keepLater || later.isEmpty()) {
            return new BasisIssue(next, true, hides, List.of());
        }
        // Each names the last, so that a reader which has only some of them waits for the rest.
        int last = next.version() + later.size();
        List<BasisChanged> reissued = new ArrayList<>();
        for (BasisChanged old : later) {
            String reason = Objects.requireNonNullElse(
                    old.basis().reason(), "Version " + old.version() + " issued again after version " + next.version());
            reissued.add(new BasisChanged(
                    old.name(),
                    next.version() + reissued.size() + 1,
                    Reissue.withReason(old.basis(), reason),
                    old.tables(),
                    next.author(),
                    next.storedAt(),
                    last,
                    old.lookups()));
        }
        BasisChanged first = new BasisChanged(
                next.name(),
                next.version(),
                next.basis(),
                next.tables(),
                next.author(),
                next.storedAt(),
                last,
                next.lookups());
        return new BasisIssue(first, true, hides, reissued);
    }

    /** As bytes, since a stored number need not keep the sign of a zero. */
    private static byte[] content(BasisDocument basis) {
        return Json.write(Reissue.withReason(basis, null));
    }
}
