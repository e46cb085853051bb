package id.cadangan.files.explanations;

import id.cadangan.contracts.documents.DateWorking;
import id.cadangan.tabular.SheetFormula;
import id.cadangan.tabular.TabularWriter;
import java.math.BigDecimal;
import java.util.List;

/**
 * One leg by month, in the same rows as the {@link MonthsSheet}.
 *
 * @param number counted from 1. It names the sheet, since a leg's own name is a user's text
 */
record LegSheet(int number, DateWorking working, DateWorking.Leg leg) {
    private static final List<String> HEADINGS = List.of(
            "month", "amount", "share", "claims", "timing from m", "timing from m+1", "value at m", "value at m+1");

    String name() {
        return "Leg " + number;
    }

    DateWorking.Curve curve() {
        return working.curves().get(leg.curve());
    }

    /** The leg's part of V(m) for end 0, and of V(m+1) for end 1. */
    SheetFormula value(int end) {
        String column = end == 0 ? "G" : "H";
        int last = MonthsSheet.FIRST_ROW + leg.amount().size() - 1;
        return signed("SUM('" + name() + "'!" + column + MonthsSheet.FIRST_ROW + ":" + column + last + ")");
    }

    /** Its amount in month m. */
    SheetFormula firstAmount() {
        return signed("'" + name() + "'!B" + MonthsSheet.FIRST_ROW);
    }

    void write(TabularWriter writer) {
        writer.sheet(name(), HEADINGS);
        List<Double> nextTiming = leg.nextTiming().isEmpty() ? leg.timing() : leg.nextTiming();
        for (int place = 0; place < leg.amount().size(); place++) {
            int row = MonthsSheet.FIRST_ROW + place;
            writer.row(
                    working.month() + place,
                    BigDecimal.valueOf(leg.amount().get(place)),
                    leg.share().isEmpty() ? null : leg.share().get(place),
                    claims(row),
                    leg.timing().isEmpty() ? 1.0 : leg.timing().get(place),
                    place == 0 ? null : nextTiming.isEmpty() ? (Double) 1.0 : nextTiming.get(place),
                    valueIn(row, 0, "E"),
                    place == 0 ? null : valueIn(row, 1, "F"));
        }
    }

    private Object claims(int row) {
        String survival = MonthsSheet.survival(leg.curve(), row);
        return switch (leg.event()) {
            case DUE -> 1;
            case EXIT -> new SheetFormula("(1-" + survival + ")*C" + row, false);
            case LAPSE -> new SheetFormula(survival + "*" + MonthsSheet.lapse(row), false);
            case INCIDENT, CONTINUOUS -> new SheetFormula("C" + row, false);
        };
    }

    private SheetFormula valueIn(int row, int end, String timing) {
        return new SheetFormula(
                MonthsSheet.reached(leg.curve(), end, row) + "*B" + row + "*D" + row + "*" + timing + row, true);
    }

    private SheetFormula signed(String text) {
        return new SheetFormula((curve().sign() < 0 ? "-" : "") + text, true);
    }
}
