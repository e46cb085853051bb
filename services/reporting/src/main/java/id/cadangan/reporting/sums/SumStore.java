package id.cadangan.reporting.sums;

import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.documents.MethodDocument;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.ProjectedYear;
import id.cadangan.contracts.events.Sums;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.store.Database;
import id.cadangan.valuation.book.Subtotals;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds up what the partitions report. Rows are written in key order, so that lanes side by side cannot deadlock. */
@Singleton
public class SumStore {
    private static final String ADD_TOTALS = """
            insert into run_total as t
            select ?, ?, product, currency, method, "issueYear", status, sum(policies), sum(unpriced), sum(reserve),
                   sum("heldReserve"), sum("sumAssured"), sum("contractPremium"), sum("currentPremium"),
                   coalesce(sum("furtherMembers"), 0)
            from json_to_recordset(?::json) g (product text, currency text, method text, "issueYear" integer, status text,
                   policies bigint, unpriced bigint, reserve numeric, "heldReserve" numeric, "sumAssured" numeric,
                   "contractPremium" numeric, "currentPremium" numeric, "furtherMembers" bigint)
            group by 3, 4, 5, 6, 7 order by 3, 4, 5, 6, 7
            on conflict (run_id, since_cut, product, currency, method, issue_year, status) do update set
                policies = t.policies + excluded.policies, unpriced = t.unpriced + excluded.unpriced,
                reserve = t.reserve + excluded.reserve, held_reserve = t.held_reserve + excluded.held_reserve,
                sum_assured = t.sum_assured + excluded.sum_assured,
                contract_premium = t.contract_premium + excluded.contract_premium,
                current_premium = t.current_premium + excluded.current_premium,
                further_members = t.further_members + excluded.further_members""";

    private final Database database;

    SumStore(Database database) {
        this.database = database;
    }

    /** Adds a partition's part of a run. */
    public void addAtCut(long runId, Sums part) {
        add(runId, false, List.of(part));
    }

    /** Adds what later events changed. */
    public void addSinceCut(long runId, List<Sums> changes) {
        add(runId, true, changes);
    }

    /** Once a run is the live book, nobody reads what moved the runs before it. */
    public void forgetChangesBefore(long runId, long previousRun) {
        for (String table : List.of("run_total", "run_projection")) {
            database.update(
                    "delete from " + table + " where run_id >= ? and run_id < ? and since_cut", previousRun, runId);
        }
    }

    public List<Sums.Group> groups(long runId, Scope scope) {
        return database.query(
                """
                select product, currency, method, issue_year, status, policies, unpriced, reserve, held_reserve,
                       sum_assured, contract_premium, current_premium, further_members
                from run_total where run_id = ? and since_cut <= ?
                order by since_cut, product, currency, method, issue_year, status""",
                row -> new Sums.Group(
                        row.getString(1),
                        row.getString(2),
                        MethodDocument.Type.valueOf(row.getString(3)),
                        row.getInt(4),
                        PolicyStatus.valueOf(row.getString(5)),
                        row.getLong(6),
                        row.getLong(7),
                        row.getBigDecimal(8),
                        row.getBigDecimal(9),
                        row.getBigDecimal(10),
                        row.getBigDecimal(11),
                        row.getBigDecimal(12),
                        row.getLong(13)),
                runId,
                scope.includesLaterEvents());
    }

    public BookTotals totals(long runId, Scope scope) {
        return Subtotals.of(groups(runId, scope));
    }

    /** How many policies the live book has on a run, of every status. One that stands for many members counts once. */
    public long policies(long runId) {
        return database.first(
                        "select coalesce(sum(policies - further_members), 0) from run_total where run_id = ?",
                        row -> row.getLong(1),
                        runId)
                .orElseThrow();
    }

    /** Each product and status that a run, or the events since its cut, have had. */
    public List<Kind> kinds(long runId) {
        return database.query(
                "select distinct product, status from run_total where run_id = ?",
                row -> new Kind(row.getString(1), PolicyStatus.valueOf(row.getString(2))),
                runId);
    }

    /** By product, in order of name; a product's years may end in rows of zeros. */
    public Map<String, List<ProjectedYear>> projection(long runId, Scope scope, String currency) {
        Map<String, List<ProjectedYear>> products = new TreeMap<>();
        database.query(
                ProjectionSql.READ,
                row -> products.computeIfAbsent(row.getString(1), product -> new ArrayList<>())
                        .add(projectedYear(row)),
                runId,
                scope.includesLaterEvents(),
                currency);
        return products;
    }

    private static ProjectedYear projectedYear(ResultSet row) throws SQLException {
        List<BigDecimal> figures = new ArrayList<>();
        for (int place = 0; place < ProjectedYear.FIGURE_NAMES.size(); place++) {
            figures.add(row.getBigDecimal(ProjectionSql.FIRST_FIGURE + place));
        }
        return ProjectedYear.of(row.getInt("year"), figures::get);
    }

    private void add(long runId, boolean sinceCut, List<Sums> parts) {
        database.update(
                ADD_TOTALS,
                runId,
                sinceCut,
                Json.writeString(
                        parts.stream().flatMap(part -> part.groups().stream()).toList()));
        database.update(
                ProjectionSql.ADD,
                runId,
                sinceCut,
                Json.writeString(parts.stream()
                        .flatMap(part -> part.projection().stream())
                        .toList()));
    }
}
