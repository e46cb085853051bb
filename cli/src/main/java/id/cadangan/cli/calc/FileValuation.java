package id.cadangan.cli.calc;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import id.cadangan.contracts.answers.BookTotals;
import id.cadangan.contracts.answers.RunPolicy;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.Figures;
import id.cadangan.contracts.json.FieldError;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.files.policies.PolicyRow;
import id.cadangan.valuation.book.Cents;
import id.cadangan.valuation.book.Fingerprint;
import id.cadangan.valuation.book.PolicyValuer;
import id.cadangan.valuation.book.Subtotals;
import id.cadangan.valuation.book.Tally;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.Rules;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Takes the rows of a policy file as the platform would: prices each, values it, and accounts for every one. */
final class FileValuation {
    private final Catalog catalog;
    private final Rules rules;
    private final Consumer<RowFault> faults;
    private final PolicyValuer valuer = new PolicyValuer();
    private final Tally tally = new Tally();
    private final Fingerprint fingerprint = new Fingerprint();

    /** A digest of each id's terms, which tells a repeated row from a clash without keeping the book in memory. */
    private final Map<String, Integer> termsById = new HashMap<>();

    private long rows;
    private long duplicates;
    private long rejected;

    /** Why a row was not taken, or its policy not valued. */
    record RowFault(long row, String policyId, String field, String message) {
        @Override
        public String toString() {
            return "Row " + row + (policyId.isEmpty() ? "" : " (" + policyId + ")") + ": "
                    + new FieldError(field, message);
        }
    }

    /** The totals as in a run. Those count each member, while {@code rows}, the duplicates and the rejected count rows. */
    record Summary(
            LocalDate valuationDate,
            long rows,
            long duplicates,
            long rejected,
            String fingerprint,
            @JsonUnwrapped BookTotals book) {}

    FileValuation(Catalog catalog, LocalDate date, Consumer<RowFault> faults) {
        this.catalog = catalog;
        this.rules = new Rules(catalog, catalog.pinsAt(date));
        this.faults = faults;
    }

    /** The row's figures, unless it is rejected or repeats an earlier one. */
    Optional<RunPolicy> take(PolicyRow row) {
        rows++;
        PolicyDocument policy = row.policy();
        if (policy == null) {
            return reject(
                    row,
                    row.errors().stream()
                            .map(error -> new FieldError(
                                    error.column(),
                                    error.value().isEmpty()
                                            ? error.message()
                                            : "\"" + error.value() + "\" " + error.message()))
                            .toList());
        }
        Integer earlier = termsById.get(policy.policyId());
        if (earlier != null && earlier == policy.hashCode()) {
            duplicates++;
            return Optional.empty();
        }
        try {
            if (earlier != null) {
                throw new InvalidInputException("policyId", "is on an earlier row too, with other terms");
            }
            return Optional.of(value(row, policy));
        } catch (InvalidInputException e) {
            return reject(row, e.errors());
        }
    }

    long rows() {
        return rows;
    }

    Summary summary() {
        return new Summary(
                rules.valuationDate(),
                rows,
                duplicates,
                rejected,
                fingerprint.hex(),
                Subtotals.of(tally.sums().groups()));
    }

    private RunPolicy value(PolicyRow row, PolicyDocument policy) {
        if (catalog.products().find(policy.product(), null).isEmpty()) {
            throw new InvalidInputException(
                    "product", "is not known; give it with --product " + policy.product() + "=FILE");
        }
        BigDecimal premium =
                valuer.price(catalog, policy, DocumentFiles.VERSION).contractPremium();
        BookedPolicy booked = BookedPolicy.builder()
                .policy(policy)
                .productVersion(DocumentFiles.VERSION)
                .contractPremium(premium)
                .build();
        Figures figures = valuer.add(booked, rules, tally);
        termsById.put(policy.policyId(), policy.hashCode());
        fingerprint.add(policy.policyId(), figures);
        if (figures.failure() != null) {
            faults.accept(new RowFault(row.number(), policy.policyId(), "", figures.failure()));
        }
        return new RunPolicy(
                policy.policyId(),
                policy.product(),
                figures.currency(),
                figures.status(),
                Cents.amount(figures.reserveCents()),
                Cents.amount(figures.heldReserveCents()),
                Cents.amountOrNull(figures.currentPremiumCents()),
                figures.failure());
    }

    private Optional<RunPolicy> reject(PolicyRow row, List<FieldError> errors) {
        rejected++;
        errors.forEach(
                error -> faults.accept(new RowFault(row.number(), row.policyId(), error.field(), error.message())));
        return Optional.empty();
    }
}
