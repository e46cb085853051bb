package id.cadangan.actuarial.internal.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.actuarial.Frequency;
import id.cadangan.actuarial.contract.Policy;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PricingCellTest {
    private static final int OLDEST_LIFE = ResolvedBasis.LIVES - 1;
    private static final int LONGEST = 12 * Policy.LONGEST_TERM;

    /** Cells that shared a key would share a cached premium. */
    @Test
    void everyComponentIsInTheKeyAndNoneSpillsIntoAnother() {
        assertThat(PricingCell.class.getRecordComponents())
                .as("Put a new component into key() and forLife(), and vary it here")
                .extracting(RecordComponent::getName)
                .containsExactly("firstLife", "secondLife", "termMonths", "premiumMonths", "frequency");

        List<Long> keys = new ArrayList<>();
        for (int first : List.of(0, 1, OLDEST_LIFE)) {
            for (int second : List.of(0, 1, 256, OLDEST_LIFE)) {
                for (int term : List.of(0, 1, 1024, 8192, LONGEST)) {
                    for (int paying : List.of(0, 1, 1024, 8192, LONGEST)) {
                        for (Frequency frequency : Frequency.values()) {
                            keys.add(new PricingCell(first, second, term, paying, frequency).key());
                        }
                    }
                }
            }
        }
        assertThat(keys).doesNotHaveDuplicates().allMatch(key -> key >= 0 && key < 1L << PricingCell.KEY_BITS);
    }
}
