package id.cadangan.cli.client;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The query part of a request. */
public final class QueryString {
    private final Map<String, String> parameters = new LinkedHashMap<>();

    /** Leaves out a null value. */
    public QueryString with(String name, @Nullable Object value) {
        if (value != null) {
            parameters.put(name, value.toString());
        }
        return this;
    }

    /** Says {@code name=true}, or nothing. */
    public QueryString flag(String name, boolean set) {
        return with(name, set ? "true" : null);
    }

    @Override
    public String toString() {
        return parameters.entrySet().stream()
                .map(entry -> ApiClient.encode(entry.getKey()) + "=" + ApiClient.encode(entry.getValue()))
                .collect(Collectors.joining("&", parameters.isEmpty() ? "" : "?", ""));
    }
}
