package id.cadangan.cli.calc;

import id.cadangan.cli.terminal.TextTable;
import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.DateWorking;
import id.cadangan.contracts.documents.FormulaWorking;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A calculation for a person to read: the premiums, each method's reason, and the schedules side by side. */
final class CalculationText {
    private static final String FACTOR = "%.8f";

    /** Below this net single premium a contract is per unit, and cents would hide its figures. */
    private static final double PER_UNIT = 100;

    private final CalculationAnswer answer;
    private final String money;
    private final StringBuilder text = new StringBuilder();

    CalculationText(CalculationAnswer answer) {
        this.answer = answer;
        this.money = Math.abs(answer.premiums().netSingle()) < PER_UNIT ? FACTOR : "%,.2f";
    }

    String text() {
        CalculationAnswer.Premiums premiums = answer.premiums();
        text.append(new TextTable()
                .row("Net single premium", format(money, premiums.netSingle()))
                .row("Premium annuity", format("%.6f", premiums.annuity()))
                .row("Net premium, yearly", format(money, premiums.net()))
                .row("Gross premium, yearly", premiums.hasGross() ? format(money, premiums.gross()) : "none")
                .row("Contract premium, yearly", format(money, answer.contractPremium())));
        answer.warnings().forEach(warning -> line("Warning: " + warning));
        line("");
        methods();
        line("");
        schedules();
        answer.reserves().forEach(this::explanation);
        answer.formulas().forEach(this::formula);
        return text.toString();
    }

    private void methods() {
        boolean dated = answer.reserves().get(0).reserveAtDate() != null;
        var table = new TextTable()
                .row("Method", "Applied", "Alpha", "Beta", "Modified years", dated ? "Reserve at date" : "");
        for (CalculationAnswer.Reserve reserve : answer.reserves()) {
            table.row(
                    reserve.method().name(),
                    reserve.applied().name(),
                    format(money, reserve.alpha()),
                    format(money, reserve.beta()),
                    Objects.toString(reserve.modifiedYears(), ""),
                    format(money, reserve.reserveAtDate()));
        }
        text.append(table);
        line("");
        answer.reserves().forEach(reserve -> line(reserve.method() + ": " + reserve.reason()));
    }

    private void schedules() {
        List<CalculationAnswer.Row> rows = answer.reserves().get(0).schedule();
        boolean yearly = rows.stream().allMatch(row -> row.month() % 12 == 0);
        List<String> heading = new ArrayList<>(List.of(yearly ? "Year" : "Month"));
        answer.reserves().forEach(reserve -> heading.add(reserve.method().name()));
        var table = new TextTable().row(heading);
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells =
                    new ArrayList<>(List.of(Integer.toString(rows.get(i).month() / (yearly ? 12 : 1))));
            for (CalculationAnswer.Reserve reserve : answer.reserves()) {
                cells.add(format(money, reserve.schedule().get(i).reserve()));
            }
            table.row(cells);
        }
        text.append(table);
    }

    private void explanation(CalculationAnswer.Reserve reserve) {
        CalculationAnswer.Explanation working = reserve.explanation();
        if (working == null) {
            return;
        }
        line("");
        line("The working of " + reserve.method());
        var figures = new TextTable();
        working.yardsticks().forEach((name, premium) -> figures.row(name, format(money, premium)));
        working.atDate().forEach((name, term) -> figures.row("at date: " + name, format("%,.6f", term)));
        text.append(figures);
        if (working.dateWorking() != null) {
            legsAtDate(working.dateWorking());
        }

        Map<String, String> formats = new LinkedHashMap<>();
        working.periods()
                .forEach(period -> PeriodColumns.factors(period).keySet().forEach(name -> formats.put(name, FACTOR)));
        working.periods()
                .forEach(period -> PeriodColumns.amounts(period).keySet().forEach(name -> formats.put(name, money)));
        var table = new TextTable()
                .row(Stream.concat(Stream.of("Month"), formats.keySet().stream())
                        .toList());
        for (CalculationAnswer.Period period : working.periods()) {
            Map<String, Double> values = PeriodColumns.factors(period);
            values.putAll(PeriodColumns.amounts(period));
            List<String> cells = new ArrayList<>(List.of(Integer.toString(period.month())));
            formats.forEach((name, format) -> cells.add(format(format, values.get(name))));
            table.row(cells);
        }
        text.append(table);
    }

    private void legsAtDate(DateWorking working) {
        var table =
                new TextTable().row("Leg", "Curve", "V(" + working.month() + ")", "V(" + (working.month() + 1) + ")");
        for (DateWorking.Leg leg : working.legs()) {
            table.row(
                    leg.name(),
                    working.curves().get(leg.curve()).name(),
                    format(money, leg.valueAtMonth()),
                    format(money, leg.valueAtNextMonth()));
        }
        line("");
        text.append(table);
        line("");
    }

    /** In the months that begin a row of the schedule, or the first that follows one. */
    private void formula(FormulaWorking formula) {
        List<CalculationAnswer.Row> rows = answer.reserves().get(0).schedule();
        int step = rows.get(1).month();
        line("");
        line(formula.field() + (formula.life() == 1 ? "" : ", life " + formula.life()) + " = " + formula.formula());
        var table = new TextTable().row("Month", "Result", "Values");
        int shown = -1;
        for (FormulaWorking.Month month : formula.months()) {
            if (month.month() / step > shown) {
                shown = month.month() / step;
                table.row(
                        Integer.toString(month.month()),
                        format(month.result() < PER_UNIT ? FACTOR : "%,.2f", month.result()),
                        month.valuesInWords());
            }
        }
        text.append(table);
    }

    private void line(String line) {
        text.append(line).append(System.lineSeparator());
    }

    /** A reserve of -1e-9 at issue is 0, not "-0.00". */
    private static String format(String format, @Nullable Double value) {
        return value == null ? "" : String.format(Locale.ROOT, format, value).replaceFirst("^-(?=[0.]+$)", "");
    }
}
