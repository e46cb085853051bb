package id.cadangan.actuarial.basis;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.Require;
import java.util.ArrayList;
import java.util.List;

/** Discounting, from the start of the basis clock. The force of interest is constant within each month. */
public sealed interface Interest {
    /** One yearly effective rate. */
    static Interest flat(double rate) {
        return new Flat(rate);
    }

    /** The yearly force of interest during a month of the basis clock, counted from 0. */
    double force(int month);

    /** The first month from which the force no longer changes. */
    int levelFromMonth();

    /** Whether the curve belongs to a date in the market, and so should not be read from each policy's issue date. */
    default boolean isMarketCurve() {
        if (this instanceof Flat || this instanceof Forward) {
            return false;
        }
        if (this instanceof Spot || this instanceof DiscountFactors) {
            return true;
        }
        throw new IllegalStateException("It is not decided whether this is a market curve: " + this);
    }

    /** A parallel shift: every rate as quoted, or every zero rate of the discount factors, plus {@code change}. */
    Interest shifted(double change);

    private static List<Double> checked(String field, List<Double> values, int least, int bound) {
        if (values.size() < least) {
            throw new RefusedException(field, "needs at least " + least + (least == 1 ? " entry" : " entries"));
        }
        for (int i = 0; i < values.size(); i++) {
            Require.above(field + "[" + i + "]", values.get(i), bound);
        }
        return List.copyOf(values);
    }

    /** One yearly effective rate, above −1. */
    record Flat(double rate) implements Interest {
        /** Checks the rate. */
        public Flat {
            Require.above("interest", rate, -1);
        }

        @Override
        public double force(int month) {
            return StrictMath.log1p(rate);
        }

        @Override
        public int levelFromMonth() {
            return 0;
        }

        @Override
        public Interest shifted(double change) {
            return new Flat(rate + change);
        }
    }

    /** Effective rates by year; the last continues. */
    record Forward(List<Double> rates) implements Interest {
        /** Checks the rates. */
        public Forward {
            rates = checked("interest.forward", rates, 1, -1);
        }

        @Override
        public double force(int month) {
            return StrictMath.log1p(rates.get(Math.min(month / 12, rates.size() - 1)));
        }

        @Override
        public int levelFromMonth() {
            return 12 * (rates.size() - 1);
        }

        @Override
        public Interest shifted(double change) {
            return new Forward(rates.stream().map(rate -> rate + change).toList());
        }
    }

    /** Zero rates for terms of 1, 2, … years; the last implied forward rate continues. */
    record Spot(List<Double> rates) implements Interest {
        /** Checks the rates. */
        public Spot {
            rates = checked("interest.spot", rates, 1, -1);
        }

        @Override
        public double force(int month) {
            int year = Math.min(month / 12, rates.size() - 1);
            double before = year == 0 ? 0 : year * StrictMath.log1p(rates.get(year - 1));
            return (year + 1) * StrictMath.log1p(rates.get(year)) - before;
        }

        @Override
        public int levelFromMonth() {
            return 12 * (rates.size() - 1);
        }

        @Override
        public Interest shifted(double change) {
            return new Spot(rates.stream().map(rate -> rate + change).toList());
        }
    }

    /** Discount factors for months 0, 1, 2, …, relative to the first; the last month's force continues. */
    record DiscountFactors(List<Double> factors) implements Interest {
        /** Checks the factors. */
        public DiscountFactors {
            factors = checked("interest.discountFactors", factors, 2, 0);
        }

        @Override
        public double force(int month) {
            int known = Math.min(month, factors.size() - 2);
            return 12 * (StrictMath.log(factors.get(known)) - StrictMath.log(factors.get(known + 1)));
        }

        @Override
        public int levelFromMonth() {
            return factors.size() - 2;
        }

        @Override
        public Interest shifted(double change) {
            if (change == 0) {
                return this;
            }
            List<Double> moved = new ArrayList<>(List.of(1.0));
            for (int month = 1; month < factors.size(); month++) {
                double zeroRate = StrictMath.pow(factors.get(month) / factors.get(0), -12.0 / month) - 1;
                moved.add(StrictMath.pow(1 + Require.above("interest", zeroRate + change, -1), -month / 12.0));
            }
            return new DiscountFactors(moved);
        }
    }
}
