package id.cadangan.actuarial.basis;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.mortality.Mortality;

/** A cause of exit or of a claim, other than death or lapse: disability, accident, critical illness, days in hospital. */
public sealed interface Decrement {
    /** A multiple of the adjusted death rate. */
    record OfMortality(double multiple) implements Decrement {
        /** Checks the multiple. */
        public OfMortality {
            Require.notNegative("ofMortality", multiple);
        }
    }

    /** The same yearly rate at every age. It may be above 1 only for a cause that does not end the policy. */
    record Flat(double rate) implements Decrement {
        /** Checks the rate. */
        public Flat {
            Require.notNegative("rate", rate);
        }
    }

    /** A table of its own, with its own multiplier and age shift. */
    record Tabulated(Mortality rates) implements Decrement {
        /** Refuses a formula as the multiplier. */
        public Tabulated {
            if (rates.multiplierFormula() != null) {
                throw new RefusedException(
                        "multiplier", "of a decrement's table is a number; a formula goes in its rate");
            }
        }
    }

    /** The yearly rate that a formula gives in the first month of each policy year. */
    record OfFormula(Formula rate) implements Decrement {}
}
