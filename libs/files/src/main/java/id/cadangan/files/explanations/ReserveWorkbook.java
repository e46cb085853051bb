package id.cadangan.files.explanations;

import id.cadangan.contracts.documents.CalculationAnswer;
import id.cadangan.contracts.documents.CalculationRequest;
import id.cadangan.contracts.documents.DateWorking;
import id.cadangan.contracts.documents.FormulaWorking;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.SheetFormula;
import id.cadangan.tabular.TabularWriter;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The explanation of a reserve at a date, in sheets whose formulas add it up again from the rates and the amounts. The
 * platform's own figures stand beside them.
 */
public final class ReserveWorkbook {
    private ReserveWorkbook() {}

    /**
     * The whole workbook for an explained calculation.
     *
     * @throws InvalidInputException unless the calculation has one method, and a policy in force at its date
     */
    public static byte[] of(CalculationRequest request, CalculationAnswer calculation) {
        if (calculation.reserves().size() != 1) {
            throw new InvalidInputException(
                    "methods",
                    "a workbook explains one method at a time, not "
                            + calculation.reserves().size());
        }
        if (!isExplainedAtDate(calculation.reserves().get(0))) {
            throw new InvalidInputException(
                    "valuationDate",
                    "a workbook explains the reserve at a date, and needs one at which the policy is in force");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TabularWriter writer = FileFormat.XLSX.writer(bytes)) {
            addSheets(writer, request, calculation);
        }
        return bytes.toByteArray();
    }

    /** Adds to a workbook whatever the explanation of a calculation's first method has: the reserve at a date, and formulas. */
    public static void addSheets(TabularWriter writer, CalculationRequest request, CalculationAnswer calculation) {
        CalculationAnswer.Reserve reserve = calculation.reserves().get(0);
        if (isExplainedAtDate(reserve)) {
            CalculationAnswer.Explanation explanation = Objects.requireNonNull(reserve.explanation());
            DateWorking working = Objects.requireNonNull(explanation.dateWorking());
            List<LegSheet> legs = IntStream.range(0, working.legs().size())
                    .mapToObj(place ->
                            new LegSheet(place + 1, working, working.legs().get(place)))
                    .toList();
            reserve(writer, reserve, explanation.atDate(), legs.size());
            subject(writer, request);
            legs(writer, legs);
            new MonthsSheet(working).write(writer);
            legs.forEach(leg -> leg.write(writer));
        }
        if (!calculation.formulas().isEmpty()) {
            formulas(writer, calculation.formulas());
        }
    }

    private static boolean isExplainedAtDate(CalculationAnswer.Reserve reserve) {
        return reserve.explanation() != null && reserve.explanation().dateWorking() != null;
    }

    /** The formulas name the rows of this sheet by number. */
    private static void reserve(
            TabularWriter writer, CalculationAnswer.Reserve reserve, Map<String, Double> terms, int legs) {
        ToDoubleFunction<String> term = name -> Objects.requireNonNull(terms.get(name));
        Function<String, SheetFormula> ofLegs =
                column -> new SheetFormula("SUM(Legs!" + column + "2:" + column + (legs + 2) + ")", true);
        double fraction = term.applyAsDouble("fraction");
        writer.sheet("Reserve", List.of("item", "by this workbook", "by Cadangan", "meaning"));
        writer.row(
                "m",
                (int) term.applyAsDouble("completedMonths"),
                null,
                "The policy months that are complete at the valuation date");
        writer.row("f", fraction, null, "The share of the running month's days that has gone");
        writer.row(
                "V(m)",
                ofLegs.apply("E"),
                money(term.applyAsDouble("reserveAtMonth")),
                "The value of all legs just before anything due at m");
        writer.row(
                "due at m",
                ofLegs.apply("G"),
                money(term.applyAsDouble("outgoLessIncomeDue")),
                "Outgo less income that has been paid at m");
        writer.row(
                "V(m+1)",
                ofLegs.apply("F"),
                money(term.applyAsDouble("reserveAtNextMonth")),
                "The value of all legs just before anything due at m+1");
        writer.row(
                "w",
                new SheetFormula(MonthsSheet.lapse(MonthsSheet.FIRST_ROW), false),
                term.applyAsDouble("lapseRate"),
                "The share that lapses just before m+1");
        writer.row(
                "surrender",
                ofLegs.apply("H"),
                money(term.applyAsDouble("surrenderBenefit")),
                "What such a lapse is paid");
        writer.row(
                "reserve",
                new SheetFormula("(1-B3)*(B4-B5)+B3*((1-B7)*B6+B7*B8)", true),
                money(Objects.requireNonNull(reserve.reserveAtDate())),
                "(1 − f)·[V(m) − due] + f·[(1 − w)·V(m+1) + w·surrender], for one member and before any floor");
        writer.row(
                "difference", new SheetFormula("ROUND(B9-C9,2)", true), null, "The workbook's reserve less Cadangan's");
        writer.row("method", null, reserve.applied().name(), reserve.reason());
        writer.row();
        writer.row(
                "Months",
                null,
                null,
                "The rates of each month, and the survival and the discount that follow from them");
        writer.row("Leg 1, 2, …", null, null, "In each month, value = in force × discount × amount × claims × timing");
        writer.row(
                "timing",
                null,
                null,
                "The discount from a payment back to the start of its month. It is given as a figure");
    }

    /** Says what was valued, so that the workbook stands alone in an auditor's file. */
    private static void subject(TabularWriter writer, CalculationRequest request) {
        writer.row();
        writer.row("valuation date", null, request.valuationDate());
        writer.row("policy", null, request.policy().policyId(), Json.writeString(request.policy()));
        if (request.basis() != null && request.basis().inline() == null) {
            writer.row("basis", null, request.basis().text());
        }
    }

    private static void legs(TabularWriter writer, List<LegSheet> legs) {
        writer.sheet(
                "Legs",
                List.of(
                        "sheet",
                        "leg",
                        "curve",
                        "paid on",
                        "V(m)",
                        "V(m+1)",
                        "due at m",
                        "surrender",
                        "V(m) by Cadangan",
                        "V(m+1) by Cadangan"));
        for (LegSheet sheet : legs) {
            DateWorking.Leg leg = sheet.leg();
            writer.row(
                    sheet.name(),
                    leg.name(),
                    sheet.curve().name(),
                    leg.event().name(),
                    sheet.value(0),
                    sheet.value(1),
                    leg.event() == DateWorking.Event.DUE ? sheet.firstAmount() : null,
                    leg.event() == DateWorking.Event.LAPSE ? sheet.firstAmount() : null,
                    money(leg.valueAtMonth()),
                    money(leg.valueAtNextMonth()));
        }
    }

    private static void formulas(TabularWriter writer, List<FormulaWorking> formulas) {
        writer.sheet("Formulas", List.of("field", "life", "formula", "month", "values", "result"));
        for (FormulaWorking formula : formulas) {
            for (FormulaWorking.Month month : formula.months()) {
                writer.row(
                        formula.field(),
                        formula.life(),
                        formula.formula(),
                        month.month(),
                        month.valuesInWords(),
                        month.result());
            }
        }
    }

    private static BigDecimal money(double amount) {
        return BigDecimal.valueOf(amount);
    }
}
