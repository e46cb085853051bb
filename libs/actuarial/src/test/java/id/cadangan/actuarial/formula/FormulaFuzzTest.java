package id.cadangan.actuarial.formula;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.actuarial.RefusedException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Seeded, so that a failure repeats. {@code -Dcadangan.fuzz=N} tries N texts of each kind in place of the usual few. */
class FormulaFuzzTest {
    private static final int TRIES = Integer.getInteger("cadangan.fuzz", 20_000);
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            ",",
            "+",
            "-",
            "*",
            "/",
            "^",
            "=",
            "<>",
            "<=",
            ">",
            "%",
            "'",
            "'Y'",
            "''",
            " ",
            ".",
            "e",
            "0",
            "1",
            "2.5",
            "1e308",
            "1e-400",
            "99999999999e99999999999",
            "if(",
            "min(",
            "and(",
            "floor(",
            "loanBalance(",
            "annuityCertain(",
            "cashValue(",
            "loading(",
            "month",
            "sex",
            "age2",
            "premiumsPaid",
            "smoker",
            "class",
            "loanRate",
            "getClass",
            "\u0000",
            "\ud83d",
            "é",
            "\"",
            ";");

    /** A text with the value that it should have, worked out apart from the parser. */
    private record Known(String text, int binding, double value) {
        String within(int wanted) {
            return binding >= wanted ? text : "(" + text + ")";
        }
    }

    @Test
    void anyTextGivesAFiniteNumberOrARefusalWithAPlaceInIt() {
        SplittableRandom random = new SplittableRandom(1);
        int workedOut = 0;
        int refused = 0;
        for (int tried = 0; tried < 2 * TRIES; tried++) {
            String text = tried % 2 == 0 ? soup(random) : mangled(known(random, 3).text, random);
            try {
                assertThat(FormulaTest.inMonth26(text)).as(text).isFinite();
                workedOut++;
            } catch (RefusedException refusal) {
                Matcher place = Pattern.compile("at character (\\d+): ").matcher(refusal.reason());
                assertThat(place.find()).as(text).isTrue();
                assertThat(Integer.parseInt(place.group(1))).as(text).isBetween(1, text.length() + 1);
                refused++;
            }
        }

        assertThat(List.of(workedOut, refused)).allMatch(count -> count > TRIES / 10);
    }

    @Test
    void aTreeWrittenWithTheFewestBracketsReadsBackAsItself() {
        SplittableRandom random = new SplittableRandom(2);
        for (int tried = 0; tried < TRIES; tried++) {
            Known known = known(random, 5);

            assertThat(FormulaTest.inMonth26(known.text)).as(known.text).isEqualTo(known.value + 0.0);
        }
    }

    private static String soup(SplittableRandom random) {
        return random.ints(random.nextInt(1, 12), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private static String mangled(String text, SplittableRandom random) {
        int from = random.nextInt(text.length());
        return text.substring(0, from)
                + PIECES.get(random.nextInt(PIECES.size()))
                + text.substring(Math.min(text.length(), from + random.nextInt(3)));
    }

    /** Bindings, loosest first: 0 comparison, 1 sum, 2 product, 3 sign, 4 power, 5 operand. */
    private static Known known(SplittableRandom random, int depth) {
        if (depth == 0) {
            int number = random.nextInt(1, 10);
            return random.nextInt(4) == 0 ? new Known("Month", 5, 26) : new Known("" + number, 5, number);
        }
        Known a = known(random, random.nextInt(depth));
        Known b = known(random, random.nextInt(depth));
        Known made = switch (random.nextInt(9)) {
            case 0 -> new Known(a.within(1) + "<" + b.within(1), 0, a.value < b.value ? 1 : 0);
            case 1 -> new Known(a.within(1) + " + " + b.within(2), 1, a.value + b.value);
            case 2 -> new Known(a.within(1) + "-" + b.within(2), 1, a.value - b.value);
            case 3 -> new Known(a.within(2) + "*" + b.within(3), 2, a.value * b.value);
            case 4 -> new Known(a.within(2) + " / " + b.within(3), 2, a.value / b.value);
            case 5 -> new Known("-" + a.within(3), 3, -a.value);
            case 6 -> new Known(a.within(5) + "^" + b.within(3), 4, StrictMath.pow(a.value, b.value));
            case 7 -> new Known("max(" + a.text + ", " + b.text + ")", 5, Math.max(a.value, b.value));
            default -> new Known("if(" + a.text + "," + b.text + ",7)", 5, a.value != 0 ? b.value : 7);
        };
        return Double.isFinite(made.value) ? made : a;
    }
}
