package id.cadangan.actuarial.valuation;

import static id.cadangan.actuarial.valuation.MonthByMonthContract.PREMIUM;
import static id.cadangan.actuarial.valuation.Samples.MONEY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.ReserveFloor;
import id.cadangan.actuarial.contract.ReserveMethod;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every reader of legs, on terms that are not whole years and amounts that change by month, against plain sums. */
class PartYearsTest {
    private static Calculator calculator(MonthByMonthContract contract) {
        return Calculator.of(new Contract(contract.product, contract.policy), contract.basis);
    }

    @Property(seed = "41", tries = 200)
    void thePremiumsLeaveNoValueAtIssue(@ForAll long seed) {
        var contract = new MonthByMonthContract(new Samples(seed));
        Premiums premiums = calculator(contract).premiums();

        assertThat(premiums.netSingle()).isCloseTo(contract.value(0, 0, false), within(MONEY));
        assertThat(contract.value(0, premiums.net(), false)).isCloseTo(0, within(MONEY));
        assertThat(contract.value(0, premiums.gross(), true)).isCloseTo(0, within(MONEY));
    }

    @Property(seed = "42", tries = 200)
    void aScheduleEndsWithTheTermAndItsExplanationAddsUp(@ForAll long seed) {
        Samples samples = new Samples(seed);
        var contract = new MonthByMonthContract(samples);
        Step step = samples.oneOf(List.of(Step.values()));
        List<ReserveMethod> methods = List.of(ReserveMethod.GROSS_PREMIUM, ReserveMethod.NET_LEVEL);
        Calculation calculation = calculator(contract).calculate(methods, step, null, true);

        for (Reserve reserve : calculation.reserves()) {
            boolean gross = reserve.method() == ReserveMethod.Type.GROSS_PREMIUM;
            double premium = gross ? PREMIUM : calculation.premiums().net();
            assertThat(reserve.schedule())
                    .extracting(ScheduleRow::month)
                    .containsExactlyElementsOf(IntStream.rangeClosed(0, contract.term)
                            .filter(month -> month % step.months() == 0 || month == contract.term)
                            .boxed()
                            .toList());
            for (ScheduleRow row : reserve.schedule()) {
                assertThat(row.reserve())
                        .as("%s at %d", reserve.method(), row.month())
                        .isCloseTo(contract.value(row.month(), premium, gross), within(MONEY));
            }
            assertThat(reserve.explanation().periods().stream()
                            .flatMap(period -> period.presentValues().values().stream())
                            .mapToDouble(Double::doubleValue)
                            .sum())
                    .isCloseTo(contract.value(0, premium, gross), within(MONEY));
        }
    }

    @Property(seed = "43", tries = 300)
    void theReserveAtADateAndTheRunOffFollowTheMonths(@ForAll long seed) {
        Samples samples = new Samples(seed);
        var contract = new MonthByMonthContract(samples);
        int month = samples.between(0, contract.term - 1);
        RunOff runOff = new RunOff();

        LocalDate start = contract.policy.issueDate().plusMonths(month);
        PolicyValue value = new BookValuer()
                .value(
                        contract.product,
                        ReserveMethod.GROSS_PREMIUM,
                        ReserveFloor.NONE,
                        contract.basis,
                        contract.policy,
                        PREMIUM,
                        start.plusDays(12),
                        runOff);

        assertThat(value.reserve()).isCloseTo(contract.reserve(month, 12.0 / start.lengthOfMonth()), within(MONEY));
        contract.cashFlows(month)
                .forEach((column, expected) -> assertThat(IntStream.range(0, runOff.years())
                                .mapToDouble(year -> runOff.cashFlow(column, year))
                                .toArray())
                        .as("%s", column)
                        .containsExactly(expected, within(MONEY)));
    }
}
