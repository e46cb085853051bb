package id.cadangan.reporting.book;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.contracts.json.Json;
import id.cadangan.service.store.CopyRows;
import id.cadangan.valuation.book.Cents;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns of an entry that lists are sorted and filtered by: how they are written, and SQL for them at a date. */
record SearchColumns(LocalDate day) {
    static final String NAMES = "reserve, sum_assured, issue_day, product_version, attributes, dated_terms";
    static final int COUNT = 6;

    /** The first byte of a binary {@code jsonb}. */
    private static final String JSONB_VERSION = "\u0001";

    /** One element of {@code dated_terms}. Days count from 1970. */
    record Terms(
            long from,
            String product,
            int productVersion,
            long sumAssured,
            int issueDay,
            @Nullable String attributes) {
        static Terms of(BookedPolicy.DatedTerms terms) {
            PolicyDocument policy = terms.policy();
            return new Terms(
                    Objects.requireNonNullElse(terms.effectiveDate(), LocalDate.MIN)
                            .toEpochDay(),
                    policy.product(),
                    terms.productVersion(),
                    Cents.of(policy.sumAssured()),
                    Math.toIntExact(policy.requiredIssueDate().toEpochDay()),
                    AttributeFilter.lines(policy.attributes()));
        }
    }

    static void write(CopyRows row, ResultEvent.ValuedEntry valued) {
        List<Terms> timeline =
                valued.entry().booked().timeline().stream().map(Terms::of).toList();
        Terms latest = timeline.get(0);
        row.bigint(valued.figures().reserveCents())
                .bigint(latest.sumAssured())
                .integer(latest.issueDay())
                .integer(latest.productVersion())
                .text(latest.attributes())
                .text(timeline.size() == 1 ? null : JSONB_VERSION + Json.writeString(timeline));
    }

    /** The reserve is the entry's own, so it holds only since the live run's cut. */
    String key(PolicyOrder.Key key) {
        return switch (key) {
            case POLICY_ID -> "0";
            case RESERVE -> "coalesce(reserve, " + released("reserveCents") + "::bigint)";
            case SUM_ASSURED ->
                atDay(
                        "sumAssured",
                        "bigint",
                        "coalesce(sum_assured, (" + released("sumAssured") + "::numeric * 100)::bigint)");
            case ISSUE_DATE ->
                atDay(
                        "issueDay",
                        "integer",
                        "coalesce(issue_day, btrim(" + released("issueDate") + ", '\"')::date - date '1970-01-01')");
        };
    }

    String product() {
        return atDay("product", "text", "substr(kind, strpos(kind, ' ') + 1)");
    }

    String productVersion() {
        return atDay("productVersion", "integer", "product_version");
    }

    String attributes() {
        return atDay("attributes", "text", "attributes");
    }

    private String atDay(String field, String type, String undated) {
        return "(case when dated_terms is null then " + undated
                + " else (jsonb_path_query_first(dated_terms, '$[*] ? (@.from <= " + day.toEpochDay() + ")') ->> '"
                + field + "')::" + type + " end)";
    }

    /**
     * A field of an entry that release 0.1.0 stored, with no columns. Its layout is fixed: the booked terms come first, and
     * none of these fields is the last of its object. Cutting the text is several times faster than parsing it.
     */
    private static String released(String field) {
        return "split_part(split_part(valued, '\"" + field + "\":', 2), ',', 1)";
    }
}
