package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.ByYear;
import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.LookupTable;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Expenses;
import id.cadangan.actuarial.basis.Interest;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.ClaimTiming;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.actuarial.formula.Formula;
import id.cadangan.actuarial.mortality.Sex;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A contract on one life whose terms are any number of months and whose benefits change every month, with its values
 * summed payment by payment from the definitions. Its sizes reach the model as a lookup by month.
 */
final class MonthByMonthContract {
    static final double PREMIUM = 4e6;

    private static final int AGE = 45;
    private static final double INTEREST = 0.06;
    private static final ByYear LAPSE = ByYear.of(0.2, 0.1, 0.05);
    private static final ByYear COMMISSION = ByYear.of(0.3, 0.05);
    private static final double RECURRING = 120_000;
    private static final double PER_CLAIM = 300_000;

    final int term;
    final Policy policy;
    final Product product;
    final Basis basis;

    private final int premiumTerm;
    private final int premiumPeriod;
    private final ClaimTiming claimTiming;
    private final boolean surrenders;
    private final int annuityFrom;
    private final double[] rates = Samples.STANDARD.ratesFrom(Sex.MALE, AGE);
    private final double[] sizes;

    MonthByMonthContract(Samples samples) {
        term = samples.between(1, 70);
        premiumTerm = samples.between(1, term);
        Frequency frequency =
                samples.oneOf(List.of(Frequency.ANNUAL, Frequency.SEMIANNUAL, Frequency.QUARTERLY, Frequency.MONTHLY));
        premiumPeriod = frequency.monthsPerPeriod();
        claimTiming = samples.oneOf(List.of(ClaimTiming.values()));
        surrenders = samples.between(0, 1) == 0;
        annuityFrom = 12 * samples.between(1, 8);
        boolean steadyWithinYears = samples.between(0, 3) == 0;
        sizes = new double[term];
        Arrays.setAll(sizes, month -> steadyWithinYears ? 5e7 - 1e6 * (month / 12) : 1e5 * samples.between(0, 900));

        LookupTable table = new LookupTable(
                List.of("month"),
                List.of(),
                IntStream.range(0, term)
                        .mapToObj(month -> List.of(month, sizes[month]))
                        .toList());
        Size size = Size.of(
                Formula.of(steadyWithinYears ? "sizes(12 * (year - 1))" : "sizes(month)", Map.of("sizes", table)));
        List<Benefit> benefits = new ArrayList<>(List.of(
                new Benefit.Death(size, claimTiming, false),
                new Benefit.Maturity(size, PaidWhile.STATUS, false),
                new Benefit.Annuity(size, annuityFrom / 12, Frequency.QUARTERLY, PaidWhile.STATUS)));
        if (surrenders) {
            benefits.add(new Benefit.Surrender(size));
        }
        Expenses expenses = new Expenses(
                Expenses.Initial.NONE,
                new Expenses.Recurring(RECURRING, 0, 0, Frequency.SEMIANNUAL),
                COMMISSION,
                new Expenses.Claim(PER_CLAIM, 0),
                0);
        basis = Basis.of(Samples.STANDARD, Interest.flat(INTEREST))
                .withLapse(LAPSE)
                .withExpenses(expenses);
        product = Product.of(benefits.toArray(Benefit[]::new));
        policy = Policy.of(0, Life.aged(Sex.MALE, AGE)).toBuilder()
                .issueDate(LocalDate.of(2020, 1, 1))
                .termMonths(term)
                .premiumMonths(premiumTerm)
                .premiumFrequency(frequency)
                .annualPremium(PREMIUM)
                .build();
    }

    /** V(t): with lapses and expenses, or else of the benefits and premiums alone. */
    double value(int from, double premium, boolean gross) {
        double value = 0;
        double inForce = 1;
        for (int t = from; t <= term; t++) {
            double due = benefitsDue(t) - premiumDue(t, premium) + (gross ? expensesDue(t, premium) : 0);
            value += inForce * due * discount(t - from);
            if (t < term) {
                double deaths = inForce * deathRate(t);
                double lapses = gross ? (inForce - deaths) * lapseRate(t + 1) : 0;
                value += deaths * (sizes[t] + (gross ? PER_CLAIM : 0)) * claimDiscount(t, from);
                value += lapses * surrenderValue(t) * discount(t + 1 - from);
                inForce -= deaths + lapses;
            }
        }
        return value;
    }

    /** The gross premium reserve when a share of a month has gone. */
    double reserve(int month, double fraction) {
        double start = value(month, PREMIUM, true)
                - benefitsDue(month)
                + premiumDue(month, PREMIUM)
                - expensesDue(month, PREMIUM);
        double lapse = lapseRate(month + 1);
        return (1 - fraction) * start
                + fraction * ((1 - lapse) * value(month + 1, PREMIUM, true) + lapse * surrenderValue(month));
    }

    /** The expected cash flows after a month, by year of the run-off. */
    Map<CashFlow, double[]> cashFlows(int from) {
        Map<CashFlow, double[]> flows = new EnumMap<>(CashFlow.class);
        Stream.of(CashFlow.values()).forEach(column -> flows.put(column, new double[(term - from + 11) / 12 + 1]));
        double inForce = 1;
        for (int t = from; t < term; t++) {
            int year = (t - from) / 12;
            double deaths = inForce * deathRate(t);
            double lapses = (inForce - deaths) * lapseRate(t + 1);
            inForce -= deaths + lapses;
            flows.get(CashFlow.PREMIUMS)[year] += inForce * premiumDue(t + 1, PREMIUM);
            flows.get(CashFlow.CLAIMS)[year] += deaths * sizes[t];
            flows.get(CashFlow.SURVIVAL_BENEFITS)[year] += inForce * benefitsDue(t + 1);
            flows.get(CashFlow.SURRENDERS)[year] += lapses * surrenderValue(t);
            flows.get(CashFlow.EXPENSES)[year] += deaths * PER_CLAIM + inForce * expensesDue(t + 1, PREMIUM);
        }
        return flows;
    }

    private double benefitsDue(int t) {
        if (t == term) {
            return sizes[term - 1];
        }
        return t >= annuityFrom && t % 3 == 0 ? sizes[t] / 4 : 0;
    }

    private double premiumDue(int t, double premium) {
        return t < premiumTerm && t % premiumPeriod == 0 ? premium * premiumPeriod / 12 : 0;
    }

    private double expensesDue(int t, double premium) {
        return COMMISSION.at(t / 12) * premiumDue(t, premium) + (t < term && t % 6 == 0 ? RECURRING / 2 : 0);
    }

    private double surrenderValue(int month) {
        return surrenders ? sizes[month] : 0;
    }

    private double deathRate(int month) {
        double q = rates[month / 12];
        return q / 12 / (1 - q * (month % 12) / 12);
    }

    private double lapseRate(int t) {
        if (!isLapseDate(t) || t >= term || t >= annuityFrom || (!surrenders && t >= premiumTerm)) {
            return 0;
        }
        int previous = t - 1;
        while (!isLapseDate(previous)) {
            previous--;
        }
        return 1 - Math.pow(1 - LAPSE.at((t - 1) / 12), (t - previous) / 12.0);
    }

    private boolean isLapseDate(int t) {
        return t % (t <= premiumTerm ? premiumPeriod : 12) == 0;
    }

    private double claimDiscount(int month, int from) {
        int yearStart = month / 12 * 12;
        int yearEnd = Math.min(term, yearStart + 12);
        double force = Math.log1p(INTEREST) / 12;
        return switch (claimTiming) {
            case END_OF_YEAR -> discount(yearEnd - from);
            case MID_YEAR -> discount((Math.max(yearStart, from) + yearEnd) / 2.0 - from);
            case END_OF_MONTH -> discount(month + 1 - from);
            case START_OF_MONTH -> discount(month - from);
            case IMMEDIATELY -> discount(month - from) * -Math.expm1(-force) / force;
        };
    }

    private static double discount(double months) {
        return Math.pow(1 + INTEREST, -months / 12);
    }
}
