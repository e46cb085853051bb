package id.cadangan.cli.assumptions;

import com.fasterxml.jackson.databind.JsonNode;
import id.cadangan.cli.client.ApiClient;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The kinds of stored document. */
enum DocumentKind {
    TABLE("tables"),
    LOOKUP("lookups"),
    BASIS("bases"),
    PRODUCT("products");

    static final String CHOICES = "table, lookup, basis or product";

    final String plural;

    DocumentKind(String plural) {
        this.plural = plural;
    }

    String path(String name) {
        return "/" + plural + "/" + ApiClient.encode(name);
    }

    /** A product's {@code name} is its title. */
    String nameIn(JsonNode document) {
        return document.path(this == PRODUCT ? "code" : "name").asText();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Takes the singular or the plural. */
    static final class Converter implements ITypeConverter<DocumentKind> {
        @Override
        public DocumentKind convert(String word) {
            return Stream.of(values())
                    .filter(kind -> kind.name().equalsIgnoreCase(word) || kind.plural.equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("'" + word + "' is not " + CHOICES));
        }
    }
}
