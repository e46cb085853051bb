package id.cadangan.valuation.movement;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.valuation.book.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A policy as the opening run would have seen it, had its mistakes never been made. Its terms, its deaths and whether it
 * is out of the book are each followed from entry to entry. A correction restates the one that it changes, unless it
 * only goes back to what an ordinary event made of it since the opening.
 */
final class Restatement {

    private Restatement() {}

    /** The terms at one date, and what goes with them. */
    private record Cover(PolicyDocument terms, int productVersion, BigDecimal contractPremium) {}

    /** Whether a correction lies between two states of a policy, in either order. Null is before its first entry. */
    static boolean crossesCorrection(@Nullable BookedPolicy one, @Nullable BookedPolicy other) {
        if (one == null || other == null) {
            return (one != null && one.corrected() > 0) || (other != null && other.corrected() > 0);
        }
        return one.corrected() != other.corrected();
    }

    /**
     * Null if the policy should never have been issued.
     *
     * @param states from the opening run's to the closing run's
     */
    static @Nullable BookedPolicy of(List<BookedPolicy> states, LocalDate opening) {
        List<BookedPolicy> atOpening =
                states.stream().map(state -> state.at(opening)).toList();
        BookedPolicy covered = restating(
                atOpening,
                state -> state.withdrawn()
                        ? Optional.empty()
                        : new Cover(Terms.atIssue(state.policy()), state.productVersion(), state.contractPremium()));
        if (covered.withdrawn()) {
            return null;
        }
        List<BookedPolicy> issued =
                atOpening.stream().filter(state -> !state.withdrawn()).toList();
        return withDeathsOf(restating(issued, Restatement::deaths), covered).toBuilder()
                .terminations(
                        restating(issued, state -> state.terminatedAt(opening)).terminations())
                .sequence(states.get(0).sequence())
                .build();
    }

    static BookedPolicy withDeathsOf(BookedPolicy source, BookedPolicy target) {
        List<PolicyDocument.Life> lives = new ArrayList<>(target.policy().lives());
        LocalDate issue = target.policy().requiredIssueDate();
        for (int i = 0; i < Math.min(lives.size(), source.policy().lives().size()); i++) {
            LocalDate died = source.policy().lives().get(i).deathDate();
            lives.set(i, lives.get(i).withDeathDate(died != null && died.isBefore(issue) ? issue : died));
        }
        return target.toBuilder().policy(target.policy().withLives(lives)).build();
    }

    /** The state that has the restated value of one aspect. */
    private static BookedPolicy restating(List<BookedPolicy> states, Function<BookedPolicy, Object> aspect) {
        BookedPolicy restated = states.get(0);
        Set<Object> ordinary = new HashSet<>();
        for (int i = 1; i < states.size(); i++) {
            BookedPolicy before = states.get(i - 1);
            BookedPolicy state = states.get(i);
            Object value = aspect.apply(state);
            if (value.equals(aspect.apply(before))) {
                continue;
            }
            if (!crossesCorrection(before, state)) {
                ordinary.add(value);
            } else if (!ordinary.contains(value)) {
                restated = state;
            }
        }
        return restated;
    }

    private static Map<Integer, LocalDate> deaths(BookedPolicy state) {
        Map<Integer, LocalDate> deaths = new HashMap<>();
        List<PolicyDocument.Life> lives = state.policy().lives();
        for (int i = 0; i < lives.size(); i++) {
            LocalDate died = lives.get(i).deathDate();
            if (died != null) {
                deaths.put(i, died);
            }
        }
        return deaths;
    }
}
