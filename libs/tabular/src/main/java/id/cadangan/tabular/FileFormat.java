package id.cadangan.tabular;

import java.io.OutputStream;
import java.util.Locale;

/** The formats that can be written. */
public enum FileFormat {
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String mediaType;

    FileFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The format that a {@code format} option names. */
    public static FileFormat named(String name) {
        for (FileFormat format : values()) {
            if (format.name().equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new UnreadableFileException("format", "format must be csv or xlsx.");
    }

    public String mediaType() {
        return mediaType;
    }

    /** Without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a file can hold more than one table. */
    public boolean hasSheets() {
        return switch (this) {
            case CSV -> false;
            case XLSX -> true;
        };
    }

    /** Closing the writer completes the file and leaves {@code out} open. */
    public TabularWriter writer(OutputStream out) {
        return switch (this) {
            case CSV -> new CsvRowWriter(out);
            case XLSX -> new XlsxRowWriter(out, XlsxRowWriter.ROWS_PER_SHEET);
        };
    }
}
