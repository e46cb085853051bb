package id.cadangan.files.lookups;

import id.cadangan.contracts.documents.LookupDocument;
import id.cadangan.contracts.json.Json;
import java.util.List;
import java.util.Map;

/** Reads a lookup from a file's bytes. */
public final class LookupFiles {
    private LookupFiles() {}

    public static LookupReading read(byte[] bytes, Map<String, String> options) {
        return new LookupReading(Json.read(bytes, LookupDocument.class), Map.of("format", "JSON"), List.of());
    }
}
