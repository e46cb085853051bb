package id.cadangan.cli.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how a policy file is read, as a mixin. */
public final class ReadingOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, by name or number.")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1252.")
    private @Nullable String encoding;

    @Option(names = "--separator", paramLabel = "NAME", description = "comma, semicolon, tab or pipe.")
    private @Nullable String separator;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark: with comma, 250.000 is 250 thousand.")
    private @Nullable String decimal;

    @Option(names = "--date-order", paramLabel = "day-first|month-first", description = "How to read 03/02/2020.")
    private @Nullable String dateOrder;

    @Option(names = "--sex-p", paramLabel = "female|male", description = "Whether the sex P is perempuan or pria.")
    private @Nullable String sexP;

    @Option(
            names = "--frequency-numbers",
            paramLabel = "per-year|months-apart",
            description = "Whether a frequency of 12 is monthly or yearly.")
    private @Nullable String frequencyNumbers;

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADING",
            description = "Which column holds a field: policy_id='No Kontrak'. May be repeated.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--attributes",
            split = ",",
            paramLabel = "NAME[:HEADING]",
            description = "Columns to keep as attributes, beside those that formulas read: branch,loanRate:Bunga.")
    private List<String> attributes = new ArrayList<>();

    /** Those that were given, by the names that the readers and the API use. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        BiConsumer<String, @Nullable String> given = (name, value) -> {
            if (value != null) {
                values.put(name, value);
            }
        };
        given.accept("sheet", sheet);
        given.accept("encoding", encoding);
        given.accept("separator", separator);
        given.accept("decimal", decimal);
        given.accept("dateOrder", dateOrder);
        given.accept("sexP", sexP);
        given.accept("frequencyNumbers", frequencyNumbers);
        given.accept("attributes", attributes.isEmpty() ? null : String.join(",", attributes));
        columns.forEach((field, heading) -> values.put("column." + field, heading));
        return values;
    }

    /** A reader's message with each option spelled as its flag: {@code dateOrder=} becomes {@code --date-order=}. */
    public static String withFlags(String message) {
        return message.replace("confirm=true", "--confirm")
                .replace("dateOrder=", "--date-order=")
                .replace("sexP=", "--sex-p=")
                .replace("frequencyNumbers=", "--frequency-numbers=")
                .replaceAll(" (sheet|encoding|separator|decimal|product|attributes)=", " --$1=")
                .replaceAll(" column\\.(\\w+=)", " --column $1");
    }
}
