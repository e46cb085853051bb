package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.valuation.book.Cents;
import id.cadangan.valuation.book.PolicyValuer.Price;
import id.cadangan.valuation.book.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Which of a policy's revisions hold at some date, and from which revision each takes its premium. */
final class Timeline {

    private final List<Revision> revisions;
    private final Map<Integer, Revision> premiumSources;

    /** @param revisions highest first */
    Timeline(List<Revision> revisions) {
        this.revisions = revisions;
        this.premiumSources = revisions.size() < 2 ? Map.of() : premiumSources(revisions);
    }

    /** Latest first. A revision never holds if a higher one begins no later. */
    List<Revision> holding() {
        List<Revision> holding = new ArrayList<>();
        LocalDate next = LocalDate.MAX;
        for (Revision revision : revisions) {
            if (revision.beginsBefore(next)) {
                holding.add(revision);
                if (revision.effectiveDate() == null) {
                    break;
                }
                next = revision.effectiveDate();
            }
        }
        return holding;
    }

    /** The revision that states the premium of these terms, or for which it was calculated. */
    Revision premiumSource(Revision revision) {
        return premiumSources.getOrDefault(revision.number(), revision);
    }

    Price price(Revision revision) {
        Revision source = premiumSource(revision);
        BigDecimal stated = source.terms().annualPremium();
        return stated == null ? source.acceptance().price() : new Price(Cents.amount(Cents.of(stated)), null);
    }

    /**
     * A premium that was stated, or that was kept when the policy became paid-up, passes to every higher revision with
     * the same priced terms. No formula gave it, so no attribute moves it. A correction that states none takes it away.
     */
    private static Map<Integer, Revision> premiumSources(List<Revision> revisions) {
        Map<Integer, Revision> sources = new HashMap<>();
        Map<PolicyDocument, Revision> byPricedTerms = new HashMap<>();
        Set<Integer> paidUp = new HashSet<>();
        for (int place = revisions.size() - 1; place >= 0; place--) {
            Revision revision = revisions.get(place);
            Revision before = paidUpFrom(revision, revisions.subList(place + 1, revisions.size()), paidUp)
                    .orElse(null);
            if (before != null) {
                paidUp.add(revision.number());
            }
            PolicyDocument priced = Terms.pricedWithoutAttributes(revision.terms());
            if (revision.statesPremium()) {
                byPricedTerms.put(priced, revision);
            } else if (before != null) {
                byPricedTerms.put(priced, Objects.requireNonNull(sources.get(before.number())));
            } else if (revision.correction()) {
                byPricedTerms.remove(priced);
            }
            sources.put(revision.number(), byPricedTerms.getOrDefault(priced, revision));
        }
        return sources;
    }

    /** The terms that held the day before, if this revision makes the policy paid-up or leaves it so. */
    private static Optional<Revision> paidUpFrom(Revision revision, List<Revision> lower, Set<Integer> paidUp) {
        LocalDate date = revision.effectiveDate();
        return date == null
                ? Optional.empty()
                : lower.stream()
                        .filter(other -> other.beginsBefore(date))
                        .findFirst()
                        .filter(before -> PaidUp.follows(
                                before.terms(), paidUp.contains(before.number()), revision.terms(), date));
    }
}
