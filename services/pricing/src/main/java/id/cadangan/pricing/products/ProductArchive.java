package id.cadangan.pricing.products;

import id.cadangan.service.http.Problem;
import id.cadangan.service.store.Database;
import id.cadangan.service.versions.Archiving;
import id.cadangan.valuation.catalog.DocumentName;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Archives products, which only this service can tell to be free of policies. */
@Singleton
class ProductArchive {
    private final Archiving archiving;
    private final Database database;

    ProductArchive(Archiving archiving, Database database) {
        this.archiving = archiving;
        this.database = database;
    }

    /** Answers 409 if the book has a policy on the product, in force or ended. */
    void archive(String code, String author) {
        DocumentName product = DocumentName.product(code);
        Optional<String> policy =
                database.first("select policy_id from policy where product = ? limit 1", row -> row.getString(1), code);
        if (policy.isPresent()) {
            throw Problem.conflict("The " + product.inWords() + " is in use by the policy \"" + policy.get() + "\".");
        }
        archiving.archive(product, author);
    }
}
