package id.cadangan.reporting.sums;

import id.cadangan.contracts.events.ProjectedYear;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The statements on {@code run_projection}, which has a column for each figure of a {@link ProjectedYear}. */
final class ProjectionSql {
    /** Takes the run, whether the years came since its cut, and the products' years as JSON. */
    static final String ADD = """
            insert into run_projection as t (run_id, since_cut, product, currency, year, %s)
            select ?, ?, product, currency, year, %s
            from json_to_recordset(?::json) p (product text, currency text, years json),
                 json_to_recordset(p.years) y (year integer, %s)
            group by 3, 4, 5 order by 3, 4, 5
            on conflict (run_id, since_cut, product, currency, year) do update set %s""".formatted(
                    each(ProjectionSql::column),
                    each(name -> "sum(\"" + name + "\")"),
                    each(name -> "\"" + name + "\" numeric"),
                    each(name -> "%1$s = t.%1$s + excluded.%1$s".formatted(column(name))));

    /** Takes the run, whether changes since its cut count, and the currency. Gives the product, the year and the figures. */
    static final String READ = """
            select product, year, %s
            from run_projection where run_id = ? and since_cut <= ? and currency = ? group by 1, 2 order by 2""".formatted(each(name -> "sum(" + column(name) + ")"));

    /** The place of the first figure in a row of {@link #READ}. */
    static final int FIRST_FIGURE = 3;

    private ProjectionSql() {}

    /** A figure's column: survivalBenefits is survival_benefits. */
    static String column(String figure) {
        return figure.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    private static String each(UnaryOperator<String> part) {
        return ProjectedYear.FIGURE_NAMES.stream().map(part).collect(Collectors.joining(", "));
    }
}
