package id.cadangan.cli.calc;

import id.cadangan.cli.terminal.TextTable;
import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.answers.Subtotal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** A file's reserves by product, for a person to read. Each currency has its own total. */
final class ValuationText {
    private ValuationText() {}

    static String of(FileValuation.Summary summary) {
        BookTotals book = summary.book();
        var table = new TextTable().row("Product", "Policies", "Currency", "Reserve", "Held reserve");
        for (Subtotal total : book.totals()) {
            book.products().stream()
                    .filter(product -> product.currency().equals(total.currency()))
                    .forEach(product -> table.row(cells(product)));
            table.row(cells(total));
        }
        long policies = book.valued() + book.failed() + book.notStarted() + book.ended();
        boolean hasMembers = policies != summary.rows() - summary.duplicates() - summary.rejected();
        return String.format(
                Locale.ROOT,
                "Reserves at %s%n%n%s%n%,d rows%s: %,d valued, %,d failed, %,d not started, %,d ended, %,d repeated, %,d rejected%nFingerprint %s%n",
                summary.valuationDate(),
                table,
                summary.rows(),
                hasMembers ? String.format(Locale.ROOT, " for %,d policies", policies) : "",
                book.valued(),
                book.failed(),
                book.notStarted(),
                book.ended(),
                summary.duplicates(),
                summary.rejected(),
                summary.fingerprint());
    }

    private static List<String> cells(Subtotal line) {
        return List.of(
                Objects.requireNonNullElse(line.product(), "Total"),
                String.format(Locale.ROOT, "%,d", line.policies()),
                line.currency(),
                String.format(Locale.ROOT, "%,.2f", line.reserve()),
                String.format(Locale.ROOT, "%,.2f", line.heldReserve()));
    }
}
