package id.cadangan.mortality.bases;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.answers.Doubt;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.mortality.store.BasisChange;
import id.cadangan.mortality.store.BasisIssue;
import java.util.List;

/**
 * The answer to a PUT of a basis. In a dry run it tells what would be stored.
 *
 * @param changed false if that version was there already
 * @param hides the later-dated versions that it makes void
 * @param reissued the new versions that take their places, if they were to be kept
 * @param doubts the {@code warnings}, for a screen to translate and place
 */
public record BasisReceipt(
        @JsonUnwrapped StoredBasis stored,
        boolean dryRun,
        boolean changed,
        List<Integer> hides,
        List<Integer> reissued,
        List<Doubt> doubts) {
    static BasisReceipt of(BasisChange change, boolean dryRun) {
        BasisIssue issue = change.issue();
        return new BasisReceipt(
                StoredBasis.of(issue.basis(), false, Doubt.messages(change.doubts())),
                dryRun,
                issue.changed(),
                issue.hides(),
                issue.reissued().stream().map(AssumptionEvent::version).toList(),
                change.doubts());
    }
}
