package id.cadangan.files.policies;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.TabularFile;
import id.cadangan.tabular.UnreadableFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A policy list whose conventions have been decided from all of it. Its rows are streamed, never held. */
public sealed interface PolicyFile extends AutoCloseable permits SheetPolicyFile, NdjsonPolicyFile {
    /** The options beside {@link FileOptions#COMMON}. */
    List<String> OPTIONS = Stream.concat(
                    Stream.of("dateOrder", "sexP", "frequencyNumbers", "product", WantedAttributes.OPTION),
                    Arrays.stream(PolicyColumn.values()).map(ColumnMap::option))
            .toList();

    /** As the other {@code open}, with every product code in upper case. */
    static PolicyFile open(Path path, Map<String, String> options) {
        return open(Source.of(path), options, List.of());
    }

    /** As the other {@code open}, for products whose formulas read no attributes. */
    static PolicyFile open(Source source, Map<String, String> optionValues, Collection<String> productCodes) {
        return open(
                source,
                optionValues,
                productCodes.stream().distinct().collect(Collectors.toMap(code -> code, code -> Map.of())));
    }

    /**
     * Reads the file through once.
     *
     * @param attributesByProduct the codes that the product column is matched to, in any letter case, each with the
     *     attributes that are to be taken from the columns of its rows
     * @throws UnreadableFileException if the file as a whole is unreadable or ambiguous, naming the option to give
     */
    static PolicyFile open(
            Source source, Map<String, String> optionValues, Map<String, Map<String, ValueKind>> attributesByProduct) {
        optionValues.keySet().forEach(WantedAttributes::refuseAsColumn);
        FileOptions options = new FileOptions(optionValues, OPTIONS);
        ProductCodes products = new ProductCodes(attributesByProduct.keySet(), options.text("product"));
        WantedAttributes wanted = new WantedAttributes(attributesByProduct, options);
        ListFormat format = ListFormat.of(source, options);
        if (format.lines() != null) {
            return new NdjsonPolicyFile(format.lines(), products);
        }
        TabularFile file = TabularFile.open(source, options);
        try {
            return new SheetPolicyFile(file, options, products, wanted, format.encodingGuessed());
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

    /** Whether the file has a place for that field, so that a row without it says that there is none. NDJSON has. */
    default boolean states(PolicyColumn column) {
        return true;
    }

    /** Likewise for an attribute of a policy on that product. */
    default boolean statesAttribute(String product, String name) {
        return true;
    }

    /** Passes on the {@link PolicyRow#policyId()} of every row, which can be much quicker than reading the rows. */
    void forEachId(Consumer<String> action);

    /** Passes on every row in order; may be called again. */
    void forEach(Consumer<PolicyRow> action);

    @Override
    void close();
}
