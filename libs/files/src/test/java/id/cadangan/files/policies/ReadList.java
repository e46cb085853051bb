package id.cadangan.files.policies;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.actuarial.ValueKind;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.files.Samples;
import id.cadangan.tabular.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All that reading a policy list gives, for a few products with formulas. */
record ReadList(List<PolicyRow> rows, List<String> warnings, Map<String, Object> howRead) {
    private static final Map<String, Map<String, ValueKind>> PRODUCTS = Map.of(
            "T", Map.of(),
            "LOAN", Map.of("loanRate", ValueKind.NUMBER, "sharePercent", ValueKind.NUMBER),
            "CLASS", Map.of("smoker", ValueKind.TEXT, "plan", ValueKind.EITHER));

    static ReadList of(byte[] bytes, String options) {
        List<PolicyRow> rows = new ArrayList<>();
        try (PolicyFile file = PolicyFile.open(Source.of(bytes), Samples.options(options), PRODUCTS)) {
            file.forEach(rows::add);
            return new ReadList(rows, file.warnings(), file.howRead());
        }
    }

    List<PolicyDocument> policies() {
        assertThat(rows).flatMap(PolicyRow::errors).isEmpty();
        return rows.stream().map(PolicyRow::policy).toList();
    }

    /** What the first policy has beyond the required columns. */
    String furtherFields() {
        return furtherFields(PolicyExports.texts(policies().get(0)));
    }

    static String furtherFields(List<String> texts) {
        return IntStream.range(PolicyColumn.TERM_YEARS.ordinal(), texts.size())
                .filter(i -> !texts.get(i).isEmpty() && !texts.get(i).equals("ANNUAL"))
                .mapToObj(i -> PolicyExports.HEADINGS.get(i) + "=" + texts.get(i))
                .collect(Collectors.joining(" "));
    }
}
