package id.cadangan.reporting.rows;

import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.reporting.sums.Kind;
import id.cadangan.service.http.Query;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which policies a list holds. */
public record PolicyFilter(@Nullable String product, Set<PolicyStatus> statuses, IdSearch search) {
    public static final Set<PolicyStatus> ANY_STATUS = Set.of(PolicyStatus.values());
    public static final Set<PolicyStatus> IN_BOOK =
            Stream.of(PolicyStatus.values()).filter(PolicyStatus::inBook).collect(Collectors.toUnmodifiableSet());
    public static final PolicyFilter ALL = new PolicyFilter(null, ANY_STATUS, IdSearch.ANY);

    /** From {@code product}, {@code q}, and {@code status}, which is a status or ALL. */
    public static PolicyFilter of(Query query, Set<PolicyStatus> unlessAsked) {
        Set<PolicyStatus> statuses = ANY_STATUS;
        if (!"ALL".equalsIgnoreCase(query.text("status"))) {
            PolicyStatus status = query.choice("status", PolicyStatus.class);
            statuses = status == null ? unlessAsked : Set.of(status);
        }
        return new PolicyFilter(
                query.text("product"), statuses, new IdSearch(Objects.requireNonNullElse(query.text("q"), "")));
    }

    public boolean takes(String otherProduct, PolicyStatus status) {
        return (product == null || product.equals(otherProduct)) && statuses.contains(status);
    }

    /** The labels of those kinds that it takes. */
    public String[] labels(List<Kind> kinds) {
        return kinds.stream()
                .filter(kind -> takes(kind.product(), kind.status()))
                .map(Kind::label)
                .toArray(String[]::new);
    }

    /** The lowest id that can come after a cursor. Ids hold no control character. */
    public static String firstAfter(@Nullable String after) {
        return after == null ? "" : after + '\u0001';
    }
}
