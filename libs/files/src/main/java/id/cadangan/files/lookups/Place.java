package id.cadangan.files.lookups;

import id.cadangan.tabular.Cell;
import id.cadangan.tabular.FileProblem;
import id.cadangan.tabular.Row;

/** A cell that knows where it is, so that a fault found later can name it. */
record Place(Row row, int column) {
    Cell cell() {
        return row.cell(column);
    }

    String address() {
        return row.address(column);
    }

    FileProblem problem(String cause) {
        return FileProblem.at(row, column, cause);
    }

    @Override
    public String toString() {
        return cell().quoted() + " in " + address();
    }
}
