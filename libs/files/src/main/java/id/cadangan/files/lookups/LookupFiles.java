package id.cadangan.files.lookups;

import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.files.ReadingReport;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.TabularFile;
import id.cadangan.tabular.TextEncoding;
import id.cadangan.tabular.UnreadableFileException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a lookup from any supported file, recognised by its content. */
public final class LookupFiles {
    /** Room for the most rows with the most keys. */
    private static final int MOST_CELLS = 400_000;

    private LookupFiles() {}

    /**
     * Reads JSON, or CSV, TSV or XLSX in long form or as a grid.
     *
     * @throws UnreadableFileException naming each bad cell, or the option that settles a doubt
     * @throws InvalidInputException for content that is not a lookup
     */
    public static LookupReading read(byte[] bytes, Map<String, String> optionValues) {
        Map<String, String> filledIn = new HashMap<>(optionValues);
        List<String> own = List.of("bands", "keys", "layout", "scale");
        // A form sends the fields that were left empty too.
        filledIn.entrySet()
                .removeIf(option -> option.getValue().isEmpty()
                        && (own.contains(option.getKey()) || FileOptions.COMMON.contains(option.getKey())));
        FileOptions options = new FileOptions(filledIn, own);
        if (bytes.length > Limits.BODY_BYTES) {
            throw new UnreadableFileException("A lookup file may have at most " + Limits.BODY_BYTES + " bytes.");
        }
        Source source = Source.of(bytes);
        String text = TabularFile.isWorkbook(source)
                ? ""
                : TextEncoding.of(source, options).head(source, bytes.length).stripLeading();
        ReadingReport report = new ReadingReport();
        LookupDocument lookup = text.startsWith("{") || text.matches("(?s)\\[\\s*[\\[{].*")
                ? fromJson(text, options, report)
                : fromSheet(source, options, report);
        lookup.validate();
        report.put("keys", lookup.keys());
        report.put("bands", lookup.bands());
        report.put("rows", lookup.rows().size());
        return new LookupReading(lookup, report.howRead(), report.warnings());
    }

    private static LookupDocument fromJson(String text, FileOptions options, ReadingReport report) {
        report.put("format", "JSON");
        report.put("layout", FileOptions.spell(LookupLayout.LONG));
        LookupDocument lookup = Json.read(text, LookupDocument.class);
        if (options.text("scale") != null) {
            report.warn("The values of JSON are taken as they are written: scale was not applied.");
        }
        if (options.text("keys") == null && options.text("bands") == null) {
            return lookup;
        }
        List<KeyName> own = lookup.keys().stream()
                .map(key -> new KeyName(key, lookup.bands().stream().anyMatch(key::equalsIgnoreCase)))
                .toList();
        return KeyName.lookup(KeyName.chosen(own, options), lookup.rows());
    }

    private static LookupDocument fromSheet(Source source, FileOptions options, ReadingReport report) {
        try (TabularFile file = TabularFile.open(source, options)) {
            report.describe(file);
            List<LookupSheet> found = file.sheets().stream()
                    .map(name -> LookupSheet.find(name, file.load(name, MOST_CELLS)))
                    .filter(Objects::nonNull)
                    .limit(2)
                    .toList();
            if (found.isEmpty()) {
                throw new UnreadableFileException("No lookup was found. It needs a column for each key and then one of"
                        + " numbers, or a grid with one key down the left and another across the top.");
            }
            if (found.size() > 1) {
                throw new UnreadableFileException(
                        "sheet", "Several of the sheets " + file.sheets() + " could hold the lookup. Give sheet=NAME.");
            }
            if (!found.get(0).name().isEmpty()) {
                report.put("sheets", List.of(found.get(0).name()));
            }
            return new SheetLookup(found.get(0), options, report).read();
        }
    }
}
