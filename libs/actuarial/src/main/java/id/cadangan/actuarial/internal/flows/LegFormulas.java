package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.FormulaSlot;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.ProductFigures;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import java.util.Map;
import java.util.stream.Stream;

/** Has a policy's formulas worked out for the months in which its legs use them, and for no others. */
public final class LegFormulas {
    /**
     * Which part of a policy is to be valued.
     *
     * @param first the first month that counts
     * @param now the first month for which the lapses are known
     * @param surrenderNow whether the surrender value of that month is wanted, whether or not anyone lapses
     */
    public record Span(int first, int now, LapseRates lapses, boolean surrenderNow) {
        public static Span fromIssue(LapseRates lapses) {
            return new Span(0, 0, lapses, false);
        }
    }

    private static final Timing PREMIUMS = Timing.Instalments.withPremiums(false);

    private final ProductFigures figures;
    private final FormulaSlot[] slots;
    private final Timing[] timings;
    private final boolean readsPremium;

    LegFormulas(ProductFigures figures, Map<FormulaSlot, Timing> ofBenefits) {
        this.figures = figures;
        this.slots = figures.slots().toArray(FormulaSlot[]::new);
        this.timings = Stream.of(slots)
                .map(slot -> ofBenefits.getOrDefault(slot, PREMIUMS))
                .toArray(Timing[]::new);
        this.readsPremium = Stream.of(slots).anyMatch(slot -> slot.formula().readsPremium());
    }

    /** Whether the benefits depend on the contract premium. */
    public boolean readsPremium() {
        return readsPremium;
    }

    /** The results of every formula, on a contract premium. */
    public FormulaResults of(ResolvedContract contract, Span span, double premium) {
        FormulaResults results = beforePremium(contract, span);
        return readsPremium ? onPremium(results, contract, span, premium, true) : results;
    }

    /** The results of the formulas that do not read the premium. */
    public FormulaResults beforePremium(ResolvedContract contract, Span span) {
        if (slots.length == 0) {
            return FormulaResults.NONE;
        }
        FormulaResults results = new FormulaResults(slots.length);
        for (FormulaSlot slot : slots) {
            if (!slot.formula().readsPremium()) {
                workOut(slot, results, contract, span, true);
            }
        }
        return results;
    }

    /** Those results, and the others on a premium. Negative ones are refused if they are checked. */
    public FormulaResults onPremium(
            FormulaResults before, ResolvedContract contract, Span span, double premium, boolean checked) {
        FormulaResults results = before.copy();
        contract.particulars().requiredInputs().setPremium(premium, duePerPremium(contract, before));
        for (FormulaSlot slot : slots) {
            if (slot.formula().readsPremium()) {
                workOut(slot, results, contract, span, checked);
            }
        }
        return results;
    }

    /** The most steps that {@link #onPremium} takes. */
    public long stepsOnPremium(ResolvedContract contract) {
        return Stream.of(slots)
                .filter(slot -> slot.formula().readsPremium())
                .mapToLong(slot -> slot.steps(contract.months()))
                .sum();
    }

    private void workOut(
            FormulaSlot slot, FormulaResults results, ResolvedContract contract, Span span, boolean checked) {
        Timing timing = timings[slot.place()];
        boolean onLapse = timing instanceof Timing.OnLapse;
        // The pattern counts from issue for premiumsPaid, and commission is read at the start of each policy year. What
        // is
        // due at the first month has the amount of the month before.
        int first = timing == PREMIUMS
                ? 0
                : onLapse ? span.now : timing instanceof Timing.Once ? Math.max(0, span.first - 1) : span.first;
        slot.workOut(
                results,
                contract.particulars().requiredInputs(),
                contract.months(),
                first,
                month -> onLapse && span.surrenderNow && month == span.now
                        ? month
                        : timing.amountUsedFrom(month, contract, span.lapses),
                checked);
    }

    /** The instalments of a yearly premium of 1 that are due up to and including each month before H. */
    private double[] duePerPremium(ResolvedContract contract, FormulaResults results) {
        double[] due = new double[contract.premiumMonths()];
        Frequency frequency = contract.frequency();
        double instalments = 0;
        for (int month = 0; month < due.length; month++) {
            if (month % frequency.monthsPerPeriod() == 0) {
                instalments += figures.pattern().at(month, results);
            }
            due[month] = instalments / frequency.periodsPerYear();
        }
        return due;
    }
}
