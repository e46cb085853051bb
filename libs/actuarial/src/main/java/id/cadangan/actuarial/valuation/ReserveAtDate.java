package id.cadangan.actuarial.valuation;

import id.cadangan.actuarial.RefusedException;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.PolicyMonth;
import id.cadangan.actuarial.contract.ReserveFloor;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.internal.Finite;
import id.cadangan.actuarial.internal.evaluate.BackwardPass;
import id.cadangan.actuarial.internal.evaluate.BackwardRecursion;
import id.cadangan.actuarial.internal.evaluate.ExpectedFlows;
import id.cadangan.actuarial.internal.flows.Money;
import id.cadangan.actuarial.internal.flows.ProductLegs;
import id.cadangan.actuarial.internal.methods.AppliedMethod;
import id.cadangan.actuarial.internal.resolve.LapseRates;
import id.cadangan.actuarial.internal.resolve.Lives;
import id.cadangan.actuarial.internal.resolve.PricingCell;
import id.cadangan.actuarial.internal.resolve.ResolvedContract;
import id.cadangan.actuarial.internal.resolve.Viewpoint;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reserve of one policy at a date, and its run-off: the one path that a calculation and a book both take. */
final class ReserveAtDate implements BackwardRecursion.Reader {
    private final Workspace workspace;
    private final int month;
    private final double fraction;
    private final @Nullable ExpectedFlows runOff;
    private final @Nullable Map<String, Double> working;
    private double reserve;

    /**
     * @param runOff receives the projection, if one is wanted
     * @param working receives the terms of the interpolation by name, if an explanation is wanted
     */
    ReserveAtDate(
            Workspace workspace,
            PolicyMonth now,
            @Nullable ExpectedFlows runOff,
            @Nullable Map<String, Double> working) {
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

    /** Where a policy stands, if its dates alone settle that; such a policy needs nothing of the basis. */
    static @Nullable PolicyValue outsideTerm(Policy policy, PolicyMonth now) {
        if (now.completed() < 0) {
            return PolicyValue.NOT_STARTED;
        }
        int term = PricingCell.termMonths(policy);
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

        List<Life> insured = policy.lives();
        ResolvedContract contract = atIssue.given(
                insured.get(0).isAliveAfter(date),
                insured.size() == 1 || insured.get(1).isAliveAfter(date));
        boolean statusHolds = contract.lives().statusHolds();
        if (!statusHolds && legs.gross().lastPayment(contract) <= month) {
            return PolicyValue.ENDED;
        }
        contract.requireWithinTable(month);

        double sumAssured = policy.sumAssured();
        AppliedMethod applied = AppliedMethod.of(
                method, legs, sumAssured, contractPremium, () -> workspace.netPremiums(legs, atIssue, sumAssured));
        boolean gross = applied.isGross();
        Money asAgreed = Money.level(sumAssured, contractPremium);
        Viewpoint view = legs.product().at(month, gross, contract, policy);
        LapseRates lapses =
                (gross || runOff != null) && statusHolds ? workspace.lapses(legs, contract, month) : LapseRates.NONE;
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
            working.put("lapseRate", counted.rates[month + 1]);
            working.put("surrenderBenefit", gross ? surrender : 0);
        }
        return new PolicyValue(PolicyValue.State.IN_FORCE, value, Finite.value(floor.held(value, surrender)), null);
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
            working.put("completedMonths", (double) month);
            working.put("fraction", fraction);
            working.merge("reserveAtMonth", sign * pass.value(month), Double::sum);
            working.merge("outgoLessIncomeDue", sign * pass.due(month), Double::sum);
            working.merge("reserveAtNextMonth", sign * pass.value(month + 1), Double::sum);
        }
    }
}
