package id.cadangan.files.policies;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.tabular.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Reads the rows of one sheet as policies, under conventions that are already decided. */
final class RowParser {
    private static final List<PolicyColumn> FIRST_LIFE = PolicyColumn.ofLifeAt(0);
    private static final List<PolicyColumn> SECOND_LIFE = PolicyColumn.ofLifeAt(1);

    private final String sheet;
    private final ColumnMap columns;
    private final ProductCodes products;
    private final RowCells cells;
    private final RowFrame frame;

    RowParser(PolicySheet sheet, Conventions conventions, ProductCodes products) {
        this.sheet = sheet.name();
        this.columns = sheet.columns();
        this.products = products;
        this.cells = new RowCells(sheet, conventions);
        this.frame = new RowFrame(sheet, conventions, cells);
    }

    /** Empty unless the row surely says which policy it is. */
    String idOf(Row row) {
        return frame.moveTo(row);
    }

    PolicyRow parse(Row row) {
        String id = frame.moveTo(row);
        if (frame.isShifted()) {
            return frame.unplaced(id);
        }
        String product = products.of(columns.cell(row, PolicyColumn.PRODUCT));
        if (product.isEmpty()) {
            cells.fail(PolicyColumn.PRODUCT, "is required");
        }
        cells.offer(PolicyColumn.PRODUCT, product);
        LocalDate issued = cells.date(PolicyColumn.ISSUE_DATE, Conventions.LATEST_YEAR, true);
        List<PolicyDocument.Life> lives = lives(issued == null ? Conventions.LATEST_YEAR : issued.getYear());
        List<AttributeColumn> attributeColumns = columns.attributes().of(product);
        Map<String, Object> attributes = frame.attributes(attributeColumns);
        PolicyDocument.Builder terms = PolicyDocument.builder()
                .policyId(id)
                .product(product)
                .issueDate(issued)
                .lives(lives)
                .attributes(attributes);
        TermColumns.COVER.read(cells, lives.get(0), issued, terms);
        TermColumns.PREMIUM.read(cells, lives.get(0), issued, terms);
        for (PolicyColumn column : ColumnMap.ALL) {
            if (column.field() instanceof ColumnField.OfPolicy field) {
                field.reader().read(cells, column, terms);
            }
        }
        if (!cells.hasErrors()) {
            PolicyDocument policy = terms.build();
            policy.errorsForBook().forEach(error -> frame.report(error, attributeColumns));
            if (!cells.hasErrors()) {
                return PolicyRow.of(sheet, row.number(), policy);
            }
        }
        return frame.rejected(id, attributeColumns, attributes);
    }

    private List<PolicyDocument.Life> lives(int issueYear) {
        PolicyDocument.Life first =
                life(PolicyColumn.SEX, PolicyColumn.AGE, PolicyColumn.BIRTH_DATE, FIRST_LIFE, issueYear);
        for (PolicyColumn column : SECOND_LIFE) {
            if (!cells.isAbsent(column) && !cells.isStandardRating(column)) {
                return List.of(
                        first,
                        life(
                                PolicyColumn.SEX_2,
                                PolicyColumn.AGE_2,
                                PolicyColumn.BIRTH_DATE_2,
                                SECOND_LIFE,
                                issueYear));
            }
        }
        return List.of(first);
    }

    /** An age beside a birth date is often today's age, so the birth date wins. */
    private PolicyDocument.Life life(
            PolicyColumn sex, PolicyColumn age, PolicyColumn birth, List<PolicyColumn> all, int issueYear) {
        Sex known = cells.sex(sex);
        // A row without a sex has its error, and is read on only to find its other errors.
        PolicyDocument.Life.Builder life = PolicyDocument.Life.builder()
                .sex(known == null ? Sex.MALE : known)
                .age(cells.isAbsent(birth) ? cells.age(age) : null)
                .birthDate(cells.date(birth, issueYear, !columns.has(age)));
        for (PolicyColumn column : all) {
            if (column.field() instanceof ColumnField.OfLife field) {
                field.reader().read(cells, column, life);
            }
        }
        return life.build();
    }
}
