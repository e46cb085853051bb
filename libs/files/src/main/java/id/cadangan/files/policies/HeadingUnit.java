package id.cadangan.files.policies;

import id.cadangan.files.RateScale;
import id.cadangan.files.Words;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.spelling.Numerals;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The power of ten that a heading such as "UP (Rp juta)" or "Loan Rate (%)" puts on the numbers under it. */
record HeadingUnit(int power) {
    static final HeadingUnit NONE = new HeadingUnit(0);

    private static final Pattern OWN_UNIT = Pattern.compile("(?i).*(ribu|rb|juta|jt|mil[iy]ar).*");

    static HeadingUnit ofAmounts(String heading) {
        Words words = Words.of(heading);
        long thousands = words.list().stream().filter("000"::equals).count();
        if (words.has("miliar")) {
            return new HeadingUnit(9);
        }
        if (words.any(Words.set("juta jutaan jt million millions mio mn"))) {
            return new HeadingUnit(6);
        }
        return new HeadingUnit(
                words.any(Words.set("ribu ribuan rb thousand thousands")) ? 3 : (int) Math.min(thousands, 3) * 3);
    }

    /** For a column that may hold rates, where "per 1.000" divides. */
    static HeadingUnit of(String heading) {
        RateScale scale = RateScale.namedIn(heading.replaceAll("(?<=\\d) ?%", " in %"));
        return scale == null ? ofAmounts(heading) : new HeadingUnit(scale.power());
    }

    /** A cell that has a unit of its own keeps that. */
    BigDecimal applyTo(BigDecimal number, Cell cell) {
        return power == 0
                        || Numerals.isScaled(cell)
                        || OWN_UNIT.matcher(cell.text()).matches()
                ? number
                : number.movePointRight(power);
    }

    String warning(String heading) {
        return "\"" + RowError.printable(heading) + "\" was " + (power > 0 ? "multiplied" : "divided") + " by 1"
                + "0".repeat(Math.abs(power)) + ", as its heading says.";
    }
}
