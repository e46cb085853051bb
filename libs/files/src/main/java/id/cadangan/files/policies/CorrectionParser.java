package id.cadangan.files.policies;

import id.cadangan.contracts.documents.Frequency;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyDocument.Life;
import id.cadangan.contracts.documents.Sex;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.tabular.Cell;
import id.cadangan.tabular.Row;
import id.cadangan.tabular.spelling.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Lays the rows of one sheet over booked policies. A row is read only then, because the policy's product says what its
 * attributes are, and its issue date which century a birth is in. The cells are shared, so it reads one row at a time.
 */
final class CorrectionParser {
    private static final List<List<PolicyColumn>> LIVES = List.of(PolicyColumn.ofLifeAt(0), PolicyColumn.ofLifeAt(1));

    private final String sheet;
    private final ColumnMap columns;
    private final ProductCodes products;
    private final RowCells cells;
    private final RowFrame frame;
    private final List<AttributeColumn> everyAttribute;
    private final int[] ignored;
    private final boolean premiumMayBeInstalment;

    record SheetRow(CorrectionParser parser, Row row, String policyId) implements CorrectionRow {
        @Override
        public PolicyRow applyTo(PolicyDocument booked) {
            return parser.apply(row, booked);
        }

        @Override
        public PolicyRow refused(List<FieldError> causes) {
            return parser.refuse(row, causes);
        }
    }

    CorrectionParser(PolicySheet sheet, Conventions conventions, ProductCodes products) {
        this.sheet = sheet.name();
        this.columns = sheet.columns();
        this.products = products;
        this.cells = new RowCells(sheet, conventions);
        this.frame = new RowFrame(sheet, conventions, cells);
        this.everyAttribute = columns.attributes().ofAnyProduct();
        this.ignored = columns.ignoredPositions().toArray();
        this.premiumMayBeInstalment = columns.premiumMayBeInstalment();
    }

    synchronized CorrectionRow correction(Row row) {
        return new SheetRow(this, row, frame.moveTo(row));
    }

    private synchronized PolicyRow apply(Row row, PolicyDocument booked) {
        String id = frame.moveTo(row);
        if (frame.isShifted()) {
            return frame.unplaced(id);
        }
        PolicyDocument kept = Clearing.without(booked, cleared());
        PolicyDocument.Builder terms = kept.toBuilder();
        String product = readTerms(terms, kept);
        List<AttributeColumn> stated = attributeColumns(row, product, booked);
        Map<String, Object> attributes = attributes(row, stated);
        if (!cells.hasErrors()) {
            PolicyDocument policy =
                    terms.attributes(merged(booked, row, stated, attributes)).build();
            policy.errorsForBook().forEach(error -> frame.report(error, stated));
            checkPremiumIsYearly(policy);
            checkNothingIsMissed(row, stated);
            if (!cells.hasErrors()) {
                return PolicyRow.of(sheet, row.number(), policy);
            }
        }
        return frame.rejected(id, stated, attributes);
    }

    private synchronized PolicyRow refuse(Row row, List<FieldError> causes) {
        String id = frame.moveTo(row);
        if (frame.isShifted()) {
            return frame.unplaced(id);
        }
        List<RowError> ofId = cells.errors();
        // The cells are read only to be offered in their standard spelling.
        readTerms(PolicyDocument.builder(), null);
        List<AttributeColumn> stated = everyAttribute.stream()
                .filter(column -> !row.cell(column.position()).isAbsent())
                .toList();
        Map<String, Object> attributes = attributes(row, stated);
        cells.resetErrors(ofId);
        if (ofId.isEmpty()) {
            causes.forEach(cause -> frame.report(cause, stated));
        }
        return frame.rejected(id, stated, attributes);
    }

    private boolean clears(PolicyColumn column) {
        return Clearing.isAskedBy(cells.cell(column));
    }

    private boolean states(PolicyColumn column) {
        return !cells.isAbsent(column) && !clears(column);
    }

    private Set<PolicyColumn> cleared() {
        Set<PolicyColumn> cleared = EnumSet.noneOf(PolicyColumn.class);
        for (PolicyColumn column : ColumnMap.ALL) {
            if (clears(column) && Clearing.REQUIRED.contains(column)) {
                cells.fail(column, Clearing.IS_REQUIRED);
            } else if (clears(column)) {
                cleared.add(column);
            }
        }
        return cleared;
    }

    /** Puts what the row states into {@code terms}, and gives the product that the policy is then on. */
    private String readTerms(PolicyDocument.Builder terms, @Nullable PolicyDocument booked) {
        String product = products.of(states(PolicyColumn.PRODUCT) ? cells.cell(PolicyColumn.PRODUCT) : Cell.EMPTY);
        if (!product.isEmpty()) {
            cells.offer(PolicyColumn.PRODUCT, product);
            terms.product(product);
        }
        LocalDate issued = states(PolicyColumn.ISSUE_DATE)
                ? cells.date(PolicyColumn.ISSUE_DATE, Conventions.LATEST_YEAR, false)
                : null;
        if (issued == null && booked != null) {
            issued = booked.issueDate();
        }
        List<Life> lives = lives(booked == null ? List.of() : booked.lives(), issued);
        terms.issueDate(issued).lives(lives);
        for (TermColumns term : TermColumns.values()) {
            if (term.all().stream().anyMatch(column -> !cells.isAbsent(column))) {
                term.clear(terms);
                term.read(cells, this::states, lives.get(0), issued, terms);
            }
        }
        for (PolicyColumn column : ColumnMap.ALL) {
            if (column.field() instanceof ColumnField.OfPolicy field && states(column)) {
                field.reader().read(cells, column, terms);
            }
        }
        return product.isEmpty() && booked != null ? booked.product() : product;
    }

    private List<Life> lives(List<Life> booked, @Nullable LocalDate issued) {
        Life first = life(booked, 0, PolicyColumn.SEX, PolicyColumn.AGE, PolicyColumn.BIRTH_DATE, issued);
        if (booked.size() < 2
                && LIVES.get(1).stream().noneMatch(column -> states(column) && !cells.isStandardRating(column))) {
            return List.of(first);
        }
        if (clears(PolicyColumn.SEX_2)) {
            cells.fail(PolicyColumn.SEX_2, "removes the second life, so the row cannot state anything else of it");
        } else if (booked.size() < 2 && !states(PolicyColumn.SEX_2)) {
            cells.fail(PolicyColumn.SEX_2, "is required, since the policy has no second life yet");
        }
        return List.of(
                first, life(booked, 1, PolicyColumn.SEX_2, PolicyColumn.AGE_2, PolicyColumn.BIRTH_DATE_2, issued));
    }

    private Life life(
            List<Life> booked,
            int place,
            PolicyColumn sex,
            PolicyColumn age,
            PolicyColumn birth,
            @Nullable LocalDate issued) {
        // A new life without a sex has its error, and is read on only to find its other errors.
        Life.Builder life = place < booked.size()
                ? booked.get(place).toBuilder()
                : Life.builder().sex(Sex.MALE);
        Sex stated = states(sex) ? cells.sex(sex) : null;
        if (stated != null) {
            life.sex(stated);
        }
        if (states(birth)) {
            // With no issue date to go by, a two-digit year has no century and stays as it is written.
            if (issued != null || !Dates.hasTwoDigitYear(cells.cell(birth))) {
                life.age(null)
                        .birthDate(
                                cells.date(birth, issued == null ? Conventions.LATEST_YEAR : issued.getYear(), false));
            }
        } else if (states(age)) {
            life.birthDate(null).age(cells.age(age));
        }
        for (PolicyColumn column : LIVES.get(place)) {
            if (column.field() instanceof ColumnField.OfLife field && states(column)) {
                field.reader().read(cells, column, life);
            }
        }
        return life.build();
    }

    /** The attributes that the row states. One that only other products read is an error, unless the policy has it. */
    private List<AttributeColumn> attributeColumns(Row row, String product, PolicyDocument booked) {
        List<AttributeColumn> own = columns.attributes().of(product);
        List<AttributeColumn> stated = new ArrayList<>(own);
        for (AttributeColumn column : everyAttribute) {
            Cell cell = row.cell(column.position());
            if (cell.isAbsent()
                    || columns.isUsed(column.position())
                    || own.stream().anyMatch(mine -> mine.position() == column.position())) {
                continue;
            }
            stated.add(column);
            if (!Clearing.isAskedBy(cell)
                    && booked.attributes().keySet().stream().noneMatch(column.name()::equalsIgnoreCase)) {
                cells.fail(
                        column,
                        "is no attribute of this policy or of its product " + product
                                + ": leave the cell empty, or give attributes=" + column.name() + " to add it");
            }
        }
        stated.removeIf(column -> row.cell(column.position()).isAbsent());
        return stated;
    }

    /** The values of the attributes that are not cleared. */
    private Map<String, Object> attributes(Row row, List<AttributeColumn> stated) {
        return frame.attributes(stated.stream()
                .filter(column -> !Clearing.isAskedBy(row.cell(column.position())))
                .toList());
    }

    /** An attribute keeps the spelling of its name that the book has. */
    private static Map<String, Object> merged(
            PolicyDocument booked, Row row, List<AttributeColumn> stated, Map<String, Object> values) {
        Map<String, Object> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(booked.attributes());
        stated.stream()
                .filter(column -> Clearing.isAskedBy(row.cell(column.position())))
                .forEach(column -> all.remove(column.name()));
        all.putAll(values);
        return all;
    }

    /** The survey can ask this only of a file that has the frequencies. */
    private void checkPremiumIsYearly(PolicyDocument policy) {
        Frequency frequency = policy.premiumFrequency();
        if (premiumMayBeInstalment
                && states(PolicyColumn.ANNUAL_PREMIUM)
                && frequency != Frequency.ANNUAL
                && frequency != Frequency.SINGLE) {
            cells.fail(
                    PolicyColumn.ANNUAL_PREMIUM,
                    "could be an instalment or a year's total, since the policy pays " + frequency
                            + ": give the year's total under the heading annual_premium");
        }
    }

    /** A row whose only values stand under unknown headings must not pass as one with nothing to correct. */
    private void checkNothingIsMissed(Row row, List<AttributeColumn> attributes) {
        for (int position : ignored) {
            if (!row.cell(position).isAbsent()) {
                if (attributes.isEmpty()
                        && products.of(Cell.EMPTY).isEmpty()
                        && ColumnMap.ALL.stream()
                                .allMatch(column -> column == PolicyColumn.POLICY_ID || cells.isAbsent(column))) {
                    cells.failWholeRow("states nothing to change: its only values are in ignored columns, such as "
                            + Cell.ofText(columns.textAt(position)).quoted());
                }
                return;
            }
        }
    }
}
