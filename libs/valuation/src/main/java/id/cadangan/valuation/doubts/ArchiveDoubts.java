package id.cadangan.valuation.doubts;

import id.cadangan.contracts.answers.Doubt;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.DocumentName;
import java.util.List;

/** The one doubt that a table or a lookup shares with bases and products. */
public final class ArchiveDoubts {
    private ArchiveDoubts() {}

    /** Says so if the document that is about to be stored is archived. */
    public static List<Doubt> of(DocumentName document, Catalog catalog) {
        Findings findings = new Findings();
        findings.archived(catalog.archive().neededBy(document));
        return findings.list();
    }
}
