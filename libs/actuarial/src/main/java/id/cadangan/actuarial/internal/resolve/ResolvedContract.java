package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.mortality.LifeTable;
import org.jspecify.annotations.Nullable;

/**
 * The lives and the terms of a contract, cut to the month by which its status must fail. Neither term need be a whole
 * number of years.
 *
 * @param months N
 * @param premiumMonths H
 * @param incidence for each cause that does not end the policy, its rate by policy year
 */
public record ResolvedContract(
        PricingCell cell, Particulars particulars, Lives lives, int months, int premiumMonths, double[][] incidence) {
    private static final int UNLIMITED = Integer.MAX_VALUE;

    /** Refuses a contract that would run past the end of a table, or whose terms the product cannot have. */
    public static ResolvedContract of(ResolvedProduct product, PricingCell cell, Particulars particulars) {
        int years = cell.isForLife() ? UNLIMITED : yearsIn(cell.termMonths());
        Lives lives = whileStatusHolds(product, cell, particulars, years);
        int limit = limit(product, lives);
        int months = cell.isForLife() ? limit : Math.min(cell.termMonths(), limit);
        requireRates(lives, 0, cell.firstLife(), months);
        requireRates(lives, 1, cell.secondLife(), months);
        int paying = cell.frequency() == Frequency.SINGLE ? 12 : cell.premiumMonths();
        ResolvedContract contract = new ResolvedContract(
                cell,
                particulars,
                lives,
                months,
                paying == PricingCell.NOT_STATED ? months : Math.min(paying, months),
                product.incidence(cell.firstLife(), lives, particulars, yearsIn(months)));
        product.requireSuited(contract);
        return contract;
    }

    /** The same lives, status and frequency for the whole of life, leaving by death alone. */
    public ResolvedContract wholeLife(ResolvedProduct product) {
        ResolvedBasis basis = product.basis();
        Lives forLife = product.stated().status().lives() == 1
                ? Lives.single(basis.life(cell.firstLife(), 0, particulars, UNLIMITED), basis.certain)
                : whileStatusHolds(product, cell, particulars, UNLIMITED);
        int limit = limit(product, forLife);
        if (isShort(forLife.track(Lives.LIFE_1), limit) || isShort(forLife.track(Lives.LIFE_2), limit)) {
            throw new RefusedException(
                    "basis.mortality",
                    "this method compares with a whole-life yardstick, which needs a table that ends in a rate of 1");
        }
        return new ResolvedContract(cell.forLife(), particulars, forLife, limit, limit, incidence);
    }

    public Frequency frequency() {
        return cell.frequency();
    }

    /** n, the policy years of the term, of which the last may be a part year. */
    public int years() {
        return yearsIn(months);
    }

    /** The anniversaries within the term. */
    public int wholeYears() {
        return months / 12;
    }

    /** h, of which the last may be a part year. */
    public int premiumYears() {
        return yearsIn(premiumMonths);
    }

    public boolean isInWholeYears() {
        return months % 12 == 0 && premiumMonths % 12 == 0;
    }

    /** The month at which a policy year ends: its anniversary, or the end of the term if that comes first. */
    public int endOfYear(int year) {
        return Math.min(12 * year + 12, months);
    }

    /** The contract after the death of either life, the first life's being in a policy month. */
    public ResolvedContract given(boolean firstAlive, boolean secondAlive, int monthOfDeath) {
        return new ResolvedContract(
                cell,
                particulars,
                lives.given(firstAlive, secondAlive, monthOfDeath),
                months,
                premiumMonths,
                incidence);
    }

    /** A life's share of a year's first deaths, for a life counted from 0: q₁(1 − q₂/2)/q for the first. */
    public double shareOfFirstDeaths(int position, int year) {
        double first = lives.byDeath(0).rates[year];
        double second = lives.byDeath(1).rates[year];
        double either = first + second - first * second;
        double ofFirst = either == 0 ? 0 : first * (1 - second / 2) / either;
        return position == 0 ? ofFirst : 1 - ofFirst;
    }

    /** The contract with neither term running past a month. */
    public ResolvedContract endingBy(int month) {
        return new ResolvedContract(
                cell, particulars, lives, Math.min(months, month), Math.min(premiumMonths, month), incidence);
    }

    /** Refuses a life that is alive at a month for which its table has no rate. */
    public void requireWithinTable(int month) {
        for (int position = 0; position < 2; position++) {
            Survival life = lives.track(Lives.LIFE_1 + position);
            if (life != null && month >= life.months()) {
                int age = ResolvedBasis.age(position == 0 ? cell.firstLife() : cell.secondLife());
                throw new RefusedException(
                        "policy.lives[" + position + "]",
                        "the life is " + (age + month / 12) + " at the valuation date, older than the table allows: its"
                                + " rates end at age " + (age + life.years() - 1));
            }
        }
    }

    private static int yearsIn(int months) {
        return (months + 11) / 12;
    }

    /**
     * The lives for so many years. One life's rates are worked out before the other's or a cause's are known to cut the
     * term, so a formula that fails is tried again on fewer years, and refused only for a year that the status reaches.
     */
    private static Lives whileStatusHolds(
            ResolvedProduct product, PricingCell cell, Particulars particulars, int years) {
        try {
            return lives(product, cell, particulars, years);
        } catch (RefusedException refusal) {
            RefusedException earliest = refusal;
            int holds = 0;
            for (int fails = Math.min(years, LifeTable.OLDEST_AGE + 1); fails - holds > 1; ) {
                int fewer = (holds + fails) / 2;
                try {
                    Lives lives = lives(product, cell, particulars, fewer);
                    if (limit(product, lives) <= 12 * fewer) {
                        return lives;
                    }
                    holds = fewer;
                } catch (RefusedException sooner) {
                    earliest = sooner;
                    fails = fewer;
                }
            }
            throw earliest;
        }
    }

    private static Lives lives(ResolvedProduct product, PricingCell cell, Particulars particulars, int years) {
        return product.stated().status().lives() == 1
                ? product.single(cell.firstLife(), particulars, years)
                : pair(product, cell, particulars, years);
    }

    private static Lives pair(ResolvedProduct product, PricingCell cell, Particulars particulars, int years) {
        ResolvedBasis basis = product.basis();
        Status status = product.stated().status();
        // A joint status needs neither life's own rates once the other's table has run out.
        int wanted = status == Status.JOINT && !particulars.isNone()
                ? Math.min(years, Math.min(basis.yearsAtMost(cell.firstLife()), basis.yearsAtMost(cell.secondLife())))
                : years;
        Survival first = basis.life(cell.firstLife(), 0, particulars, wanted);
        Survival second = basis.life(cell.secondLife(), 1, particulars, wanted);
        return Lives.pair(status, first, second, basis.pair(status, first, second), basis.certain);
    }

    /** The number of months within which the status must fail. */
    private static int limit(ResolvedProduct product, Lives lives) {
        int first = limit(lives.track(Lives.LIFE_1));
        int second = limit(lives.track(Lives.LIFE_2));
        return switch (product.stated().status()) {
            case SINGLE, JOINT -> Math.min(first, second);
            case LAST_SURVIVOR -> Math.max(first, second);
        };
    }

    private static int limit(@Nullable Survival life) {
        return life != null && life.isClosed() ? life.months() : UNLIMITED;
    }

    private static boolean isShort(@Nullable Survival life, int months) {
        return life != null && !life.isClosed() && life.months() < months;
    }

    private static void requireRates(Lives lives, int position, int key, int months) {
        Survival life = lives.track(Lives.LIFE_1 + position);
        if (life != null && isShort(life, months)) {
            int age = ResolvedBasis.age(key);
            String table =
                    life.years() < lives.byDeath(position).years() ? "a decrement's table" : "the mortality table";
            throw new RefusedException(
                    "policy.termYears",
                    "life " + (position + 1) + " needs rates from age " + age
                            + (months == UNLIMITED ? " for life" : " to age " + (age + yearsIn(months) - 1))
                            + ", but " + table + " ends at age " + (age + life.years() - 1) + " with a rate below 1");
        }
    }
}
