package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.contract.Status;
import org.jspecify.annotations.Nullable;

/**
 * The lives and the terms of a contract, cut to the month by which its status must fail. Neither term need be a whole
 * number of years.
 *
 * @param months N
 * @param premiumMonths H
 */
public record ResolvedContract(PricingCell cell, Lives lives, int months, int premiumMonths) {
    private static final int UNLIMITED = Integer.MAX_VALUE;

    /** Refuses a contract that would run past the end of a table. */
    public static ResolvedContract of(ResolvedProduct product, PricingCell cell) {
        Lives lives = product.stated().status().lives() == 1 ? product.single(cell.firstLife()) : pair(product, cell);
        int limit = limit(product, lives);
        int months = cell.isForLife() ? limit : Math.min(cell.termMonths(), limit);
        requireRates(product, lives.track(Lives.LIFE_1), 0, cell.firstLife(), months);
        requireRates(product, lives.track(Lives.LIFE_2), 1, cell.secondLife(), months);
        int paying = cell.frequency() == Frequency.SINGLE ? 12 : cell.premiumMonths();
        return new ResolvedContract(
                cell, lives, months, paying == PricingCell.NOT_STATED ? months : Math.min(paying, months));
    }

    /** The same lives, status and frequency for the whole of life, leaving by death alone. */
    public static ResolvedContract wholeLife(ResolvedProduct product, PricingCell cell) {
        ResolvedBasis basis = product.basis();
        Lives lives = product.stated().status().lives() == 1
                ? Lives.single(basis.life(cell.firstLife()), basis.certain)
                : pair(product, cell);
        int limit = limit(product, lives);
        if (isShort(lives.track(Lives.LIFE_1), limit) || isShort(lives.track(Lives.LIFE_2), limit)) {
            throw new RefusedException(
                    "basis.mortality",
                    "this method compares with a whole-life yardstick, which needs a table that ends in a rate of 1");
        }
        return new ResolvedContract(cell.forLife(), lives, limit, limit);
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

    /** The contract with only these lives alive. */
    public ResolvedContract given(boolean firstAlive, boolean secondAlive) {
        return firstAlive && secondAlive
                ? this
                : new ResolvedContract(cell, lives.given(firstAlive, secondAlive), months, premiumMonths);
    }

    /** The contract with neither term running past a month. */
    public ResolvedContract endingBy(int month) {
        return new ResolvedContract(cell, lives, Math.min(months, month), Math.min(premiumMonths, month));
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

    private static Lives pair(ResolvedProduct product, PricingCell cell) {
        ResolvedBasis basis = product.basis();
        Status status = product.stated().status();
        Survival both = basis.pair(status, cell.firstLife(), cell.secondLife());
        return Lives.pair(status, basis.life(cell.firstLife()), basis.life(cell.secondLife()), both, basis.certain);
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

    private static void requireRates(
            ResolvedProduct product, @Nullable Survival life, int position, int key, int months) {
        if (life != null && isShort(life, months)) {
            int age = ResolvedBasis.age(key);
            String table =
                    life.years() < product.basis().life(key).years() ? "a decrement's table" : "the mortality table";
            throw new RefusedException(
                    "policy.termYears",
                    "life " + (position + 1) + " needs rates from age " + age
                            + (months == UNLIMITED ? " for life" : " to age " + (age + yearsIn(months) - 1))
                            + ", but " + table + " ends at age " + (age + life.years() - 1) + " with a rate below 1");
        }
    }
}
