package id.cadangan.contracts.documents;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import id.cadangan.actuarial.LookupTable;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.contracts.json.Limits;
import id.cadangan.contracts.json.SinceFormat;
import id.cadangan.contracts.json.Validated;
import java.util.List;

/**
 * A tariff or any other table that formulas call. Keys are matched from left to right, among the rows that are left.
 * Reading ignores what a GET adds, so that a PUT takes it back.
 *
 * @param keys the names of the key columns
 * @param bands those keys for which the greatest that is not above the one asked for counts; any other must be equal
 * @param rows each with its keys, which are numbers or texts, and then its value
 */
@SinceFormat(2)
@JsonIgnoreProperties({
    "name",
    "version",
    "storedAt",
    "author",
    "archived",
    "dryRun",
    "changed",
    "reissuedBases",
    "productsOnEarlierVersions",
    "howRead",
    "warnings"
})
public record LookupDocument(
        List<String> keys,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> bands,

        @JsonDeserialize(contentUsing = NumberOrText.RowReader.class)
        List<List<Object>> rows)
        implements Validated {
    public LookupDocument {
        keys = Canonical.list(keys);
        bands = Canonical.list(bands);
        rows = Canonical.list(rows).stream()
                .map(row ->
                        row.stream().map(entry -> NumberOrText.canonical(entry)).toList())
                .toList();
    }

    /** @throws InvalidInputException if the model refuses the lookup */
    public LookupTable toModel() {
        return Refusals.under("", () -> new LookupTable(keys, bands, rows));
    }

    @Override
    public void check(Checks checks) {
        if (keys.isEmpty() || rows.isEmpty()) {
            checks.required("keys", keys.isEmpty() ? null : keys);
            checks.required("rows", rows.isEmpty() ? null : rows);
            return;
        }
        keys.forEach(key -> checks.name("keys", key));
        if (!checks.size("rows", rows.size(), Limits.LOOKUP_ROWS)) {
            return;
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String fault = NumberOrText.faultIn(rows.get(row).get(column));
                if (fault != null) {
                    checks.fail("rows[" + row + "][" + column + "]", fault);
                    return;
                }
            }
        }
        Formulas.report(checks, this::toModel);
    }
}
