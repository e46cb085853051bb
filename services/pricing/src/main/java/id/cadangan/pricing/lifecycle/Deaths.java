package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyDocument.Life;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.documents.PolicyEvent.LifeDied;
import id.cadangan.pricing.lifecycle.Decision.Rejected;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** When each life of a policy died, by its terms and by the deaths that were reported. */
record Deaths(List<Revision> revisions, List<PolicyEvent> changes) {

    /** A date stated in terms comes first, so that an amendment can correct a report; then the earliest report. */
    PolicyDocument on(PolicyDocument terms) {
        return with(terms, life -> stated(life).or(() -> reported(life)));
    }

    /** Without the reports, which stay events that can be retracted. */
    PolicyDocument statedOn(PolicyDocument terms) {
        return with(terms, this::stated);
    }

    /** Why no terms of the policy cover a death; null if some do. */
    @Nullable
    Rejected obstacleTo(LifeDied death) {
        List<PolicyDocument> insuring = revisions.stream()
                .map(Revision::terms)
                .filter(terms -> terms.lives().size() >= death.life())
                .toList();
        if (insuring.isEmpty()) {
            return new Rejected(
                    RejectionCode.LIFE_NOT_INSURED,
                    "life",
                    "the policy has one life; the event waits for terms with two");
        }
        return insuring.stream().allMatch(terms -> terms.requiredIssueDate().isAfter(death.date()))
                ? new Rejected(
                        RejectionCode.LIFE_NOT_INSURED,
                        "date",
                        "is before the issue date; the event waits for terms that cover it")
                : null;
    }

    private static PolicyDocument with(PolicyDocument terms, IntFunction<Optional<LocalDate>> deathOf) {
        LocalDate issue = terms.requiredIssueDate();
        List<Life> lives = new ArrayList<>();
        for (Life life : terms.lives()) {
            // An amendment may move the issue date past a death.
            lives.add(life.withDeathDate(deathOf.apply(lives.size())
                    .map(date -> date.isBefore(issue) ? issue : date)
                    .orElse(null)));
        }
        return terms.withLives(lives);
    }

    private Optional<LocalDate> stated(int index) {
        for (Revision revision : revisions) {
            List<Life> lives = revision.terms().lives();
            LocalDate stated = index < lives.size() ? lives.get(index).deathDate() : null;
            // A correction that states no death takes back one that lower revisions stated.
            if (stated != null || (revision.correction() && revision.effectiveDate() == null)) {
                return Optional.ofNullable(stated);
            }
        }
        return Optional.empty();
    }

    /** The terms that covered a report may have been retracted since. */
    private Optional<LocalDate> reported(int index) {
        return changes.stream()
                .filter(change ->
                        change instanceof LifeDied death && death.life() == index + 1 && obstacleTo(death) == null)
                .map(change -> ((LifeDied) change).date())
                .min(Comparator.naturalOrder());
    }
}
