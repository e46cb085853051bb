package id.cadangan.pricing.quotes;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.json.Checks;
import id.cadangan.contracts.json.Validated;
import org.jspecify.annotations.Nullable;

/**
 * A policy to quote, in the form of a calculation request.
 *
 * @param product for a policy that does not name its own
 */
record QuoteRequest(PolicyDocument policy, @Nullable String product) implements Validated {

    PolicyDocument policyOnProduct() {
        return product == null ? policy : policy.toBuilder().product(product).build();
    }

    @Override
    public void check(Checks checks) {
        checks.required("policy", policy);
        checks.nested("policy", policy);
        checks.name("product", product);
        if (product != null
                && policy != null
                && !policy.product().isEmpty()
                && !policy.product().equals(product)) {
            checks.fail("product", "differs from policy.product: give one of them");
        }
    }
}
