package id.cadangan.reporting.exports;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.answers.Movement;
import id.cadangan.contracts.events.MovementStep;
import id.cadangan.reporting.Samples;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.TabularWriter;
import id.cadangan.valuation.book.Cents;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultExportsTest {
    @Test
    void aMovementByProductHasAColumnForCorrectionsOnlyIfACurrencyHasThem() {
        Movement plain = movement("IDR", MovementStep.EXITS);

        assertThat(byProduct(plain).get(0)).contains("opening,exits,").doesNotContain("corrections", "model");
        assertThat(byProduct(plain, movement("USD", MovementStep.CORRECTIONS)))
                .satisfiesExactly(
                        headings -> assertThat(headings).contains("opening,corrections,exits,"),
                        row -> assertThat(row).startsWith("TERM,IDR,1.00,0.00,2.00,"),
                        row -> assertThat(row).startsWith("TERM,USD,1.00,2.00,0.00,"));
    }

    private static List<String> byProduct(Movement... movements) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (TabularWriter writer = FileFormat.CSV.writer(file)) {
            ResultExports.movementByProductSheet(writer, List.of(movements));
        }
        return file.toString(StandardCharsets.UTF_8).lines().toList();
    }

    private static Movement movement(String currency, MovementStep step) {
        BigDecimal opening = Cents.amount(100);
        BigDecimal closing = Cents.amount(300);
        List<Movement.Step> steps = List.of(new Movement.Step(step, Cents.amount(200)));
        return new Movement(
                1,
                2,
                Samples.YEAR_END,
                Samples.YEAR_END,
                currency,
                opening,
                steps,
                closing,
                List.of(new Movement.OfProduct("TERM", opening, steps, closing)),
                null,
                List.of(),
                List.of());
    }
}
