package id.cadangan.files.tables;

import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.documents.TableDocument;
import id.cadangan.files.SexWords;
import id.cadangan.files.Words;
import id.cadangan.tabular.FileOptions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whom a column of rates is for. */
enum TableSex {
    MALE,
    FEMALE,
    UNISEX;

    private static final Set<String> BOTH = Words.set("unisex blend blended gabungan");

    static @Nullable TableSex of(@Nullable Sex sex) {
        if (sex == null) {
            return null;
        }
        return switch (sex) {
            case MALE -> MALE;
            case FEMALE -> FEMALE;
        };
    }

    static @Nullable TableSex namedIn(String text) {
        Words words = Words.of(text);
        boolean mixed = words.any(BOTH) || (text.contains("% ") && text.matches("(?is).*\\d ?% (fe)?male.*"));
        return mixed ? UNISEX : of(SexWords.namedIn(words));
    }

    TableDocument.@Nullable Rates in(TableDocument table) {
        return switch (this) {
            case MALE -> table.male();
            case FEMALE -> table.female();
            case UNISEX -> table.unisex();
        };
    }

    String label() {
        return FileOptions.spell(this);
    }
}
