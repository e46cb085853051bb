package id.cadangan.valuation.book;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyDocument.Life;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares the terms of policies by what they mean: a term may be in years or in months, and premiums for the whole term may be written out or left out. */
public final class Terms {
    private Terms() {}

    /**
     * Whether they agree in all that a premium rests on: all but the id, a stated premium, the index at issue, the
     * number of members and deaths. Only the exceptions are named, so a new field counts unless it is named here too.
     */
    public static boolean samePriced(PolicyDocument one, PolicyDocument other) {
        return one.equals(other) || priced(one).equals(priced(other));
    }

    /** The same, with no attributes but those that formulas read. A policy's move to another branch changes no premium. */
    public static boolean samePriced(PolicyDocument one, PolicyDocument other, Collection<String> readAttributes) {
        return samePriced(keeping(readAttributes, one), keeping(readAttributes, other));
    }

    /** A value that is equal for terms with the same priced ones, whatever their attributes. */
    public static PolicyDocument pricedWithoutAttributes(PolicyDocument terms) {
        return priced(keeping(List.of(), terms));
    }

    /** Whether they agree in everything but the id. */
    public static boolean same(PolicyDocument one, PolicyDocument other) {
        return one.equals(other)
                || spelledOut(one).build().equals(spelledOut(other).build());
    }

    /** The terms with every life alive. */
    public static PolicyDocument atIssue(PolicyDocument terms) {
        for (Life life : terms.lives()) {
            if (life.deathDate() != null) {
                return terms.withLives(terms.lives().stream()
                        .map(each -> each.withDeathDate(null))
                        .toList());
            }
        }
        return terms;
    }

    private static PolicyDocument keeping(Collection<String> names, PolicyDocument terms) {
        if (terms.attributes().isEmpty()) {
            return terms;
        }
        Set<String> wanted = names.stream().map(ValueKind::folded).collect(Collectors.toSet());
        Map<String, Object> kept = new HashMap<>();
        terms.attributes()
                .forEach((name, value) -> kept.put(
                        ValueKind.folded(name), value instanceof String text ? ValueKind.folded(text) : value));
        kept.keySet().retainAll(wanted);
        return terms.toBuilder().attributes(kept).build();
    }

    private static PolicyDocument priced(PolicyDocument terms) {
        return spelledOut(atIssue(terms))
                .annualPremium(null)
                .indexAtIssue(null)
                .count(null)
                .build();
    }

    private static PolicyDocument.Builder spelledOut(PolicyDocument terms) {
        Integer term = inMonths(terms.termYears(), terms.termMonths());
        Integer paying = inMonths(terms.premiumYears(), terms.premiumMonths());
        PolicyDocument.Builder spelled =
                terms.toBuilder().policyId("").termYears(null).termMonths(term).premiumYears(null);
        if (terms.premiumFrequency() == Frequency.SINGLE) {
            return spelled.premiumMonths(null).premiumToAge(null);
        }
        return paying == null && terms.premiumToAge() == null
                ? spelled.premiumMonths(term).premiumToAge(terms.termToAge())
                : spelled.premiumMonths(paying);
    }

    private static @Nullable Integer inMonths(@Nullable Integer years, @Nullable Integer months) {
        return years == null ? months : Integer.valueOf(12 * years);
    }
}
