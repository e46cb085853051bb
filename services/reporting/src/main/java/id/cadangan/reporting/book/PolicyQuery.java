package id.cadangan.reporting.book;

import id.cadangan.reporting.rows.PolicyFilter;
import id.cadangan.service.http.Query;
import org.jspecify.annotations.Nullable;

/** Which policies of the live book are asked for, and in what order. */
public record PolicyQuery(PolicyFilter filter, @Nullable AttributeFilter attribute, PolicyOrder order) {
    static PolicyQuery of(Query query) {
        String attribute = query.text("attribute");
        return new PolicyQuery(
                PolicyFilter.of(query, PolicyFilter.ANY_STATUS),
                attribute == null ? null : AttributeFilter.parse(attribute),
                PolicyOrder.named(query.text("sort")));
    }

    public PolicyQuery inOrderOfId() {
        return new PolicyQuery(filter, attribute, PolicyOrder.BY_ID);
    }

    /** Whether a run's rows have all that it asks about, in its order. */
    boolean followsTheRows() {
        return attribute == null && order.equals(PolicyOrder.BY_ID);
    }
}
