package id.cadangan.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import id.cadangan.cli.terminal.CommandFailure;

/**
 * The start of one of the API's lists, gathered from as many pages as it takes.
 *
 * @param more whether the list goes on
 */
public record Listing(ArrayNode items, boolean more) {
    private static final int PAGE = 1000;

    public static Listing all(ApiClient api, String path, QueryString query) {
        return first(Integer.MAX_VALUE, api, path, query);
    }

    public static Listing first(int most, ApiClient api, String path, QueryString query) {
        if (most < 1) {
            throw new CommandFailure("--limit must be at least 1.");
        }
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        String after = null;
        do {
            JsonNode page = api.get(path
                    + query.with("limit", Math.min(PAGE, most - items.size())).with("after", after));
            page.path("items").forEach(items::add);
            after = page.path("next").textValue();
        } while (after != null && items.size() < most);
        return new Listing(items, after != null);
    }
}
