package id.cadangan.files.lookups;

import id.cadangan.contracts.documents.LookupDocument;
import java.util.List;
import java.util.Map;

/** A lookup, with an account of how its file was understood. */
public record LookupReading(LookupDocument lookup, Map<String, Object> howRead, List<String> warnings) {}
