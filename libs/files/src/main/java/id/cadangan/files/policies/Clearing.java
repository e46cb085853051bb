package id.cadangan.files.policies;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.Json;
import id.cadangan.tabular.Cell;
import java.util.Set;
import java.util.regex.Pattern;

/** The word that takes a value away in a list of corrections, where an empty cell leaves it alone. */
final class Clearing {
    /** In brackets, since an attribute may well be the bare word. */
    private static final Pattern WORD = Pattern.compile("(?i)\\( ?(clear|hapus|kosongkan) ?\\)");

    static final Set<PolicyColumn> REQUIRED =
            Set.of(PolicyColumn.PRODUCT, PolicyColumn.ISSUE_DATE, PolicyColumn.SEX, PolicyColumn.SUM_ASSURED);
    static final String IS_REQUIRED = "cannot be cleared, since every policy has one";

    private Clearing() {}

    static boolean isAskedBy(Cell cell) {
        return cell.text().startsWith("(") && WORD.matcher(cell.text()).matches();
    }

    static boolean isAskedBy(JsonNode value) {
        return value.isTextual() && isAskedBy(Cell.ofText(value.asText()));
    }

    /** For a NULL or a dash, whose writer may have meant either. */
    static String warning(String what) {
        return what + " changes nothing, and nor does any other like it. To take a value away, write "
                + CorrectionFile.CLEAR + ".";
    }

    /** The policy without the fields of those columns, none of which is {@link #REQUIRED}. The second life goes with its sex. */
    static PolicyDocument without(PolicyDocument policy, Set<PolicyColumn> columns) {
        if (columns.isEmpty()) {
            return policy;
        }
        JsonNode json = Json.mapper().valueToTree(policy);
        for (PolicyColumn column : columns) {
            JsonPointer field = column.pointer();
            if (column == PolicyColumn.SEX_2) {
                json.withArrayProperty("lives").remove(1);
            } else if (json.at(field.head()) instanceof ObjectNode holder) {
                holder.remove(field.last().getMatchingProperty());
            }
        }
        return Json.readStored(Json.write(json), PolicyDocument.class);
    }
}
