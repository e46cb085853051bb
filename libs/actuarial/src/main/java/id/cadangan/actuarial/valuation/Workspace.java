package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.evaluate.ForwardPass;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.methods.GrossPremiums;
import id.cadangan.actuarial.internal.methods.NetPremiums;
import id.cadangan.actuarial.internal.methods.Yardsticks;
import id.cadangan.actuarial.internal.resolve.LapseRates;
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

    double grossPremium(ProductLegs legs, PricingCell cell, double sumAssured) {
        return grossPremiums.of(legs, cell, sumAssured);
    }

    NetPremiums netPremiums(ProductLegs legs, ResolvedContract contract, double sumAssured) {
        return new NetPremiums(legs, contract, sumAssured, recursion, yardsticks);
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
