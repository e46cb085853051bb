package id.cadangan.reporting.runs;

import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.answers.Subtotal;
import id.cadangan.contracts.events.Figures;
import id.cadangan.reporting.rows.Row;
import id.cadangan.valuation.book.Cents;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a replay's policies are within a cent of the original's. The worst comes last. */
public enum Rounding {
    WITHIN,
    /** The original's rows cannot be read. */
    UNKNOWN,
    BEYOND;

    /** For one policy; null where a run lacks it. */
    static Rounding ofRows(@Nullable Row stored, @Nullable Row replayed) {
        if (stored == null || replayed == null || !stored.product().equals(replayed.product())) {
            return BEYOND;
        }
        Figures one = stored.figures();
        Figures other = replayed.figures();
        boolean close = one.status() == other.status()
                && one.currency().equals(other.currency())
                && withinACent(one.reserveCents(), other.reserveCents())
                && withinACent(one.heldReserveCents(), other.heldReserveCents())
                && withinACent(one.currentPremiumCents(), other.currentPremiumCents());
        return close ? WITHIN : BEYOND;
    }

    /** For whole runs, given what their rows showed. Totals can prove a policy further out, but never all of them close. */
    static Rounding ofRuns(Rounding rows, BookTotals stored, BookTotals replayed, boolean sameFingerprint) {
        List<Subtotal> products = stored.products();
        boolean couldBeClose = products.size() == replayed.products().size()
                && IntStream.range(0, products.size())
                        .allMatch(i -> withinACentEach(
                                products.get(i), replayed.products().get(i)));
        if (!couldBeClose) {
            return BEYOND;
        }
        return rows == UNKNOWN && sameFingerprint && stored.equals(replayed) ? WITHIN : rows;
    }

    /** Null if nothing shows. */
    @Nullable
    Boolean isWithinACent() {
        return switch (this) {
            case WITHIN -> Boolean.TRUE;
            case UNKNOWN -> null;
            case BEYOND -> Boolean.FALSE;
        };
    }

    Rounding worse(@Nullable Rounding other) {
        return other != null && other.compareTo(this) > 0 ? other : this;
    }

    private static boolean withinACent(@Nullable Long one, @Nullable Long other) {
        return one == null || other == null ? Objects.equals(one, other) : Math.abs(one - other) <= 1;
    }

    private static boolean withinACentEach(Subtotal one, Subtotal other) {
        BigDecimal most = Cents.amount(one.policies());
        return one.policies() == other.policies()
                && one.failed() == other.failed()
                && Stream.<Function<Subtotal, BigDecimal>>of(
                                Subtotal::reserve, Subtotal::heldReserve, Subtotal::currentPremium)
                        .allMatch(amount -> amount.apply(one)
                                        .subtract(amount.apply(other))
                                        .abs()
                                        .compareTo(most)
                                <= 0);
    }
}
