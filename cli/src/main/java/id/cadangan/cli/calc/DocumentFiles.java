package id.cadangan.cli.calc;

import id.cadangan.cli.terminal.CommandFailure;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.documents.Reference;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.contracts.events.AssumptionEvent;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.contracts.json.Limits;
import id.cadangan.files.lookups.LookupFiles;
import id.cadangan.files.lookups.LookupReading;
import id.cadangan.files.tables.TableFiles;
import id.cadangan.files.tables.TableReading;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.UnreadableFileException;
import id.cadangan.valuation.calculation.BuiltInTables;
import id.cadangan.valuation.catalog.Catalog;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that stand in for a server's stored tables, lookups, bases and products. */
final class DocumentFiles {
    /** Files have no history. */
    static final int VERSION = 1;

    private static final String AUTHOR = "file";

    @Option(
            names = "--product",
            paramLabel = "[CODE=]FILE",
            description = "A product, or a folder of them. The code defaults to the file's name. Repeatable.")
    private List<String> products = new ArrayList<>();

    @Option(names = "--basis", paramLabel = "[NAME=]FILE", description = "A basis, or a folder of them. Repeatable.")
    private List<String> bases = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "[NAME=]FILE",
            description =
                    "A table (JSON, CSV, XLSX or XTbML), or a folder of them. TMI-2019 is built in. Two one-sex files under one name make one table.")
    private List<String> tables = new ArrayList<>();

    @Option(
            names = "--table-option",
            paramLabel = "NAME=VALUE",
            description = "How to read the table files, such as scale=per-mille or close=true.")
    private Map<String, String> tableOptions = new LinkedHashMap<>();

    @Option(
            names = "--lookup",
            paramLabel = "[NAME=]FILE",
            description = "A lookup (JSON, CSV or XLSX), or a folder of them. Repeatable.")
    private List<String> lookups = new ArrayList<>();

    @Option(
            names = "--lookup-option",
            paramLabel = "[LOOKUP.]NAME=VALUE",
            description = "How to read the lookup files, such as bands=year, or one of them: tariff.layout=grid.")
    private Map<String, String> lookupOptions = new LinkedHashMap<>();

    private record Named(String name, Path file) {}

    Map<String, ProductDocument> products() throws IOException {
        return documents(products, ProductDocument.class);
    }

    /** A catalog of the tables, lookups and bases. A lone basis also goes by each of {@code basisAliases}. */
    Catalog catalog(Collection<String> basisAliases, PrintWriter warnings) throws IOException {
        var catalog = new Catalog();
        Map<String, TableDocument> known = new HashMap<>(BuiltInTables.all());
        known.putAll(tables(warnings));
        known.forEach((name, table) ->
                catalog.add(new AssumptionEvent.TableChanged(name, VERSION, table, AUTHOR, Instant.EPOCH)));

        addLookups(catalog, warnings);
        Map<String, BasisDocument> named = documents(bases, BasisDocument.class);
        if (named.size() == 1) {
            BasisDocument only = named.values().iterator().next();
            List<String> served = basisAliases.stream()
                    .filter(alias -> !alias.isEmpty())
                    .distinct()
                    .toList();
            if (served.size() > 1) {
                warnings.println("The one basis given stands for " + String.join(" and ", served)
                        + ", so it also prices the policies that state no premium.");
            }
            basisAliases.forEach(alias -> named.put(alias, only));
        }
        named.forEach((name, basis) -> {
            Map<String, Integer> versions = new TreeMap<>();
            for (String table : basis.tableNames()) {
                if (!known.containsKey(table)) {
                    throw new CommandFailure("The basis " + name + " reads the table " + table
                            + ". Give it with --table " + table + "=FILE.");
                }
                versions.put(table, VERSION);
            }
            Map<String, Integer> called = pinLookups(catalog, "basis " + name, basis.lookupNames());
            explaining("The basis " + name, () -> catalog.model(basis, versions, called));
            catalog.add(new AssumptionEvent.BasisChanged(
                    name, VERSION, basis, versions, AUTHOR, Instant.EPOCH, null, called));
            basis.formulaWarnings().forEach(warning -> warnings.println("The basis " + name + ": " + warning));
        });
        return catalog;
    }

    static void add(Catalog catalog, String code, ProductDocument product, PrintWriter warnings) {
        Map<String, Integer> called = pinLookups(catalog, "product " + code, product.lookupNames());
        explaining("The product " + code, () -> catalog.model(product, called));
        catalog.add(new AssumptionEvent.ProductChanged(code, VERSION, product, AUTHOR, Instant.EPOCH, called));
        product.formulaWarnings().forEach(warning -> warnings.println("The product " + code + ": " + warning));
    }

    /** A file stands for whichever version of its lookup a document names. */
    private static Map<String, Integer> pinLookups(Catalog catalog, String reader, Set<String> written) {
        Map<String, Integer> versions = new TreeMap<>();
        for (String reference : written) {
            String name = Reference.named(reference).name();
            if (catalog.lookups().find(name, null).isEmpty()) {
                throw new CommandFailure(
                        "The " + reader + " reads the lookup " + name + ". Give it with --lookup " + name + "=FILE.");
            }
            versions.put(reference, VERSION);
        }
        return versions;
    }

    private void addLookups(Catalog catalog, PrintWriter warnings) throws IOException {
        List<Named> files = expand(lookups, "");
        for (String option : lookupOptions.keySet()) {
            String owner = ownerOf(option);
            if (!owner.isEmpty() && files.stream().noneMatch(lookup -> lookup.name.equals(owner))) {
                throw new CommandFailure(
                        "--lookup-option " + option + " is for the lookup " + owner + ", which no --lookup gives.");
            }
        }
        for (Named lookup : files) {
            if (catalog.lookups().find(lookup.name, null).isPresent()) {
                throw sameName(lookup);
            }
            byte[] bytes = bytes(lookup.file);
            LookupReading reading = explaining(lookup.file, () -> LookupFiles.read(bytes, optionsOf(lookup)));
            reading.warnings().forEach(warning -> warnings.println(lookup.file + ": " + warning));
            catalog.add(
                    new AssumptionEvent.LookupChanged(lookup.name, VERSION, reading.lookup(), AUTHOR, Instant.EPOCH));
        }
    }

    /** Those for every lookup, unless its own say otherwise. */
    private Map<String, String> optionsOf(Named lookup) {
        Map<String, String> options = new HashMap<>();
        lookupOptions.forEach((option, value) -> {
            if (ownerOf(option).isEmpty()) {
                options.putIfAbsent(option, value);
            } else if (ownerOf(option).equals(lookup.name)) {
                options.put(option.substring(lookup.name.length() + 1), value);
            }
        });
        return options;
    }

    private static String ownerOf(String option) {
        return option.substring(0, Math.max(0, option.lastIndexOf('.')));
    }

    private static CommandFailure sameName(Named second) {
        return new CommandFailure("Two files go by the name " + second.name + ". Tell them apart with NAME=FILE.");
    }

    /** Turns a refusal into a message that says which input it is about, with one fault to a line. */
    static <T> T explaining(Object input, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw refusal(input, e.errors().stream().map(FieldError::toString), e);
        } catch (UnreadableFileException e) {
            throw refusal(input, e.problems().stream().map(FileProblem::message), e);
        }
    }

    /** One byte past the limit is enough for the reader to refuse the file, however large it is. */
    static byte[] bytes(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new CommandFailure(file + " is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(Limits.BODY_BYTES + 1);
        }
    }

    private static CommandFailure refusal(Object input, Stream<String> faults, Exception cause) {
        return new CommandFailure(
                input + " is refused:" + faults.map(fault -> "\n  " + fault).collect(Collectors.joining()), cause);
    }

    private Map<String, TableDocument> tables(PrintWriter warnings) throws IOException {
        Map<String, TableDocument> read = new HashMap<>();
        for (Named table : expand(tables, "")) {
            byte[] bytes = bytes(table.file);
            TableReading reading = explaining(table.file, () -> TableFiles.read(bytes, tableOptions));
            reading.warnings().forEach(warning -> warnings.println(table.file + ": " + warning));
            read.put(table.name, reading.onto(read.get(table.name)));
        }
        return read;
    }

    private static <T> Map<String, T> documents(List<String> arguments, Class<T> type) throws IOException {
        Map<String, T> read = new TreeMap<>();
        for (Named document : expand(arguments, ".json")) {
            byte[] bytes = bytes(document.file);
            if (read.put(document.name, explaining(document.file, () -> Json.read(bytes, type))) != null) {
                throw sameName(document);
            }
        }
        return read;
    }

    private static List<Named> expand(List<String> arguments, String endingInFolders) throws IOException {
        List<Named> files = new ArrayList<>();
        for (String argument : arguments) {
            Path path = Path.of(argument);
            int equals = argument.indexOf('=');
            if (equals > 0 && !Files.exists(path)) {
                files.add(new Named(argument.substring(0, equals), Path.of(argument.substring(equals + 1))));
            } else if (Files.isDirectory(path)) {
                try (Stream<Path> inside = Files.list(path)) {
                    inside.filter(file ->
                                    Files.isRegularFile(file) && file.toString().endsWith(endingInFolders))
                            .map(DocumentFiles::byFileName)
                            .filter(named -> !named.name.isEmpty() && !named.name.startsWith("."))
                            .sorted(Comparator.comparing(Named::file))
                            .forEach(files::add);
                }
            } else {
                files.add(byFileName(path));
            }
        }
        return files;
    }

    private static Named byFileName(Path file) {
        return new Named(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""), file);
    }
}
