package id.cadangan.cli.policies;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.cli.corrections.PolicyFields;
import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.files.Words;
import id.cadangan.files.policies.CorrectionFile;
import id.cadangan.files.policies.PolicyColumn;
import id.cadangan.files.policies.PolicyExports;
import id.cadangan.files.policies.PolicyRow;
import id.cadangan.files.policies.RowError;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.TabularWriter;
import id.cadangan.tabular.UnreadableFileException;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Fields that were typed as arguments. They are read as one row of a list of corrections, so that both mean the same. */
final class FieldEdits {
    static final String PLAIN_AMOUNTS = "Write it with no mark between the thousands, such as 250000 or 250.50.";

    private final Map<String, String> cells = new LinkedHashMap<>();
    private final CommandLine command;

    private FieldEdits(CommandLine command) {
        this.command = command;
    }

    static FieldEdits of(CommandLine command, List<String> assignments, List<String> cleared) {
        if (assignments.isEmpty() && cleared.isEmpty()) {
            throw new ParameterException(command, "Say what to change, such as sum_assured=150000000.");
        }
        var edits = new FieldEdits(command);
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2) {
                throw new ParameterException(
                        command, "'" + assignment + "' is not FIELD=VALUE. Put a value with spaces in quotes.");
            }
            if (Cell.ofText(parts[1]).isAbsent()) {
                throw new ParameterException(
                        command,
                        "'" + assignment + "' gives no value. To take one away, give --clear " + parts[0] + ".");
            }
            edits.add(parts[0], parts[1]);
        }
        cleared.forEach(field -> edits.add(field, CorrectionFile.CLEAR));
        return edits;
    }

    private void add(String field, String value) {
        String heading = field.startsWith(PolicyFields.ATTRIBUTE) && !field.equals(PolicyFields.ATTRIBUTE)
                ? field
                : heading(field);
        if (cells.put(heading, value) != null) {
            throw new ParameterException(command, heading + " is given twice.");
        }
    }

    private String heading(String field) {
        List<String> headings = PolicyExports.HEADINGS.stream()
                .filter(heading -> !heading.equals(PolicyColumn.POLICY_ID.heading()))
                .toList();
        return headings.stream()
                .filter(heading ->
                        Words.of(heading).joined().equals(Words.of(field).joined()))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        command,
                        "'" + field + "' is no field that can be changed. These are: " + String.join(", ", headings)
                                + ". For an attribute, write " + PolicyFields.ATTRIBUTE + "NAME."));
    }

    boolean changesProduct() {
        return cells.containsKey(PolicyColumn.PRODUCT.heading());
    }

    /** @param products the codes that a new product is matched to */
    PolicyDocument applyTo(PolicyDocument booked, List<String> products) {
        // An attribute that is a text stays one, even if its new value is all digits.
        Map<String, ValueKind> kinds = new HashMap<>();
        booked.attributes()
                .forEach((name, value) -> kinds.put(name, value instanceof String ? ValueKind.TEXT : ValueKind.NUMBER));
        Map<String, Map<String, ValueKind>> byProduct = new HashMap<>(Map.of(booked.product(), kinds));
        products.forEach(code -> byProduct.put(code, kinds));
        List<PolicyRow> rows = new ArrayList<>();
        try (CorrectionFile file = CorrectionFile.open(Source.of(asFile()), Map.of("separator", "comma"), byProduct)) {
            file.forEach(row -> rows.add(row.applyTo(booked)));
        } catch (UnreadableFileException e) {
            throw refusal(e.problems().stream().map(FieldEdits::inWords));
        }
        PolicyDocument policy = rows.get(0).policy();
        if (policy == null) {
            throw refusal(rows.get(0).errors().stream().map(RowError::problem));
        }
        return policy;
    }

    /** The row's own id is not used, so it is one that no reader can take for anything else. */
    private byte[] asFile() {
        var bytes = new ByteArrayOutputStream();
        try (TabularWriter writer = FileFormat.CSV.writer(bytes)) {
            writer.sheet(
                    "",
                    Stream.concat(Stream.of(PolicyColumn.POLICY_ID.heading()), cells.keySet().stream())
                            .toList());
            writer.row(Stream.concat(Stream.of("P1"), cells.values().stream()).toArray());
        }
        return bytes.toByteArray();
    }

    /** A file would be told to give an option, but an argument is simply typed again. */
    private static String inWords(FileProblem problem) {
        return switch (problem.field()) {
            case "decimal" -> "A number could be read in two ways. " + PLAIN_AMOUNTS;
            case "dateOrder" -> "A date could be read in two ways. Write it as 2020-12-31.";
            case "sexP" -> "The sex P could be pria or perempuan. Write MALE or FEMALE.";
            default -> problem.message();
        };
    }

    private static CommandFailure refusal(Stream<String> faults) {
        return new CommandFailure("Nothing was changed."
                + faults.map(fault -> System.lineSeparator() + "  " + fault).collect(Collectors.joining()));
    }
}
