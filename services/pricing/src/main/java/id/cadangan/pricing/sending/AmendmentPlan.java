package id.cadangan.pricing.sending;

import id.cadangan.contracts.documents.AmendmentRequest;
import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.json.InvalidInputException;
import id.cadangan.pricing.lifecycle.Amendments;
import id.cadangan.pricing.lifecycle.PaidUp;
import id.cadangan.pricing.lifecycle.PolicyRecord;
import id.cadangan.service.http.Problem;
import id.cadangan.valuation.book.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** The events for one request to amend a policy, and what its sender should know of them. */
record AmendmentPlan(List<PolicyEvent> events, List<String> warnings) {

    /**
     * @param takesPartYears whether those terms can be valued with a premium term that is no whole number of years
     * @throws InvalidInputException if the request does not fit the policy, or would change nothing
     */
    static AmendmentPlan of(AmendmentRequest request, PolicyRecord record, Predicate<PolicyDocument> takesPartYears) {
        LocalDate date = request.effectiveDate();
        BookedPolicy edited = edited(request, record.booked());
        Amendments amendments = new Amendments(record);
        PolicyDocument known = amendments.termsOf(edited.revision());
        List<String> warnings = new ArrayList<>();
        PolicyDocument terms = request.policy() != null
                ? asStated(request.policy(), edited.policy(), known)
                : paidUp(request, known, takesPartYears.test(known), warnings);
        List<PolicyEvent.Amended> events;
        if (date == null) {
            events = amendments.correction(edited.revision(), terms);
        } else {
            if (!date.isAfter(terms.requiredIssueDate())) {
                throw new InvalidInputException(
                        "effectiveDate",
                        "must be after the issue date, " + terms.requiredIssueDate()
                                + "; leave it out to correct the terms from the start");
            }
            BookedPolicy whole = record.booked();
            events = Terms.same(terms, amendments.termsOf(whole.at(date).revision()))
                    ? List.of()
                    : amendments.change(terms, date);
            if (whole.at(date).revision() != edited.revision()) {
                warnings.add("The terms that were edited are not those that hold on " + date
                        + ". All of them would hold from that day, not only the fields that were changed.");
            }
            whole.after(date).stream()
                    .findFirst()
                    .ifPresent(later -> warnings.add("The policy has other terms from " + later.effectiveDate()
                            + ". They stay, so this change ends then."));
        }
        if (events.isEmpty()) {
            throw new InvalidInputException(
                    "policy", "has the terms that the policy has already, so there is nothing to change");
        }
        if (terms.annualPremium() != null
                && terms.annualPremium().equals(known.annualPremium())
                && request.policy() != null
                && !Terms.samePriced(terms, known, List.of())) {
            warnings.add("The stated premium stays as it is, although the terms that it rests on change.");
        }
        events.forEach(PolicyEvent::validate);
        return new AmendmentPlan(
                events.stream()
                        .<PolicyEvent>map(event -> event.because(request.reason()))
                        .toList(),
                warnings);
    }

    private static BookedPolicy edited(AmendmentRequest request, BookedPolicy booked) {
        if (request.revision() == null || request.policy() == null) {
            return request.effectiveDate() == null ? booked : booked.at(request.effectiveDate());
        }
        return booked.timeline().stream()
                .filter(terms -> terms.revision() == request.revision())
                .findFirst()
                .map(terms -> booked.withTimeline(List.of(terms)))
                .orElseThrow(
                        () -> Problem.conflict("Revision " + request.revision() + " of the policy " + booked.policyId()
                                + " no longer holds. Read the policy again, and edit the terms that it has now."));
    }

    /** A death that was only reported must not become part of the terms, or retracting the report would not take it back. */
    private static PolicyDocument asStated(PolicyDocument sent, PolicyDocument shown, PolicyDocument known) {
        List<PolicyDocument.Life> lives = new ArrayList<>(sent.lives());
        for (int life = 0; life < Math.min(lives.size(), shown.lives().size()); life++) {
            LocalDate stated = known.lives().get(life).deathDate();
            LocalDate booked = shown.lives().get(life).deathDate();
            LocalDate wanted = lives.get(life).deathDate();
            if (wanted == null && booked != null && stated == null) {
                throw new InvalidInputException(
                        "policy.lives[" + life + "].deathDate",
                        "was reported by a life-died event; retract that event to take the death back");
            }
            if (Objects.equals(wanted, booked)) {
                lives.set(life, lives.get(life).withDeathDate(stated));
            }
        }
        return sent.withLives(lives);
    }

    private static PolicyDocument paidUp(
            AmendmentRequest request, PolicyDocument known, boolean partYears, List<String> warnings) {
        PolicyDocument terms = PaidUp.from(Objects.requireNonNull(request.effectiveDate()), known);
        Integer months = terms.premiumMonths();
        if (months != null && !partYears) {
            if (months < 12) {
                throw new InvalidInputException(
                        "effectiveDate",
                        "is in the first policy year, and this policy can be valued only with whole years of premiums");
            }
            terms = terms.toBuilder()
                    .premiumMonths(null)
                    .premiumYears(months / 12)
                    .build();
            warnings.add("This policy can be valued only with whole years of premiums, so the " + months
                    + " months that were paid count as " + 12 * (months / 12)
                    + ". That matters only to a benefit that returns premiums.");
        }
        BigDecimal reduced = Objects.requireNonNull(request.paidUp()).sumAssured();
        return reduced == null ? terms : terms.toBuilder().sumAssured(reduced).build();
    }
}
