package id.cadangan.valuation.catalog;

import id.cadangan.contracts.events.ArchiveChanged.Kind;

/** A stored table, lookup, basis or product, whatever its version. */
public record DocumentName(Kind kind, String name) {
    public static DocumentName table(String name) {
        return new DocumentName(Kind.TABLE, name);
    }

    public static DocumentName lookup(String name) {
        return new DocumentName(Kind.LOOKUP, name);
    }

    public static DocumentName basis(String name) {
        return new DocumentName(Kind.BASIS, name);
    }

    public static DocumentName product(String code) {
        return new DocumentName(Kind.PRODUCT, code);
    }

    /** As a sentence names it: {@code basis "statutory"}. */
    public String inWords() {
        return kind.singular() + " \"" + name + "\"";
    }
}
