package id.cadangan.files.explanations;

import id.cadangan.contracts.documents.DateWorking;
import id.cadangan.tabular.SheetFormula;
import id.cadangan.tabular.TabularWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheet of rates by month, from which the survival, the discount and the policies in force follow by formula. */
final class MonthsSheet {
    static final String NAME = "Months";

    /** The row of month m, under the headings. */
    static final int FIRST_ROW = 2;

    private static final int MONTH = 0;
    private static final int INTEREST = 1;
    private static final int MONTH_DISCOUNT = 2;
    private static final int LAPSE = 3;
    private static final int DISCOUNT = 4;
    private static final int FIRST_CURVE = 6;

    // The columns of a curve. The discount and the policies in force have one for each end.
    private static final int RATE = 0;
    private static final int SURVIVAL = 1;
    private static final int IN_FORCE = 2;
    private static final int PER_CURVE = 4;

    private final DateWorking working;

    MonthsSheet(DateWorking working) {
        this.working = working;
    }

    static String lapse(int row) {
        return NAME + "!" + cell(LAPSE, row);
    }

    static String survival(int curve, int row) {
        return NAME + "!" + ofCurve(curve, SURVIVAL, row);
    }

    /** In force times discount, seen from m for end 0 and from m + 1 for end 1. */
    static String reached(int curve, int end, int row) {
        return NAME + "!" + ofCurve(curve, IN_FORCE + end, row) + "*" + NAME + "!" + cell(DISCOUNT + end, row);
    }

    void write(TabularWriter writer) {
        List<String> headings = new ArrayList<>(List.of(
                "month",
                "yearly interest",
                "discount of the month",
                "lapse at its end",
                "discount from m",
                "discount from m+1"));
        for (DateWorking.Curve curve : working.curves()) {
            Stream.of("yearly rate", "survival of the month", "in force from m", "in force from m+1")
                    .forEach(heading -> headings.add(curve.name() + ": " + heading));
        }
        writer.sheet(NAME, headings);
        for (int place = 0; place < working.interest().size(); place++) {
            writer.row(row(place).toArray());
        }
    }

    private List<@Nullable Object> row(int place) {
        int row = FIRST_ROW + place;
        List<@Nullable Object> cells = new ArrayList<>();
        cells.add(working.month() + place);
        cells.add(working.interest().get(place));
        cells.add(figure("(1+" + cell(INTEREST, row) + ")^(-1/12)"));
        cells.add(working.lapse().get(place));
        for (int end = 0; end < 2; end++) {
            cells.add(startingAt(end, place, cell(DISCOUNT + end, row - 1) + "*" + cell(MONTH_DISCOUNT, row - 1)));
        }
        for (int curve = 0; curve < working.curves().size(); curve++) {
            cells.add(working.curves().get(curve).rate().get(place));
            cells.add(figure(survivalFormula(curve, row)));
            for (int end = 0; end < 2; end++) {
                cells.add(startingAt(end, place, inForceAfter(curve, end, row - 1)));
            }
        }
        return cells;
    }

    /** Empty before an end, 1 at it, and carried on from the row above after it. */
    private static @Nullable Object startingAt(int end, int place, String carriedOn) {
        return place < end ? null : place == end ? (Object) 1 : figure(carriedOn);
    }

    private String survivalFormula(int curve, int row) {
        String q = ofCurve(curve, RATE, row);
        String even = "1-" + q + "/(12-MOD(" + cell(MONTH, row) + ",12)*" + q + ")";
        return switch (working.curves().get(curve).spread()) {
            case EVEN -> even;
            case CONSTANT_FORCE -> "IF(" + q + "=1," + even + ",(1-" + q + ")^(1/12))";
            case PRODUCT -> ofCurve(0, SURVIVAL, row) + "*" + ofCurve(1, SURVIVAL, row);
        };
    }

    private String inForceAfter(int curve, int end, int row) {
        return switch (working.curves().get(curve).role()) {
            case STATUS, LAPSING -> survivors(curve, end, row) + "*(1-" + cell(LAPSE, row) + ")";
            case OUTLIVING -> survivors(curve, end, row) + "-(" + survivorsOnStatus(end, row) + ")*" + cell(LAPSE, row);
        };
    }

    private String survivorsOnStatus(int end, int row) {
        StringBuilder sum = new StringBuilder("0");
        for (int place = 0; place < working.curves().size(); place++) {
            DateWorking.Curve curve = working.curves().get(place);
            if (curve.role() == DateWorking.Role.STATUS) {
                sum.append(curve.sign() < 0 ? "-" : "+").append(survivors(place, end, row));
            }
        }
        return sum.toString();
    }

    private static String survivors(int curve, int end, int row) {
        return ofCurve(curve, IN_FORCE + end, row) + "*" + ofCurve(curve, SURVIVAL, row);
    }

    private static String ofCurve(int curve, int column, int row) {
        return cell(FIRST_CURVE + PER_CURVE * curve + column, row);
    }

    private static String cell(int column, int row) {
        return SheetFormula.column(column) + row;
    }

    private static SheetFormula figure(String text) {
        return new SheetFormula(text, false);
    }
}
