package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.evaluate.ForwardPass;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.methods.GrossPremiums;
import id.cadangan.actuarial.internal.methods.NetPremiums;
import id.cadangan.actuarial.internal.methods.Yardsticks;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Particulars;
import id.cadangan.actuarial.internal.resolve.PricingCell;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import org.jspecify.annotations.Nullable;

/** The buffers and caches that one thread values policies with, for a calculation and a book alike. */
final class Workspace {
    final BackwardRecursion recursion = new BackwardRecursion();

    private final LapseRates lapseBuffer = new LapseRates();
    private final GrossPremiums grossPremiums = new GrossPremiums(recursion, lapseBuffer);
    private final Yardsticks.Cache yardsticks = new Yardsticks.Cache(recursion);
    private @Nullable ForwardPass forwardPass;

    /** G, or NaN if no premium pays for benefits that depend on it. */
    double grossPremium(
            ProductLegs legs, PricingCell cell, Particulars particulars, double sumAssured, @Nullable Double stated) {
        return grossPremiums.of(legs, cell, particulars, sumAssured, stated);
    }

    NetPremiums netPremiums(ProductLegs legs, ResolvedContract contract, Money asAgreed) {
        return new NetPremiums(legs, contract, asAgreed, recursion, yardsticks);
    }

    /** The lapses after a month. They last until the next call, or the next gross premium. */
    LapseRates lapses(ProductLegs legs, ResolvedContract contract, int month) {
        return legs.lapses(lapseBuffer, contract, month);
    }

    /** Made when first asked for, since a calculation has no run-off. */
    ForwardPass forwardPass() {
        if (forwardPass == null) {
            forwardPass = new ForwardPass();
        }
        return forwardPass;
    }
}
