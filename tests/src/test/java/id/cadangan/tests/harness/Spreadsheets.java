package id.cadangan.tests.harness;

import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileOptions;
import id.cadangan.tabular.Source;
import id.cadangan.tabular.TabularFile;
import java.nio.file.Path;
import java.util.List;

/** Reads workbooks, and has LibreOffice open and save them. */
public final class Spreadsheets {
    private Spreadsheets() {}

    /** The text of a sheet's cells; of a formula, its stored result. */
    public static List<List<String>> sheet(byte[] file, String name) {
        try (TabularFile opened = TabularFile.open(Source.of(file), FileOptions.none())) {
            return opened.load(name, 5_000_000).stream()
                    .map(row -> row.cells().stream().map(Cell::text).toList())
                    .toList();
        }
    }

    /** Gives the folder into which LibreOffice has saved these workbooks of a folder, with their formulas worked out. */
    public static Path savedAgain(Path folder, List<String> names) {
        Path again = folder.resolve("again");
        Command.of(
                        Needs.program("soffice"),
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "xlsx",
                        "--outdir",
                        again)
                .and(names.stream().map(folder::resolve).toArray())
                .run()
                .expect(0);
        return again;
    }
}
