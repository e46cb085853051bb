package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.AcceptedRevision;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.PolicyValuer.Price;
import id.cadangan.valuation.book.Terms;
import id.cadangan.valuation.catalog.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives revisions their product version and their premium.
 *
 * <p>Every method throws {@link InvalidInputException} for terms that cannot be priced.
 */
record Acceptances(Catalog catalog, PolicyValuer valuer) {

    /** Accepts the revisions that hold, and those whose premium they take, where they lack what they need. */
    List<AcceptedRevision> lacking(PolicyRecord record) {
        List<AcceptedRevision> accepted = new ArrayList<>();
        PolicyRecord reached = record;
        for (int number : needed(record)) {
            AcceptedRevision next = of(reached, number);
            accepted.add(next);
            reached = reached.accepting(List.of(next));
        }
        return accepted;
    }

    /** Accepts one revision. Terms keep the version on which their product was accepted. */
    AcceptedRevision of(PolicyRecord record, int number) {
        Revision revision = record.revision(number).orElseThrow();
        PolicyDocument terms = revision.terms();
        int version = Optional.ofNullable(revision.accepted())
                .or(() -> latest(record, other -> other.terms().product().equals(terms.product())))
                .map(Revision.Acceptance::productVersion)
                .orElseGet(() -> catalog.products()
                        .find(terms.product(), null)
                        .orElseThrow()
                        .version());
        Timeline timeline = record.timeline();
        Revision source = timeline.premiumSource(revision);
        if (source.number() == number) {
            return accepted(
                    number,
                    version,
                    source.statesPremium() ? price(terms, version, null) : calculated(record, revision, version));
        }
        // A revision that never holds is only tried, and the premium that it would keep may never have been needed.
        Price kept = source.statesPremium() || source.accepted() != null
                ? timeline.price(revision)
                : price(source.terms(), version, null);
        return accepted(
                number,
                version,
                Terms.samePriced(source.terms(), terms, List.of())
                        ? new Price(kept.contractPremium(), null)
                        : price(terms.withAnnualPremium(kept.contractPremium()), version, null));
    }

    /** Moves revisions to the versions that correct theirs. A calculated premium is priced again, on the basis that gave it. */
    List<AcceptedRevision> corrected(PolicyRecord record, String product) {
        Timeline timeline = record.timeline();
        Set<Integer> inUse = timeline.holding().stream()
                .flatMap(revision -> Stream.of(
                        revision.number(), timeline.premiumSource(revision).number()))
                .collect(Collectors.toSet());
        List<AcceptedRevision> moved = new ArrayList<>();
        for (Revision revision : record.revisions()) {
            Revision.Acceptance was = revision.accepted();
            if (was == null || !revision.terms().product().equals(product)) {
                continue;
            }
            int version = catalog.correctedVersion(product, was.productVersion());
            if (version != was.productVersion()) {
                Price before = was.price();
                PolicyDocument terms = before.pricedOn() == null
                        ? revision.terms().withAnnualPremium(before.contractPremium())
                        : revision.terms();
                try {
                    moved.add(accepted(revision.number(), version, price(terms, version, before.pricedOn())));
                } catch (InvalidInputException e) {
                    if (inUse.contains(revision.number())) {
                        throw e;
                    }
                    // Terms that no longer hold stop nothing. With no basis named, they are priced anew if they come
                    // back.
                    moved.add(accepted(revision.number(), version, new Price(before.contractPremium(), null)));
                }
            }
        }
        return moved;
    }

    /** In rising order. A premium that came from a revision that has been retracted must be calculated after all. */
    private static SortedSet<Integer> needed(PolicyRecord record) {
        SortedSet<Integer> needed = new TreeSet<>();
        if (!record.isIssued()) {
            return needed;
        }
        Timeline timeline = record.timeline();
        for (Revision revision : timeline.holding()) {
            Revision source = timeline.premiumSource(revision);
            if (revision.accepted() == null) {
                needed.add(revision.number());
            }
            if (!source.statesPremium() && !isCalculated(source)) {
                needed.add(source.number());
            }
        }
        return needed;
    }

    /** The premium that the same priced terms last had, or else a new one. */
    private Price calculated(PolicyRecord record, Revision revision, int version) {
        PolicyDocument terms = revision.terms();
        return latest(record, other -> isCalculated(other) && Terms.samePriced(other.terms(), terms))
                .or(() -> latest(
                        record,
                        other -> isCalculated(other)
                                && Terms.samePriced(
                                        other.terms(), terms, valuer.pricedAttributes(catalog, terms, version))))
                .map(Revision.Acceptance::price)
                .orElseGet(() ->
                        price(terms, version, revision.correction() ? basisOfTheMistake(record, revision) : null));
    }

    /** The basis that would have priced the right terms, had they been sent in place of the wrong ones. */
    private static @Nullable String basisOfTheMistake(PolicyRecord record, Revision correction) {
        return latest(
                        record,
                        other -> isCalculated(other)
                                && Objects.equals(other.effectiveDate(), correction.effectiveDate())
                                && other.terms()
                                        .product()
                                        .equals(correction.terms().product())
                                && Objects.equals(
                                        other.terms().issueDate(),
                                        correction.terms().issueDate()))
                .map(accepted -> accepted.price().pricedOn())
                .orElse(null);
    }

    private static Optional<Revision.Acceptance> latest(PolicyRecord record, Predicate<Revision> condition) {
        for (Revision revision : record.revisions()) {
            if (revision.accepted() != null && condition.test(revision)) {
                return Optional.of(revision.acceptance());
            }
        }
        return Optional.empty();
    }

    private static boolean isCalculated(Revision revision) {
        return revision.accepted() != null && revision.acceptance().price().pricedOn() != null;
    }

    private Price price(PolicyDocument terms, int version, @Nullable String basis) {
        return valuer.price(catalog, Terms.atIssue(terms), version, basis);
    }

    private static AcceptedRevision accepted(int number, int version, Price price) {
        return new AcceptedRevision(number, version, price.contractPremium(), price.pricedOn());
    }
}
