package id.cadangan.actuarial.valuation;

import java.util.List;

/**
 * Everything about one contract on one basis, unrounded and unfloored.
 *
 * @param premiums the net and gross premiums
 * @param contractPremium the policy's own premium, or else the gross premium
 * @param termYears n, after any cut at the end of the table
 * @param premiumYears h, after any cut
 * @param warnings what an actuary should look at
 * @param reserves one for each method, in the order asked
 * @param termMonths N, after any cut; {@code termYears} counts a part year as one
 * @param premiumMonths H, likewise
 * @param formulas each formula with its values, if the working was asked for
 */
public record Calculation(
        Premiums premiums,
        double contractPremium,
        int termYears,
        int premiumYears,
        List<String> warnings,
        List<Reserve> reserves,
        int termMonths,
        int premiumMonths,
        List<FormulaWorking> formulas) {

    /** For terms in whole years and no formulas. */
    public Calculation(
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
}
