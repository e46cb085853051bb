package id.cadangan.actuarial.internal.formula;

import id.cadangan.actuarial.ValueKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A part of a parsed formula.
 *
 * @param at where it stands in the text, counted from 0: an operator's own place, or else the part's start
 * @param text the name as written, the text without its quotes, or the operator
 */
public record Syntax(Kind kind, int at, String text, double number, List<Syntax> parts) {
    enum Kind {
        NUMBER,
        TEXT,
        NAME,
        CALL,
        NEGATION,
        ARITHMETIC,
        COMPARISON
    }

    static Syntax of(Kind kind, Token token, List<Syntax> parts) {
        return new Syntax(kind, token.at(), token.text(), token.number(), parts);
    }

    /** The names in it that are not the language's own, as they are first spelt. */
    public List<String> attributes() {
        Map<String, String> found = new LinkedHashMap<>();
        addAttributes(found);
        return List.copyOf(found.values());
    }

    private void addAttributes(Map<String, String> found) {
        if (kind == Kind.NAME && !Names.isBuiltIn(text)) {
            found.putIfAbsent(ValueKind.folded(text), text);
        }
        for (Syntax part : parts) {
            part.addAttributes(found);
        }
    }

    Syntax part(int place) {
        return parts.get(place);
    }
}
