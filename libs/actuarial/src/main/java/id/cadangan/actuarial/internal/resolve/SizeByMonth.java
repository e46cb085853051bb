package id.cadangan.actuarial.internal.resolve;

import id.cadangan.actuarial.contract.Size;

/** The size of a benefit in each policy month: a fixed amount, plus a share of the sum assured. */
public record SizeByMonth(ByMonth fixed, ByMonth ofSumAssured) {
    public static SizeByMonth of(Size size) {
        return new SizeByMonth(ByMonth.of(size.amount()), ByMonth.of(size.ofSumAssured()));
    }
}
