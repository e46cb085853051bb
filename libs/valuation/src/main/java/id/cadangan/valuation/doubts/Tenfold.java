package id.cadangan.valuation.doubts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.documents.BasisDocument;
import id.cadangan.contracts.documents.ProductDocument;
import id.cadangan.contracts.json.Json;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the numbers of a document that are ten times, or a tenth of, those of the version that it replaces. */
final class Tenfold {
    /** A little under ten, since 0.7 / 0.07 is. */
    private static final double RATIO = 9.999;

    /** A number in a formula, but no digit in a name. */
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])(\\d+(?:\\.\\d+)?)(%?)");

    /** Numbers that may be written alone or as a list by policy year. */
    private static final Set<String> BY_YEAR = Set.of("amount", "ofSumAssured");

    private final Findings findings;

    Tenfold(Findings findings) {
        this.findings = findings;
    }

    void between(BasisDocument before, BasisDocument after) {
        interest(StatedRate.allOf(before.interest()), StatedRate.allOf(after.interest()));
        ObjectNode rest = Json.mapper().valueToTree(after);
        rest.remove(List.of("interest", "reason"));
        fields("", Json.mapper().valueToTree(before), rest);
    }

    void between(ProductDocument before, ProductDocument after) {
        fields("", Json.mapper().valueToTree(before), Json.mapper().valueToTree(after));
    }

    /** Year by year, so that a curve can be compared with a flat rate or with a curve of another form. */
    private void interest(List<StatedRate> before, List<StatedRate> after) {
        NavigableMap<Integer, Double> earlier = new TreeMap<>();
        before.forEach(stated -> earlier.put(stated.year(), stated.rate()));
        for (StatedRate stated : after) {
            numbers(stated.field(), earlier.floorEntry(stated.year()).getValue(), stated.rate());
        }
    }

    private void fields(String prefix, JsonNode before, JsonNode after) {
        for (Map.Entry<String, JsonNode> entry : after.properties()) {
            String name = entry.getKey();
            String field = prefix + name;
            JsonNode was = before.path(name);
            JsonNode now = entry.getValue();
            if (now.isObject()) {
                fields(field + ".", was, now);
            } else if (now.isTextual() && was.isTextual()) {
                if (isFormula(field)) {
                    formulas(field, was.asText(), now.asText());
                }
            } else if (field.equals("benefits")) {
                paired(
                        was,
                        now,
                        Tenfold::purposeOf,
                        (index, old) -> fields("benefits[" + index + "].", old, now.get(index)));
            } else if (name.equals("rows") && now.isArray()) {
                paired(was, now, Tenfold::keysOf, (index, old) -> rows(field + "[" + index + "]", old, now.get(index)));
            } else if (now.isArray() || (prefix.startsWith("benefits[") && BY_YEAR.contains(name))) {
                byYear(field, was, now);
            } else {
                numbers(field, was, now);
            }
        }
    }

    /** Pairs the entries of two lists by what they are for, as one may have been put in before the others. */
    private static void paired(
            JsonNode before,
            JsonNode after,
            Function<JsonNode, String> identity,
            BiConsumer<Integer, JsonNode> compare) {
        Map<String, Deque<JsonNode>> earlier = new HashMap<>();
        before.forEach(entry -> earlier.computeIfAbsent(identity.apply(entry), unused -> new ArrayDeque<>())
                .add(entry));
        for (int index = 0; index < after.size(); index++) {
            Deque<JsonNode> alike = earlier.get(identity.apply(after.get(index)));
            if (alike != null && !alike.isEmpty()) {
                compare.accept(index, alike.remove());
            }
        }
    }

    private static String purposeOf(JsonNode benefit) {
        return Stream.of("type", "cause", "year", "life")
                .map(name -> benefit.path(name).asText())
                .collect(Collectors.joining("/"));
    }

    private static String keysOf(JsonNode row) {
        return IntStream.range(0, row.size() - 1)
                .mapToObj(key -> row.get(key).asText())
                .collect(Collectors.joining("\n"));
    }

    private void rows(String field, JsonNode before, JsonNode after) {
        numbers(field, before.path(before.size() - 1), after.path(after.size() - 1));
    }

    private void byYear(String field, JsonNode before, JsonNode after) {
        int entries = Math.max(1, after.size());
        for (int year = 0; year < Math.max(entries, before.size()); year++) {
            numbers(field + "[" + Math.min(year, entries - 1) + "]", inYear(before, year), inYear(after, year));
        }
    }

    private static JsonNode inYear(JsonNode values, int year) {
        return values.isArray() ? values.path(Math.min(year, values.size() - 1)) : values;
    }

    private static boolean isFormula(String field) {
        return !field.startsWith("defaults.")
                && !field.startsWith("lookups.")
                && field.matches("(.*\\.)?(amount|premiumPattern|lapse|commission|multiplier|rate)");
    }

    /** Only formulas that differ in nothing but their numbers can be compared. */
    private void formulas(String field, String before, String after) {
        if (shapeOf(before).equals(shapeOf(after))) {
            Matcher was = NUMBER.matcher(before);
            Matcher now = NUMBER.matcher(after);
            while (was.find() && now.find()) {
                numbers(field, numberAt(was), numberAt(now));
            }
        }
    }

    private static String shapeOf(String formula) {
        return NUMBER.matcher(formula).replaceAll("#").replaceAll("\\s", "");
    }

    private static double numberAt(Matcher found) {
        return Double.parseDouble(found.group(1)) / (found.group(2).isEmpty() ? 1 : 100);
    }

    private void numbers(String field, JsonNode before, JsonNode after) {
        if (before.isNumber() && after.isNumber()) {
            numbers(field, before.asDouble(), after.asDouble());
        }
    }

    /** A change from or to zero switches something on or off, and is no slip of the decimal point. */
    private void numbers(String field, double before, double after) {
        double smaller = Math.min(Math.abs(before), Math.abs(after));
        double larger = Math.max(Math.abs(before), Math.abs(after));
        if (smaller > 0 && Double.isFinite(larger) && larger >= RATIO * smaller) {
            findings.tenfold(field, before, after);
        }
    }
}
