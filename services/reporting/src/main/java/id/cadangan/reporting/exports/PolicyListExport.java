package id.cadangan.reporting.exports;

import id.cadangan.contracts.answers.Page;
import id.cadangan.contracts.answers.PolicyAnswer;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.files.policies.PolicyExports;
import id.cadangan.reporting.book.LiveBook;
import id.cadangan.reporting.book.PolicyQuery;
import id.cadangan.service.http.Problem;
import id.cadangan.tabular.FileFormat;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** The live book as a policy list that can be imported again. */
public final class PolicyListExport {
    private static final int PAGE = 5000;

    private PolicyListExport() {}

    /**
     * A list cannot say that a policy is terminated, so those are left out unless a status was asked for. It is always in
     * order of id: in any other, a policy that changed between two pages could be missed, and an import would then end it.
     */
    public static Response of(LiveBook book, PolicyQuery asked, boolean withTerminated, FileFormat format) {
        PolicyQuery query = asked.inOrderOfId();
        Page<PolicyAnswer> first = book.list(query, null, PAGE);
        List<String> attributes = book.attributeNames();
        if (attributes.size() > PolicyExports.MOST_ATTRIBUTES) {
            throw Problem.conflict("The book has " + attributes.size() + " different attributes, and a file can have"
                    + " columns for " + PolicyExports.MOST_ATTRIBUTES + ". List the policies as JSON.");
        }
        return Download.of("policies", format, writer -> {
            PolicyExports.start(writer, attributes);
            for (Page<PolicyAnswer> page = first;
                    page != null;
                    page = page.next() == null ? null : book.list(query, page.next(), PAGE)) {
                page.items().stream()
                        .filter(policy -> withTerminated || !isTerminated(policy))
                        .forEach(policy -> PolicyExports.row(writer, policy.policy(), attributes));
            }
        });
    }

    private static boolean isTerminated(PolicyAnswer policy) {
        return BookedPolicy.builder()
                .policy(policy.policy())
                .productVersion(policy.productVersion())
                .contractPremium(policy.premium().contract())
                .terminations(policy.terminations())
                .build()
                .terminatedAt(policy.valuationDate());
    }
}
