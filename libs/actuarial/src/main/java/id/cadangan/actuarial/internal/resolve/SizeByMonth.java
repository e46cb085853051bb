package id.cadangan.actuarial.internal.resolve;

/** The size of a benefit in each policy month: a fixed amount, plus a share of the sum assured. */
public record SizeByMonth(MonthlyFigure fixed, ByMonth ofSumAssured) {}
