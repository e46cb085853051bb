package id.cadangan.pricing.lifecycle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.Json;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The fields in which mended terms differ from wrong ones. They are compared as JSON, so that a new field needs nothing here. */
record FieldChanges(PolicyDocument wrong, PolicyDocument mended) {

    /** Each is one thing in several forms, and changes as one. */
    private static final List<List<String>> FORMS = List.of(
            List.of("termYears", "termMonths", "termToAge"),
            List.of("premiumYears", "premiumMonths", "premiumToAge"),
            List.of("age", "birthDate"));

    /** Other terms, mended in each field in which they have the wrong value too. */
    PolicyDocument appliedTo(PolicyDocument other) {
        ObjectNode target = tree(other);
        carry(tree(wrong), tree(mended), target);
        return Json.readStored(Json.write(target), PolicyDocument.class);
    }

    private static ObjectNode tree(PolicyDocument terms) {
        ObjectNode tree = Json.mapper().valueToTree(terms);
        tree.withObjectProperty("attributes");
        return tree;
    }

    private static void carry(JsonNode wrong, JsonNode mended, ObjectNode target) {
        Set<List<String>> fields = new LinkedHashSet<>();
        Stream.concat(wrong.propertyStream(), mended.propertyStream())
                .map(Map.Entry::getKey)
                .forEach(name -> fields.add(FORMS.stream()
                        .filter(forms -> forms.contains(name))
                        .findFirst()
                        .orElse(List.of(name))));
        for (List<String> forms : fields) {
            JsonNode from = wrong.path(forms.get(0));
            JsonNode to = mended.path(forms.get(0));
            JsonNode own = target.path(forms.get(0));
            if (own instanceof ObjectNode attributes) {
                carry(from, to, attributes);
            } else if (own.isArray() && from.size() == to.size()) {
                for (int life = 0; life < Math.min(own.size(), from.size()); life++) {
                    carry(from.get(life), to.get(life), (ObjectNode) own.get(life));
                }
            } else if (forms.stream().allMatch(name -> target.path(name).equals(wrong.path(name)))) {
                target.remove(forms);
                forms.stream().filter(mended::has).forEach(name -> target.set(name, mended.get(name)));
            }
        }
    }
}
