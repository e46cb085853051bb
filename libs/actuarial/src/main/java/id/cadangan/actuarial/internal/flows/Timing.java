package id.cadangan.actuarial.internal.flows;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.internal.resolve.ByMonth;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Survival;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import org.jspecify.annotations.Nullable;

/** When a leg is paid, and which month's amount it pays then. */
public sealed interface Timing {
    /** Adds what falls due on known dates, from the viewpoint's month on, to an array by month. */
    void addDue(double[] due, Amounts amounts, ResolvedContract contract, Money money, Viewpoint view);

    /** Every known date is a multiple of this many months, which divides 12. */
    int spacing(ResolvedContract contract);

    /** The last known date in a term on which anything is paid, or −1. */
    int lastDue(Amounts amounts, int termMonths, FormulaResults results);

    /** The first month, from one on, whose amount may be paid. It is at least N if there is none. */
    int amountUsedFrom(int month, ResolvedContract contract, LapseRates lapses);

    /** On a claim: the amount of the month of the claim. */
    sealed interface Claim extends Undated {
        ClaimTiming paid();

        @Override
        default int amountUsedFrom(int month, ResolvedContract contract, LapseRates lapses) {
            return month;
        }
    }

    /**
     * On an exit by a cause, 0 for death.
     *
     * @param life 1 or 2 to pay only on that life's death, or {@link #ANY_LIFE}
     */
    record OnExit(int cause, int life, ClaimTiming paid) implements Claim {
        public static final int ANY_LIFE = 0;

        /** The share of a year's exits on which it pays. */
        public double share(ResolvedContract contract, Survival survival, int year) {
            return life == ANY_LIFE ? survival.share(cause, year) : contract.shareOfFirstDeaths(life - 1, year);
        }

        /** Whether that share may differ from year to year. */
        public boolean shareChanges(Survival survival) {
            return life != ANY_LIFE || survival.hasOtherCauses();
        }
    }

    /** On a cause that is no exit, by its place in {@link ResolvedContract#incidence}. */
    record OnIncident(int cause, ClaimTiming paid) implements Claim {
        /** The claims in a month, for each policy in force at its start. */
        public double claims(ResolvedContract contract, int month) {
            return contract.incidence()[cause][month / 12] / 12;
        }
    }

    /** On a lapse: the amount of the month that is just ending. */
    record OnLapse() implements Undated {
        @Override
        public int amountUsedFrom(int month, ResolvedContract contract, LapseRates lapses) {
            int used = month;
            while (used < contract.months() && lapses.rates[used + 1] == 0) {
                used++;
            }
            return used;
        }
    }

    /** Paid when something happens, and so on no known date. */
    sealed interface Undated extends Timing {
        @Override
        default void addDue(double[] due, Amounts amounts, ResolvedContract contract, Money money, Viewpoint view) {}

        @Override
        default int spacing(ResolvedContract contract) {
            return 12;
        }

        @Override
        default int lastDue(Amounts amounts, int termMonths, FormulaResults results) {
            return -1;
        }
    }

    /** At one time, unless that is past the term: the amount of the month that ends then, or of month 0 at issue. */
    record Once(int month) implements Timing {
        static final Once AT_ISSUE = new Once(0);
        static final Once AT_END_OF_TERM = new Once(-1);

        /** The time of the payment in a term. */
        public int month(int termMonths) {
            return month < 0 ? termMonths : month;
        }

        /** What is paid, in a term that the payment lies within. */
        public double payment(Amounts amounts, int termMonths, Money money, Viewpoint view) {
            return amounts.at(Math.max(0, month(termMonths) - 1), money, view);
        }

        @Override
        public void addDue(double[] due, Amounts amounts, ResolvedContract contract, Money money, Viewpoint view) {
            int at = month(contract.months());
            if (at >= view.month() && at <= contract.months()) {
                due[at] += payment(amounts, contract.months(), money, view);
            }
        }

        @Override
        public int spacing(ResolvedContract contract) {
            return month(contract.months()) % 12 == 0 ? 12 : 1;
        }

        @Override
        public int lastDue(Amounts amounts, int termMonths, FormulaResults results) {
            int at = month(termMonths);
            return at <= termMonths && amounts.lastNonZeroBefore(at, results) == at - 1 ? at : -1;
        }

        @Override
        public int amountUsedFrom(int from, ResolvedContract contract, LapseRates lapses) {
            int used = Math.max(0, month(contract.months()) - 1);
            return used >= from ? used : ByMonth.NEVER;
        }
    }

    /**
     * A yearly amount in advance, in instalments. A whole instalment falls on each due month before the end, at the
     * amount of that month.
     *
     * @param own the frequency of payments that go on until N; null for those that go with the premiums, until H
     * @param firstYear the policy year of the first instalment
     * @param endMonth none falls at this month or later, even within the term
     * @param straightLine whether they are discounted along Woolhouse's straight line
     */
    record Instalments(@Nullable Frequency own, int firstYear, int endMonth, boolean straightLine) implements Timing {
        static Instalments withPremiums(boolean straightLine) {
            return new Instalments(null, 0, ByMonth.NEVER, straightLine);
        }

        /** From a policy year to the end of the term. */
        static Instalments from(int year, Frequency frequency, boolean straightLine) {
            return new Instalments(frequency, year, ByMonth.NEVER, straightLine);
        }

        public Frequency frequency(ResolvedContract contract) {
            return own == null ? contract.frequency() : own;
        }

        /** No instalment falls at this month or later. */
        public int end(ResolvedContract contract) {
            return own == null ? contract.premiumMonths() : Math.min(endMonth, contract.months());
        }

        @Override
        public void addDue(double[] due, Amounts amounts, ResolvedContract contract, Money money, Viewpoint view) {
            Frequency frequency = frequency(contract);
            if (frequency != Frequency.CONTINUOUS) {
                int first = Math.max(12 * firstYear, firstDueFrom(view.month(), frequency.monthsPerPeriod()));
                amounts.addInstalments(due, first, end(contract), frequency, money, view);
            }
        }

        @Override
        public int spacing(ResolvedContract contract) {
            return frequency(contract).monthsPerPeriod();
        }

        /** Those that go with the premiums are not counted, since they end with the status. */
        @Override
        public int lastDue(Amounts amounts, int termMonths, FormulaResults results) {
            if (own == null) {
                return -1;
            }
            int month = amounts.lastNonZeroBefore(Math.min(endMonth, termMonths), results);
            while (month > 0 && month % own.monthsPerPeriod() != 0) {
                month = amounts.lastNonZeroBefore(month, results);
            }
            return month >= 12 * firstYear ? month : -1;
        }

        @Override
        public int amountUsedFrom(int month, ResolvedContract contract, LapseRates lapses) {
            int due = Math.max(12 * firstYear, firstDueFrom(month, spacing(contract)));
            return due < end(contract) ? due : ByMonth.NEVER;
        }

        /** The first multiple of a period that is not before a month. */
        public static int firstDueFrom(int month, int period) {
            return (month + period - 1) / period * period;
        }
    }
}
