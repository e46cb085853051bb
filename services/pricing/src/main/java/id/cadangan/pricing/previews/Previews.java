package id.cadangan.pricing.previews;

import id.cadangan.contracts.documents.PolicyEvent;
import id.cadangan.pricing.intake.Attempts;
import id.cadangan.pricing.intake.TrialIntake;
import id.cadangan.service.access.Caller;
import id.cadangan.service.access.Roles;
import id.cadangan.valuation.book.Valuers;
import id.cadangan.valuation.catalog.Catalog;
import id.cadangan.valuation.catalog.Rules;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Begins the preview that a request asks for. */
@Singleton
public class Previews {

    /** The query parameter that names the date at which examples are valued. */
    public static final String DATE = "valuationDate";

    private final TrialIntake intake;
    private final Attempts attempts;
    private final Catalog catalog;
    private final Valuers valuers;
    private final Caller caller;

    Previews(TrialIntake intake, Attempts attempts, Catalog catalog, Valuers valuers, Caller caller) {
        this.attempts = attempts;
        this.intake = intake;
        this.catalog = catalog;
        this.valuers = valuers;
        this.caller = caller;
    }

    /** On the request's own thread. With no date, the examples are valued today. */
    public Trial begin(@Nullable LocalDate date) {
        catalog.catchUp();
        return begin(date, catalog);
    }

    /** The same on a catalog that has a version which is not stored yet. */
    public Trial begin(@Nullable LocalDate date, Catalog tried) {
        return begin(date, tried, UnaryOperator.identity());
    }

    /** The same for the events of a file, which count even if they were retracted before. */
    public Trial beginWithNextAttempts(@Nullable LocalDate date) {
        catalog.catchUp();
        return begin(date, catalog, attempts::next);
    }

    private Trial begin(@Nullable LocalDate date, Catalog tried, UnaryOperator<List<PolicyEvent>> asSent) {
        Rules rules = new Rules(tried, tried.pinsAt(date == null ? LocalDate.now(ZoneId.systemDefault()) : date));
        return new Trial(
                events -> intake.of(asSent.apply(events), tried),
                new BeforeAndAfter(rules, valuers),
                caller.has(Roles.VIEWER));
    }
}
