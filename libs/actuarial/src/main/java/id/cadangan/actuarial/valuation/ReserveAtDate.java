package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.PolicyMonth;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.ReserveFloor;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.evaluate.BackwardPass;
import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.evaluate.ExpectedFlows;
import id.cadangan.actuarial.internal.flows.LegFormulas;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.methods.AppliedMethod;
import id.cadangan.actuarial.internal.resolve.FormulaResults;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.PricingCell;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reserve of one policy at a date, and its run-off: the one path that a calculation and a book both take. */
final class ReserveAtDate implements BackwardRecursion.Reader {
    private final Workspace workspace;
    private final int month;
    private final double fraction;
    private final @Nullable ExpectedFlows runOff;
    private final @Nullable ExplainedDate working;
    private double reserve;

    /**
     * @param runOff receives the projection, if one is wanted
     * @param working receives the terms of the interpolation and what lies behind them, if an explanation is wanted
     */
    ReserveAtDate(
            Workspace workspace, PolicyMonth now, @Nullable ExpectedFlows runOff, @Nullable ExplainedDate working) {
        this.workspace = workspace;
        this.month = now.completed();
        this.fraction = now.fraction();
        this.runOff = runOff;
        this.working = working;
    }

    static PolicyMonth position(Policy policy, LocalDate date) {
        LocalDate issueDate = policy.issueDate();
        if (issueDate == null) {
            throw new RefusedException("policy.issueDate", "is needed for a reserve at a date");
        }
        return PolicyMonth.of(issueDate, date);
    }

    /** The policy month in which the first life died, or −1 if it has not. */
    static int monthOfDeath(Policy policy) {
        LocalDate died = policy.lives().get(0).deathDate();
        return died == null ? -1 : position(policy, died).completed();
    }

    /** Where a policy stands, if its dates alone settle that; such a policy needs nothing of the basis. */
    static @Nullable PolicyValue outsideTerm(Product product, Policy policy, PolicyMonth now) {
        if (now.completed() < 0) {
            return PolicyValue.NOT_STARTED;
        }
        int term = policy.statedTermMonths(product.ageBasis());
        return term != PricingCell.NOT_STATED && now.completed() >= term ? PolicyValue.ENDED : null;
    }

    /** Values a policy that has started and whose term has not ended. */
    PolicyValue value(
            ProductLegs legs,
            ResolvedContract atIssue,
            ReserveMethod method,
            ReserveFloor floor,
            Policy policy,
            double contractPremium,
            LocalDate date) {

        ResolvedContract contract = aliveAfter(date, atIssue, policy);
        boolean statusHolds = contract.lives().statusHolds();
        Money anyMoney = Money.level(policy.sumAssured(), contractPremium, FormulaResults.NONE);
        if (!statusHolds && legs.gross().lastPayment(contract, anyMoney) <= month) {
            return PolicyValue.ENDED;
        }
        boolean gross = AppliedMethod.isGross(method.type());
        if (statusHolds) {
            contract.requireWithinTable(month);
        }
        LapseRates lapses =
                (gross || runOff != null) && statusHolds ? workspace.lapses(legs, contract, month) : LapseRates.NONE;
        Money asAgreed = anyMoney;
        if (legs.product().hasFormulas()) {
            boolean surrenderNow = floor == ReserveFloor.SURRENDER_VALUE && legs.canSurrender(contract, month);
            LegFormulas.Span span = new LegFormulas.Span(gross ? month : 0, month, lapses, surrenderNow);
            asAgreed = Money.level(
                    policy.sumAssured(), contractPremium, legs.formulas().of(atIssue, span, contractPremium));
        }
        if (!statusHolds) {
            // Only now is it known whether a formula leaves anything to pay.
            if (legs.gross().lastPayment(contract, asAgreed) <= month) {
                return PolicyValue.ENDED;
            }
            contract.requireWithinTable(month);
        }
        Money agreed = asAgreed;
        AppliedMethod applied =
                AppliedMethod.of(method, legs, atIssue, agreed, () -> workspace.netPremiums(legs, atIssue, agreed));
        Viewpoint view = legs.product().at(month, gross, contract, policy);
        if (runOff != null) {
            workspace
                    .forwardPass()
                    .project(legs.gross(), contract, asAgreed, view.withClockStartedNow(), lapses, runOff);
        }
        LapseRates counted = gross ? lapses : LapseRates.NONE;
        workspace.recursion.value(applied.legs(), contract, applied.money(), view, counted, this);

        double value = Finite.value(reserve);
        double surrender = legs.surrenderValue(contract, asAgreed, view);
        if (runOff != null) {
            runOff.addReserve(0, value);
            runOff.requireFinite();
        }
        if (working != null) {
            working.finish(applied, contract, view, counted, gross ? surrender : 0);
        }
        return new PolicyValue(PolicyValue.State.IN_FORCE, value, Finite.value(floor.held(value, surrender)), null);
    }

    private static ResolvedContract aliveAfter(LocalDate date, ResolvedContract atIssue, Policy policy) {
        List<Life> insured = policy.lives();
        boolean first = insured.get(0).isAliveAfter(date);
        boolean second = insured.size() == 1 || insured.get(1).isAliveAfter(date);
        return first && second ? atIssue : atIssue.given(first, second, monthOfDeath(policy));
    }

    /** Adds up the passes: at the date, and in each later year weighted by the probability of the pass's track. */
    @Override
    public void read(int track, BackwardPass pass) {
        double sign = Lives.sign(track);
        reserve += sign * pass.interpolated(month, fraction);
        if (runOff != null) {
            double[] reached = workspace.forwardPass().inForce(track);
            for (int year = 1; year < runOff.years() - 1; year++) {
                int then = month + 12 * year;
                runOff.addReserve(year, sign * reached[then] * pass.interpolated(then, fraction));
            }
        }
        if (working != null) {
            working.add(sign, pass);
        }
    }
}
