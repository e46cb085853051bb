package id.cadangan.valuation.book;

import id.cadangan.actuarial.CashFlow;
import id.cadangan.actuarial.valuation.RunOff;
import id.cadangan.contracts.events.ProjectedYear;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The sum of policies' run-offs. Each figure is rounded to millionths first, which makes the sum exact. */
final class RunOffSums {
    private static final CashFlow[] CASH_FLOWS = CashFlow.values();
    private static final int POLICIES = ProjectedYear.FIGURE_NAMES.indexOf("policies");
    private static final int RESERVE = ProjectedYear.FIGURE_NAMES.indexOf("reserve");
    private static final int COLUMNS = ProjectedYear.FIGURE_NAMES.size();
    private static final int DECIMALS = 6;
    private static final double MILLION = 1e6;
    private static final double LARGEST_LONG = 9e18;

    private final ExactSums sums = new ExactSums(RunOff.MOST_YEARS * COLUMNS);
    private int years;

    /** Adds the run-off of so many members, or takes it out for a negative number. */
    void add(RunOff runOff, int members) {
        int length = runOff.years();
        years = Math.max(years, length);
        double scale = members * MILLION;
        for (int year = 0; year < length; year++) {
            int place = year * COLUMNS;
            add(place + POLICIES, scale * runOff.inForce(year));
            add(place + RESERVE, scale * runOff.reserve(year));
        }
        for (CashFlow column : CASH_FLOWS) {
            int place = ProjectedYear.placeOf(column);
            for (int year = 0; year < length; year++) {
                add(year * COLUMNS + place, scale * runOff.cashFlow(column, year));
            }
        }
    }

    private void add(int place, double millionths) {
        if (millionths == 0) {
            return;
        }
        if (Math.abs(millionths) < LARGEST_LONG) {
            sums.add(place, (long) Math.rint(millionths));
        } else {
            sums.add(place, new BigDecimal(millionths).toBigInteger());
        }
    }

    List<ProjectedYear> years() {
        return IntStream.range(0, years)
                .mapToObj(year -> ProjectedYear.of(year, column -> get(year, column)))
                .toList();
    }

    private BigDecimal get(int year, int column) {
        BigDecimal sum = sums.get(year * COLUMNS + column, DECIMALS);
        return sum.signum() == 0 ? BigDecimal.ZERO : sum;
    }
}
