package id.cadangan.actuarial.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.basis.Basis;
import id.cadangan.actuarial.basis.Interest;
import id.cadangan.actuarial.basis.MarketIndex;
import id.cadangan.actuarial.contract.AgeBasis;
import id.cadangan.actuarial.contract.Benefit;
import id.cadangan.actuarial.contract.Contract;
import id.cadangan.actuarial.contract.IndexLink;
import id.cadangan.actuarial.contract.Life;
import id.cadangan.actuarial.contract.PaidWhile;
import id.cadangan.actuarial.contract.Policy;
import id.cadangan.actuarial.contract.Product;
import id.cadangan.actuarial.contract.ReserveMethod;
import id.cadangan.actuarial.contract.Size;
import id.cadangan.actuarial.contract.Status;
import id.cadangan.actuarial.internal.StandardNormal;
import id.cadangan.actuarial.mortality.Sex;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;

class IndexOptionTest {
    private static final int PATHS = 400_000;
    private static final int TERM = 10;
    private static final double RATE = 0.06;
    private static final double VOLATILITY = 0.25;
    private static final List<IndexLink> LINKS = List.of(
            new IndexLink("IHSG", 0.8, 0.9, 0.02, 0.1),
            new IndexLink("IHSG", 1.2, 1, 0, null),
            // The floor's strike is negative.
            new IndexLink("IHSG", 0.4, 0.5, 0, 0.07),
            // The cap is under the floor.
            new IndexLink("IHSG", 0.8, 1, 0.04, 0.03));

    private static Calculator calculator(IndexLink link, double volatility) {
        Product product = new Product(
                Status.SINGLE,
                AgeBasis.LAST_BIRTHDAY,
                List.of(new Benefit.Maturity(Size.SUM_ASSURED, PaidWhile.CERTAIN, true)),
                link);
        Policy policy = Policy.of(1, Life.aged(Sex.MALE, 30))
                .withTermYears(TERM)
                .withPremiumFrequency(Frequency.SINGLE)
                .withIssueDate(Samples.TODAY.minusYears(4))
                .withIndexAtIssue(5000);
        Basis basis = Samples.PLAIN
                .withInterest(Interest.flat(RATE))
                .withIndices(Map.of("IHSG", new MarketIndex(6500, volatility)));
        return Calculator.of(new Contract(product, policy), basis);
    }

    private static double payoff(IndexLink link, double ratio) {
        double cap = link.capRate() == null ? Double.MAX_VALUE : Math.pow(1 + link.capRate(), TERM);
        double floor = link.guaranteeShare() * Math.pow(1 + link.guaranteeRate(), TERM);
        return Math.max(Math.min(1 + link.participation() * (ratio - 1), cap), floor);
    }

    private static void assertAgreesWithSimulation(double value, IndexLink link, double ratio, int years) {
        Random random = new Random(7);
        double growth = Math.pow(1 + RATE, years);
        double deviation = VOLATILITY * Math.sqrt(years);
        double sum = 0;
        double squares = 0;
        for (int path = 0; path < PATHS; path++) {
            double paid = payoff(
                    link, ratio * growth * Math.exp(deviation * random.nextGaussian() - deviation * deviation / 2));
            sum += paid;
            squares += paid * paid;
        }
        double mean = sum / PATHS;
        double standardError = Math.sqrt(Math.max(0, squares / PATHS - mean * mean) / PATHS);
        assertThat(value * growth).as(link.toString()).isCloseTo(mean, within(4 * standardError + 1e-9));
    }

    @Test
    void theClosedFormAgreesWithAMonteCarloOfThePayoff() {
        for (IndexLink link : LINKS) {
            Calculator calculator = calculator(link, VOLATILITY);
            assertAgreesWithSimulation(calculator.premiums().netSingle(), link, 1, TERM);
            assertAgreesWithSimulation(
                    calculator.reserveAt(ReserveMethod.NET_LEVEL, Samples.TODAY), link, 1.3, TERM - 4);
        }
    }

    @Test
    void withoutVolatilityThePayoffIsThatOfTheForward() {
        double growth = Math.pow(1 + RATE, TERM);
        for (IndexLink link : LINKS) {
            assertThat(calculator(link, 0).premiums().netSingle() * growth)
                    .isCloseTo(payoff(link, growth), within(1e-12));
        }
    }

    @Test
    void theTabulatedNormalDistributionMatchesHipparchus() {
        for (double x = -10; x <= 10; x += 0.00731) {
            assertThat(StandardNormal.cumulative(x)).isCloseTo(Erf.erfc(-x / Math.sqrt(2)) / 2, within(3e-15));
        }
    }
}
