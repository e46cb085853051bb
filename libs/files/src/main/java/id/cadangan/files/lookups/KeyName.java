package id.cadangan.files.lookups;

import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.files.ColumnChoice;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.UnreadableFileException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a key is called, and whether it is a band. A heading says both: {@code year (band)}.
 *
 * @param name empty where the file gives none
 */
record KeyName(String name, boolean band) {
    private static final Pattern BAND = Pattern.compile("(?is)(.*)[(\\[]bands?[)\\]]");

    static KeyName of(String heading) {
        String line = heading.replaceAll("\\p{Cntrl}+", " ").strip();
        Matcher marked = BAND.matcher(line);
        return marked.matches() ? new KeyName(marked.group(1).strip(), true) : new KeyName(line, false);
    }

    String heading() {
        return band ? name + " (band)" : name;
    }

    /** A file's own keys, as the options {@code keys} and {@code bands} change them. */
    static List<KeyName> chosen(List<KeyName> own, FileOptions options) {
        List<String> given = options.list("keys");
        if (!given.isEmpty() && given.size() != own.size()) {
            throw new UnreadableFileException(
                    "keys",
                    "keys names " + given.size() + ", but the lookup has " + own.size() + ": "
                            + own.stream().map(KeyName::name).toList() + ". The value is no key.");
        }
        List<String> names = given.isEmpty() ? own.stream().map(KeyName::name).toList() : given;
        List<Integer> bands = options.list("bands").stream()
                .map(band -> ColumnChoice.find("bands", band, names))
                .toList();
        return IntStream.range(0, own.size())
                .mapToObj(i ->
                        new KeyName(names.get(i), bands.isEmpty() ? own.get(i).band() : bands.contains(i)))
                .toList();
    }

    static LookupDocument lookup(List<KeyName> keys, List<List<Object>> rows) {
        return new LookupDocument(
                keys.stream().map(KeyName::name).toList(),
                keys.stream().filter(KeyName::band).map(KeyName::name).toList(),
                rows);
    }
}
