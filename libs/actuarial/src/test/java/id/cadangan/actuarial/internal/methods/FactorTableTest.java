package id.cadangan.actuarial.internal.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FactorTableTest {
    private final FactorTable table = new FactorTable(1024);

    @Test
    void keepsEveryKeyAsItGrowsAndStartsAfreshWhenFull() {
        LongStream.rangeClosed(1, 768).forEach(n -> table.put(n << 20, n, -n, n / 3.0));
        LongStream.rangeClosed(1, 768).forEach(n -> {
            int place = table.find(n << 20);
            assertThat(new double[] {table.factor(place, 0), table.factor(place, 1), table.factor(place, 2)})
                    .containsExactly(n, -n, n / 3.0);
        });
        assertThat(table.find(5)).isEqualTo(FactorTable.ABSENT);

        assertThat(table.factor(table.put(5, 7, 8, 9), 2)).isEqualTo(9);
        assertThat(table.find(1 << 20)).isEqualTo(FactorTable.ABSENT);
    }
}
