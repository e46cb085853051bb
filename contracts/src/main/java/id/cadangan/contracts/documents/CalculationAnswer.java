package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import id.cadangan.actuarial.valuation.Calculation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The premiums and reserves of one contract, unrounded and unfloored. It mirrors the model's own result so that the
 * library can change without moving what clients read.
 *
 * @param contractPremium the policy's {@code annualPremium}, or else the gross premium
 * @param termYears after any cut at the end of the table
 * @param premiumYears likewise
 * @param termMonths the term in months, of which {@code termYears} counts a part year as one
 * @param premiumMonths likewise
 * @param formulas with the explanation: each formula, with what it read and gave
 */
public record CalculationAnswer(
        Premiums premiums,
        double contractPremium,
        int termYears,
        int premiumYears,
        List<String> warnings,
        List<Reserve> reserves,
        int termMonths,
        int premiumMonths,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<FormulaWorking> formulas) {

    public CalculationAnswer {
        formulas = Canonical.list(formulas);
    }

    /** For terms in whole years and no formulas. */
    public CalculationAnswer(
            Premiums premiums,
            double contractPremium,
            int termYears,
            int premiumYears,
            List<String> warnings,
            List<Reserve> reserves) {
        this(
                premiums,
                contractPremium,
                termYears,
                premiumYears,
                warnings,
                reserves,
                12 * termYears,
                12 * premiumYears,
                List.of());
    }

    public static CalculationAnswer of(Calculation result) {
        return new CalculationAnswer(
                Premiums.of(result.premiums()),
                result.contractPremium(),
                result.termYears(),
                result.premiumYears(),
                result.warnings(),
                result.reserves().stream().map(Reserve::of).toList(),
                result.termMonths(),
                result.premiumMonths(),
                result.formulas().stream().map(FormulaWorking::of).toList());
    }

    /** The same, with more warnings after its own. */
    public CalculationAnswer withMoreWarnings(List<String> more) {
        return new CalculationAnswer(
                premiums,
                contractPremium,
                termYears,
                premiumYears,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                reserves,
                termMonths,
                premiumMonths,
                formulas);
    }

    /**
     * Premiums are yearly totals.
     *
     * @param annuity the value at issue of 1 a year, paid like the premiums
     * @param gross absent, which is NaN in Java, for a policy that states its premium and whose benefits no premium pays for
     */
    public record Premiums(
            double netSingle,
            double annuity,
            double net,

            @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = AbsentFigure.Filter.class)
            @JsonDeserialize(using = AbsentFigure.class)
            double gross) {
        public boolean hasGross() {
            return !Double.isNaN(gross);
        }

        public static Premiums of(id.cadangan.actuarial.valuation.Premiums result) {
            return new Premiums(result.netSingle(), result.annuity(), result.net(), result.gross());
        }
    }

    /**
     * The reserves by one method. {@code alpha}, {@code beta} and {@code modifiedYears} are for net-premium methods.
     *
     * @param applied the method that the contract falls under, which may differ from the one asked for
     * @param reason why, with the figures compared
     */
    public record Reserve(
            MethodDocument.Type method,
            MethodDocument.Type applied,
            String reason,
            @Nullable Double alpha,
            @Nullable Double beta,
            @Nullable Integer modifiedYears,
            @Nullable Double reserveAtDate,
            List<Row> schedule,
            @Nullable Explanation explanation) {

        static Reserve of(id.cadangan.actuarial.valuation.Reserve result) {
            var explanation = result.explanation();
            return new Reserve(
                    MethodDocument.Type.valueOf(result.method().name()),
                    MethodDocument.Type.valueOf(result.applied().name()),
                    result.reason(),
                    result.alpha(),
                    result.beta(),
                    result.modifiedYears(),
                    result.reserveAtDate(),
                    result.schedule().stream()
                            .map(row -> new Row(row.month(), row.reserve(), row.presentValues()))
                            .toList(),
                    explanation == null ? null : Explanation.of(explanation));
        }
    }

    /** The reserve at a policy month, and each leg's part of it, with premiums negative. */
    public record Row(int month, double reserve, Map<String, Double> presentValues) {}

    /**
     * The working behind a reserve.
     *
     * @param yardsticks the premiums that the method compared
     * @param atDate the terms of the interpolation at the valuation date
     * @param dateWorking the legs, rates and discount factors behind both ends of that interpolation
     */
    public record Explanation(
            Map<String, Double> yardsticks,
            List<Period> periods,
            Map<String, Double> atDate,
            @Nullable DateWorking dateWorking) {

        /** Without the working behind the interpolation. */
        public Explanation(Map<String, Double> yardsticks, List<Period> periods, Map<String, Double> atDate) {
            this(yardsticks, periods, atDate, null);
        }

        static Explanation of(id.cadangan.actuarial.valuation.Explanation result) {
            List<Period> periods = result.periods().stream()
                    .map(period -> new Period(
                            period.month(),
                            period.rates(),
                            period.survival(),
                            period.discount(),
                            period.cashFlows(),
                            period.presentValues(),
                            period.facklerU(),
                            period.facklerK()))
                    .toList();
            var working = result.dateWorking();
            return new Explanation(
                    result.yardsticks(), periods, result.atDate(), working == null ? null : DateWorking.of(working));
        }
    }

    /**
     * From one row of the schedule to the next, as seen at issue.
     *
     * @param cashFlows each leg's expected payments, undiscounted
     * @param facklerU u of V(t+1) = (V(t) + P)·u − k
     * @param facklerK k of the same formula
     */
    public record Period(
            int month,
            Map<String, Double> rates,
            double survival,
            double discount,
            Map<String, Double> cashFlows,
            Map<String, Double> presentValues,
            @Nullable Double facklerU,
            @Nullable Double facklerK) {}
}
