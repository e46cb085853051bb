package id.cadangan.pricing.lifecycle;

import id.cadangan.contracts.documents.PolicyDocument;
import id.cadangan.contracts.documents.PolicyEvent.Amended;
import id.cadangan.valuation.book.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Works out the amendments for a change or a correction of one policy. The highest revision hides every lower one from
 * its date on, so the terms that should hold later are issued again after it.
 */
public final class Amendments {

    private final PolicyRecord record;
    private final Timeline timeline;
    private final List<Revision> oldestFirst;

    /** For a policy that is issued. */
    public Amendments(PolicyRecord record) {
        this.record = record;
        this.timeline = record.timeline();
        this.oldestFirst = new ArrayList<>(timeline.holding());
        Collections.reverse(oldestFirst);
    }

    /** The terms of a revision that holds at some date, with the premium and the deaths that other revisions state for it. */
    public PolicyDocument termsOf(int number) {
        Revision revision = holding(number);
        return record.deaths()
                .statedOn(revision.terms())
                .withAnnualPremium(timeline.premiumSource(revision).terms().annualPremium());
    }

    /** New terms from a date, up to the next change that the policy has already. */
    public List<Amended> change(PolicyDocument terms, LocalDate date) {
        List<Amended> events = new ArrayList<>();
        events.add(next(events, terms).from(date));
        for (Revision later : oldestFirst) {
            if (!later.beginsBefore(date.plusDays(1))) {
                events.add(next(events, termsOf(later.number()))
                        .from(later.effectiveDate())
                        .repeating(originalOf(later)));
            }
        }
        return grouped(events);
    }

    /** Mends one revision's terms, and the terms of every other date that have the same wrong value. Empty if nothing differs. */
    public List<Amended> correction(int number, PolicyDocument mended) {
        PolicyDocument wrong = termsOf(number);
        BigDecimal premium = timeline.price(holding(number)).contractPremium();
        List<Amended> events = new ArrayList<>();
        for (Revision revision : oldestFirst) {
            PolicyDocument before = termsOf(revision.number());
            PolicyDocument after =
                    revision.number() == number ? mended : new FieldChanges(wrong, mended).appliedTo(before);
            if (timeline.price(revision).contractPremium().compareTo(premium) != 0) {
                after = after.withAnnualPremium(before.annualPremium());
            }
            if (!events.isEmpty() || !Terms.same(before, after)) {
                events.add(next(events, after)
                        .from(revision.effectiveDate())
                        .repeating(originalOf(revision))
                        .correcting());
            }
        }
        return grouped(events);
    }

    /** The amendment that first gave those dated terms; null for terms with no date. */
    private static @Nullable Integer originalOf(Revision revision) {
        Integer repeated = revision.marks().repeats();
        return repeated != null || revision.effectiveDate() == null ? repeated : Integer.valueOf(revision.number());
    }

    private static List<Amended> grouped(List<Amended> events) {
        String group = events.size() < 2 ? null : UUID.randomUUID().toString();
        return events.stream().map(event -> event.inGroup(group)).toList();
    }

    private Revision holding(int number) {
        return oldestFirst.stream()
                .filter(revision -> revision.number() == number)
                .findFirst()
                .orElseThrow();
    }

    private Amended next(List<Amended> sofar, PolicyDocument terms) {
        long number = (long) record.highest().number() + sofar.size() + 1;
        return new Amended(terms, (int) Math.min(Integer.MAX_VALUE, number), null);
    }
}
