package id.cadangan.contracts.events;

import id.cadangan.actuarial.CashFlow;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * What is expected some years after the valuation date: the policies and the reserve then, and the cash flows of the
 * year that follows. Each is kept to six decimals.
 */
public record ProjectedYear(
        int year,
        BigDecimal policies,
        BigDecimal reserve,
        BigDecimal premiums,
        BigDecimal claims,
        BigDecimal survivalBenefits,
        BigDecimal surrenders,
        BigDecimal expenses) {
    private static final List<CashFlow> COLUMNS = List.of(CashFlow.values());

    /** The names of the figures of a year, in the order of {@link #figures()}: all components but the year. */
    public static final List<String> FIGURE_NAMES = Stream.of(ProjectedYear.class.getRecordComponents())
            .skip(1)
            .map(RecordComponent::getName)
            .toList();

    /** From figures in the order of {@link #FIGURE_NAMES}. */
    public static ProjectedYear of(int year, IntFunction<BigDecimal> figure) {
        return new ProjectedYear(
                year,
                figure.apply(0),
                figure.apply(1),
                figure.apply(placeOf(CashFlow.PREMIUMS)),
                figure.apply(placeOf(CashFlow.CLAIMS)),
                figure.apply(placeOf(CashFlow.SURVIVAL_BENEFITS)),
                figure.apply(placeOf(CashFlow.SURRENDERS)),
                figure.apply(placeOf(CashFlow.EXPENSES)));
    }

    /** Where a column stands among the figures: after the policies and the reserve. */
    public static int placeOf(CashFlow column) {
        return 2 + column.ordinal();
    }

    /** The policies, the reserve, and each cash flow. */
    public List<BigDecimal> figures() {
        return Stream.concat(Stream.of(policies, reserve), COLUMNS.stream().map(this::cashFlow))
                .toList();
    }

    public BigDecimal cashFlow(CashFlow column) {
        return switch (column) {
            case PREMIUMS -> premiums;
            case CLAIMS -> claims;
            case SURVIVAL_BENEFITS -> survivalBenefits;
            case SURRENDERS -> surrenders;
            case EXPENSES -> expenses;
        };
    }
}
