package id.cadangan.files.policies;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.TabularFile;
import id.cadangan.tabular.UnreadableFileException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A list of corrections: for each policy its id, and only the fields to change. It is read as a {@link PolicyFile} is, with
 * the same options. An empty cell changes nothing, and {@value #CLEAR} takes a value away.
 */
public sealed interface CorrectionFile extends AutoCloseable permits SheetCorrectionFile, NdjsonCorrectionFile {
    /** What a cell, or a text in NDJSON, holds to leave a field without a value. */
    String CLEAR = "(clear)";

    /**
     * Reads the file through once.
     *
     * @param attributesByProduct as for {@link PolicyFile#open(Source, Map, Map)}
     * @throws UnreadableFileException if the file as a whole is unreadable or ambiguous, or has nothing to change
     */
    static CorrectionFile open(
            Source source, Map<String, String> optionValues, Map<String, Map<String, ValueKind>> attributesByProduct) {
        optionValues.keySet().forEach(WantedAttributes::refuseAsColumn);
        FileOptions options = new FileOptions(optionValues, PolicyFile.OPTIONS);
        ProductCodes products = new ProductCodes(attributesByProduct.keySet(), options.text("product"));
        WantedAttributes wanted = new WantedAttributes(attributesByProduct, options);
        ListFormat format = ListFormat.of(source, options);
        if (format.lines() != null) {
            return new NdjsonCorrectionFile(format.lines(), products);
        }
        TabularFile file = TabularFile.open(source, options);
        try {
            return new SheetCorrectionFile(file, options, products, wanted, format.encodingGuessed());
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Good and bad rows together, without titles, totals and empty rows. */
    long rows();

    Map<String, Object> howRead();

    List<String> warnings();

    /** The sheets that are read, in order. A text file has one, whose name is empty. */
    List<String> sheets();

    /** The file's own heading for each standard heading that it has a column for. */
    Map<String, String> columns();

    /** Passes on every row in order; may be called again. A row may be kept and applied later, on any thread. */
    void forEach(Consumer<CorrectionRow> action);

    @Override
    void close();
}
