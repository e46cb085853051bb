package id.cadangan.files.lookups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Json;
import id.cadangan.files.Samples;
import id.cadangan.tabular.FileFormat;
import id.cadangan.tabular.UnreadableFileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LookupFilesTest {
    private static final String JSON = """
            {"keys": ["channel", "year"], "bands": ["year"], "rows": [["Agency", 1, 0.2], ["Bank", 1, 0.12]]}""";

    /** A tab is written as an arrow, which can be seen. */
    private static LookupReading read(String text, String options) {
        return LookupFiles.read(Samples.lines(text.replace('→', '\t')), Samples.options(options));
    }

    private static String rows(LookupReading reading) {
        return reading.lookup().rows().toString();
    }

    @Test
    void readsTheExampleGrid() throws IOException {
        LookupReading reading = LookupFiles.read(
                Files.readAllBytes(Path.of("../../examples/as-sold/lookups/cash-values.csv")), Map.of("bands", "year"));
        assertThat(reading.lookup().toModel().all().with(22).with(7.5).value()).isEqualTo(200);
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.howRead())
                .containsEntry("format", "CSV")
                .containsEntry("layout", "grid")
                .containsEntry("keys", List.of("entryAge", "year"))
                .containsEntry("bands", List.of("year"))
                .containsEntry("rows", 720);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            entryAge \\ year,1,2 / 30,0.025,0.05 / 31,0.03,                             | entryAge year |
            Usia/Tahun;1;2 / 30;0,025;0,05 / 31;0,03                                    | Usia Tahun    |
            Age,1,2 / 30,2.5%,5% / 31,3%,                                               | Age column    |
            `→1→2 / 30→2,5%→5% / 31→3%→`                                                | row column    |
            Usia;Tahun 1;Tahun ke-2 / 30 tahun;0,025;0,05 / 31 tahun;0,03;              | Usia tahun    |
            Nilai Tunai,, / Produk:,Dwiguna, /  / Age,1,2 / 30,.025,.05 / 31,.03        | Age column    |
            Tarif / Usia,Tahun Polis, / ,1,2 / 30,.025,.05 / 31,.03 / Sumber: aktuaria  | Usia Tahun Polis |
            Usia,Tahun,Tahun / ,1,2 / 30,.025,.05 / 31,.03                              | Usia Tahun    |
            ,,, / ,Age,1,2 / ,30,.025,.05 / ,31,.03,                                    | Age column    |
            No,Age,1,2,Total / 1,30,.025,.05,.075 / 2,31,.03,,.03 / Total,,.055,.05,.105 | Age column   |
            Age,1,2 / 30,25,50 / 31,30                                                  | age year      | scale=per-mille&keys=age,year
            0,1,2 / 30,.025,.05 / 31,.03                                                | age year      | layout=grid&keys=age,year
            age,year,rate / 30,1,.025 / 30,2,.05 / 31,1,.03                             | age year      | bands=&layout=
            age,year,x,Keterangan / 30,1,.025,baru / age,year,x,Keterangan / 30,2,.05, / 31,1,.03, | age year |
            age,year,rate / (years),(years),(-) / 30,1,.025 / 30,2,.05 / 31,1,.03       | age year      |
            Details,,Values / age,year,rate / ,,- / 30,1,.025 / 30,2,.05 / 31,1,.03     | age year      |
            Tarif,,Hal 1, / age \\ year,1,2,3 / 30,.025,.05 / 31,.03                    | age year      |
            30,1,.025 / 30,2,.05 / 31,1,.03                                             | age year      | keys=age,year
            """)
    void oneTariffInManyShapes(String text, String keys, String options) {
        LookupReading reading = read(text, options);
        assertThat(rows(reading)).isEqualTo("[[30, 1, 0.025], [30, 2, 0.05], [31, 1, 0.03]]");
        assertThat(String.join(" ", reading.lookup().keys())).isEqualTo(keys);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            smoker,factor / Y,160% / N,90%                                | [[Y, 1.6], [N, 0.9]]                         | []
            Bunga,5% / age,rate / 30,1 / 31,2                             | [[30, 1], [31, 2]]                           | []
            class,loading / Average,1 / Sub standard,1.5                  | [[Average, 1], [Sub standard, 1.5]]          | []
            Usia,Pria,Wanita / 30,2,1                                     | [[30, MALE, 2], [30, FEMALE, 1]]             | []
            Usia,L,P / 30,2,1                                             | [[30, MALE, 2], [30, FEMALE, 1]]             | []
            L/P,usia,tarif / L,30,2 / P,30,1                              | [[MALE, 30, 2], [FEMALE, 30, 1]]             | []
            size,rate / L,2 / M,1                                         | [[L, 2], [M, 1]]                             | []
            age,Y,N / 30,2,1                                              | [[30, Y, 2], [30, N, 1]]                     | []
            age,Plan A,Plan B / 30,2,1                                    | [[30, Plan A, 2], [30, Plan B, 1]]           | []
            class,1,2,3 / A,1,2,3                                         | [[A, 1, 1], [A, 2, 2], [A, 3, 3]]            | []
            age (band),rate / 18,Rp1.250 / 26,Rp980                       | [[18, 1250], [26, 980]]                      | [age]
            usia,tarif / <18,1 / 18-25,2 / 26 s/d 60 tahun,3 / >60,4      | [[0, 1], [18, 2], [26, 3], [61, 4]]          | [usia]
            age \\ year,1,2-5,6+ / 30,.3,.1,0                             | [[30, 1, 0.3], [30, 2, 0.1], [30, 6, 0]]     | [year]
            UP,diskon / 0,0 / 100 juta,2%                                 | [[0, 0], [100000000, 0.02]]                  | []
            by,year,lapse / Bank,1,.2 / Bank,2,.1 / Total,,.3             | [[Bank, 1, 0.2], [Bank, 2, 0.1]]             | []
            class,rate / 1,5 / '2A',6                                     | [[1, 5], [2A, 6]]                            | []
            """)
    void keysOfEveryKind(String text, String rows, String bands) {
        LookupReading reading = read(text, "");
        assertThat(rows(reading)).isEqualTo(rows);
        assertThat(reading.lookup().bands()).hasToString(bands);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            age,rate (per 1000) / 30,2.5              | [[30, 2.5]]                         | scale=per-mille
            Lapse in % / year,lapse / 1,12            | [[1, 12]]                           | scale=percent
            year,lapse / 1,12% / 2,8                  | [[1, 0.12], [2, 8]]                 | "8" in B3 has none
            age,1,2,3 / 30,1,,3                       | [[30, 1, 1], [30, 3, 3]]            | for C2
            age,1,2 / 30,-,3                          | [[30, 2, 3]]                        | for B2
            age,rate / 18-25,1 / 26-30,2              | [[18, 1], [26, 2]]                  | "26-30" also counts
            age,rate / 30,1 / Wanita / 31,2           | [[30, 1], [31, 2]]                  | Row 3 was skipped
            age,rate,status / 30,1,checked            | [[30, 1]]                           | from column C
            age,net,rate / 30,.1,.2 / 31,.3,.4        | [[30, 0.1, 0.2], [31, 0.3, 0.4]]    | "net" was read as a key
            """)
    void whatMayBeMeantOtherwiseIsWarnedOf(String text, String rows, String warning) {
        LookupReading reading = read(text, "");
        assertThat(rows(reading)).isEqualTo(rows);
        assertThat(reading.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            age;rate / 30;1.250 / 31;980                     |               | decimal | two ways
            age,smoker,other / 30,2,1 / 31,3,2               |               | layout  | layout=grid
            Agency,1,20 / Bank,1,12                          |               | layout  | layout=long
            30,1,2 / 31,1,3                                  |               | keys    | keys=NAMES
            age,rate / 30,0,5 / 31,0,6                       | separator=comma | keys  | no heading as wide
            1→2 / 30→5→6 / 31→7→8                            | layout=grid   | row 1   | corner cell
            age,rate / 30,1 / 31,0,5 / 32,1 / 33,1           |               | C3      | beyond row 1
            age,rate / 30,1 / 31,x / 32,1                    |               | B3      | not a number
            age,rate / 30,#N/A / 31,1                        |               | B2      | not a number
            age,rate / 30,1 / 31, / 32,1                     |               | B3      | no value
            age,rate / 30,1 / 3l,1 / 32,1                    |               | A3      | single quotes
            sex,age,rate / M,30,1 / ,31,2                    |               | A3      | is no key
            lapse,year,channel / .2,1,Bank                   |               | C1      | last column must be the value
            smoker,rate / "Y / es",1                         |               | A2      | line break
            smoker,rate / Y,1 / y,2                          |               | B3      | same keys as "1" in B2
            age,1,2,2 / 30,1,2,3                             |               | D2      | same keys as "2" in C2
            age,1,2,ult / 30,1,2,3                           |               | D1      | not a number
            age,6 bulan,1 tahun / 30,1,2                     |               | B1      | one unit
            age,rate / 18-25,1 / 31-40,2                     |               | A2      | gap
            age,rate / 18-35,1 / 31-40,2                     |               | A2      | overlaps
            smoker,rate / Y,1                                | bands=smoker  | A2      | band
            age,rate / 30,1                                  | bands=year    | bands   | "age"
            age,rate / 30,1                                  | keys=age,rate | keys    | The value is no key
            age,rate / 30,1                                  | band=age      | band    | no option band
            age,rate / 30,1                                  | layout=wide   | layout  | long, grid
            age,rate                                         |               | file    | No lookup
            """)
    void refusalsNameTheCellOrTheOption(String text, String options, String field, String words) {
        assertThat(catchThrowableOfType(UnreadableFileException.class, () -> read(text, options))
                        .problems())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.field()).isEqualTo(field);
                    assertThat(problem.message()).contains(words);
                });
    }

    @Test
    void theOptionsSettleEachDoubt() {
        assertThat(rows(read("age;rate / 30;1.250", "decimal=comma"))).isEqualTo("[[30, 1250]]");
        assertThat(rows(read("age;rate / 30;1.250", "decimal=point"))).isEqualTo("[[30, 1.25]]");
        assertThat(rows(read("age,a,b / 30,2,1", "layout=grid"))).isEqualTo("[[30, a, 2], [30, b, 1]]");
        assertThat(rows(read("age,a,b / 30,2,1", "layout=long"))).isEqualTo("[[30, 2, 1]]");
        assertThat(rows(read("year,% / 1,12 / 2,8%", "scale=percent"))).isEqualTo("[[1, 0.12], [2, 0.08]]");
        assertThat(read("Entry Age,1,2 / 30,2,1", "bands=entry_age,2").lookup().bands())
                .containsExactly("Entry Age", "column");
    }

    @Test
    void jsonIsReadStrictlyAndTakesNewNames() {
        assertThat(read("\uFEFF" + JSON, "").lookup()).isEqualTo(Json.read(JSON, LookupDocument.class));
        assertThat(read(JSON, "keys=agent,t").lookup().bands()).containsExactly("t");
        assertThat(read(JSON, "scale=percent").warnings())
                .singleElement()
                .asString()
                .contains("not applied");
        assertThatThrownBy(() -> read(JSON.replace("bands", "band"), ""))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("band");
    }

    @Test
    void aWorkbookNeedsTheSheetOnlyIfSeveralHoldFigures() {
        byte[] workbook = Samples.written(FileFormat.XLSX, writer -> {
            writer.sheet("Cover", List.of("Tariff of 2026"));
            for (String sheet : List.of("Pria", "Wanita")) {
                writer.sheet(sheet, List.of("Usia", "Tahun 1", "Tahun 2"));
                writer.row(30, 1.125, sheet.length());
            }
        });
        assertThatThrownBy(() -> LookupFiles.read(workbook, Map.of())).hasMessageContaining("sheet=NAME");
        assertThat(rows(LookupFiles.read(workbook, Map.of("sheet", "Wanita"))))
                .isEqualTo("[[30, 1, 1.125], [30, 2, 6]]");
    }

    @Test
    void theLargestLookupIsReadAndALargerOneRefused() {
        String largest = IntStream.range(0, 40_000)
                .mapToObj(row -> row / 200 + "," + row % 200 + "," + row)
                .collect(Collectors.joining(" / ", "age,month,rate / ", ""));
        assertThat(read(largest, "").lookup().toModel().all().with(199).with(3).value())
                .isEqualTo(39_803);
        assertThatThrownBy(() -> read(largest + " / 200,0,1", "")).hasMessageContaining("1 to 40000");
    }

    @ParameterizedTest
    @EnumSource
    void anExportReadsBackTheSame(FileFormat format) {
        List<String> lookups = List.of(JSON, """
                {"keys": ["No", "a \\\\ b", "3"], "bands": ["3"], "rows": [[1, 4.125, -1, 1234.567], [2, 0.1, 1e15, -0.5],
                 [3, 1, 0, 0.12345678901234567890123], [4, 1, 0, 1e-30]]}""", """
                {"keys": ["code"], "rows": [["Total", 1], ["007", 2], ["1-5", 3], ["", 4], ["-", 5], ["n/a", 6], [" x", 7],
                 ["'q'", 8], ["=1+1", 9], ["Tahun 1", 10], ["a,b;c", 11], ["#N/A", 12], ["(x)", 13], ["12%", 14]]}""", """
                {"keys": ["sex", "class"], "rows": [["M", 1, 1], ["Female", "1", 2], ["MALE", "X", 3], ["P", 2, 4]]}""", """
                {"keys": ["age"], "rows": [[30, 250.125]]}""", """
                {"keys": ["class"], "rows": [[1, 1], [2, 1], ["Total", 2]]}""");
        for (String json : lookups) {
            LookupDocument lookup = Json.read(json, LookupDocument.class);
            var file = new ByteArrayOutputStream();
            LookupExports.write(lookup, format, file);
            LookupReading reading = LookupFiles.read(file.toByteArray(), Map.of());
            assertThat(reading.lookup()).isEqualTo(lookup);
            assertThat(reading.warnings()).isEmpty();
        }
    }
}
