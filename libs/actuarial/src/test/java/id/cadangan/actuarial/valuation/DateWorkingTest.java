package id.cadangan.actuarial.valuation;

import static id.cadangan.actuarial.valuation.Samples.MONEY;
import static id.cadangan.actuarial.valuation.Samples.TODAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.ReserveMethod;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Adds the working up forwards from its rates, as an auditor would, where the model went backwards. */
class DateWorkingTest {
    @Property(seed = "61", tries = 400)
    void theWorkingOfAClassicContractArrivesAtItsReserve(@ForAll long seed) {
        Samples samples = new Samples(seed);
        Basis basis = samples.basis();
        Contract contract = samples.contract();
        check(
                Calculator.of(new Contract(contract.product(), samples.perhapsBereaved(contract.policy())), basis),
                ReserveMethod.COMMISSIONERS);
    }

    @Property(seed = "62", tries = 300)
    void soDoesThatOfOneWithFormulas(@ForAll long seed) {
        RealSamples real = new RealSamples(seed, false);
        check(real.calculator(real.perhapsBereaved()), ReserveMethod.NET_LEVEL);
    }

    private static void check(Calculator calculator, ReserveMethod net) {
        for (Reserve reserve : calculator
                .calculate(List.of(net, ReserveMethod.GROSS_PREMIUM), Step.YEAR, TODAY, true)
                .reserves()) {
            DateWorking working = reserve.explanation().dateWorking();
            Statistics.label("in force").collect(working != null);
            if (working == null) {
                assertThat(reserve.reserveAtDate()).isZero();
                continue;
            }
            double[] ends = new double[2];
            double due = 0;
            double surrender = 0;
            for (DateWorking.Leg leg : working.legs()) {
                assertThat(value(working, leg, 0))
                        .as("%s at m", leg.name())
                        .isCloseTo(leg.valueAtMonth(), within(MONEY));
                assertThat(value(working, leg, 1))
                        .as("%s at m + 1", leg.name())
                        .isCloseTo(leg.valueAtNextMonth(), within(MONEY));
                ends[0] += leg.valueAtMonth();
                ends[1] += leg.valueAtNextMonth();
                double first =
                        working.curves().get(leg.curve()).sign() * leg.amount().get(0);
                due += leg.event() == DateWorking.Event.DUE ? first : 0;
                surrender += leg.event() == DateWorking.Event.LAPSE ? first : 0;
            }
            double f = reserve.explanation().atDate().get("fraction");
            double w = working.lapse().get(0);
            assertThat((1 - f) * (ends[0] - due) + f * ((1 - w) * ends[1] + w * surrender))
                    .isCloseTo(reserve.reserveAtDate(), within(MONEY));
        }
        Statistics.label("in force").coverage(cases -> cases.check(true).count(count -> count > 300));
    }

    private static double value(DateWorking working, DateWorking.Leg leg, int end) {
        List<DateWorking.Curve> curves = working.curves();
        List<Double> timing = end == 1 && !leg.nextTiming().isEmpty() ? leg.nextTiming() : leg.timing();
        double[] inForce = new double[curves.size()];
        Arrays.fill(inForce, 1);
        double discount = 1;
        double sum = 0;
        for (int t = end; t < leg.amount().size(); t++) {
            double lapse = working.lapse().get(t);
            double survival = survival(working, leg.curve(), t);
            double claims = switch (leg.event()) {
                case DUE -> 1;
                case EXIT -> (1 - survival) * leg.share().get(t);
                case LAPSE -> survival * lapse;
                case INCIDENT, CONTINUOUS -> leg.share().get(t);
            };
            sum += inForce[leg.curve()]
                    * discount
                    * leg.amount().get(t)
                    * claims
                    * (timing.isEmpty() ? 1 : timing.get(t));
            double lapsed = 0;
            for (int curve = 0; curve < inForce.length; curve++) {
                inForce[curve] *= survival(working, curve, t);
                lapsed += curves.get(curve).role() == DateWorking.Role.STATUS
                        ? curves.get(curve).sign() * inForce[curve] * lapse
                        : 0;
                inForce[curve] -=
                        curves.get(curve).role() == DateWorking.Role.OUTLIVING ? lapsed : inForce[curve] * lapse;
            }
            discount *= Math.pow(1 + working.interest().get(t), -1.0 / 12);
        }
        return curves.get(leg.curve()).sign() * sum;
    }

    private static double survival(DateWorking working, int place, int t) {
        DateWorking.Curve curve = working.curves().get(place);
        double q = curve.rate().get(t);
        double even = 1 - q / (12 - (working.month() + t) % 12 * q);
        double survival = switch (curve.spread()) {
            case EVEN -> even;
            case CONSTANT_FORCE -> q == 1 ? even : Math.pow(1 - q, 1.0 / 12);
            case PRODUCT -> survival(working, 0, t) * survival(working, 1, t);
        };
        assertThat(curve.survival().get(t)).isCloseTo(survival, within(1e-14));
        return survival;
    }
}
