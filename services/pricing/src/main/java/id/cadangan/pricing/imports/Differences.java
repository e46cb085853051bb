package id.cadangan.pricing.imports;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.pricing.lifecycle.Amendments;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.valuation.book.Terms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The events that bring one policy of the book into line with its row in a snapshot. */
final class Differences {
    private Differences() {}

    /** An amendment takes the extract's date. What the row leaves empty, such as the premium or a death, is left as the book has it. */
    static List<PolicyEvent> between(@Nullable PolicyRecord record, PolicyDocument row, LocalDate date) {
        if (record == null || !record.isIssued()) {
            return List.of(new PolicyEvent.Issued(row, null));
        }
        BookedPolicy booked = record.booked().at(date);
        List<PolicyEvent> events = new ArrayList<>();
        PolicyDocument known = booked.policy();
        BigDecimal premium = row.annualPremium();
        // No formula gave a stated premium, so it stands whatever becomes of the attributes.
        boolean samePriced = Terms.samePriced(known, row, List.of());
        if (!samePriced
                || row.members() != known.members()
                || !row.attributes().equals(known.attributes())
                || (premium != null
                        && premium.setScale(2, RoundingMode.HALF_EVEN).compareTo(booked.contractPremium()) != 0)
                || (row.indexAtIssue() != null && !row.indexAtIssue().equals(known.indexAtIssue()))) {
            boolean sameIssue =
                    row.product().equals(known.product()) && Objects.equals(row.issueDate(), known.issueDate());
            PolicyDocument terms = row.toBuilder()
                    .annualPremium(premium == null && samePriced ? known.annualPremium() : premium)
                    .indexAtIssue(row.indexAtIssue() == null && sameIssue ? known.indexAtIssue() : row.indexAtIssue())
                    .build();
            events.addAll(new Amendments(record).change(terms, date));
        }
        for (int life = 0; life < Math.min(row.lives().size(), known.lives().size()); life++) {
            LocalDate died = row.lives().get(life).deathDate();
            if (died != null && known.lives().get(life).deathDate() == null) {
                events.add(new PolicyEvent.LifeDied(row.policyId(), life + 1, died, null));
            }
        }
        events.addAll(record.terminations().toTakeEffect(new PolicyEvent.Reinstated(row.policyId(), date, null), date));
        return events;
    }
}
