package id.cadangan.reserving.runs;

import id.cadangan.contracts.events.RunDefinition;
import id.cadangan.contracts.events.RunDefinition.Trigger;
import id.cadangan.service.store.Database;
import id.cadangan.service.work.Chore;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Where it is switched on, moves the book to each month's last day once that day is over. */
@Singleton
class MonthEndRoll implements Chore {
    private final boolean enabled;
    private final Database database;
    private final RunLog log;
    private final LiveRuns liveRuns;

    MonthEndRoll(
            @ConfigProperty(name = "cadangan.month-end-roll", defaultValue = "false") boolean enabled,
            Database database,
            RunLog log,
            LiveRuns liveRuns) {
        this.enabled = enabled;
        this.database = database;
        this.log = log;
        this.liveRuns = liveRuns;
    }

    /** The month end to move to, if any. A date that someone chose this month is left alone until the next. */
    static Optional<LocalDate> due(LocalDate today, LocalDate valuationDate, LocalDate chosenOn) {
        LocalDate monthEnd = today.withDayOfMonth(1).minusDays(1);
        return valuationDate.isBefore(monthEnd) && !chosenOn.isAfter(monthEnd)
                ? Optional.of(monthEnd)
                : Optional.empty();
    }

    private static boolean setsTheDate(Trigger trigger) {
        return switch (trigger) {
            case FIRST_START, VALUATION_DATE, MONTH_END -> true;
            case ASSUMPTION_CHANGED, PRODUCT_CHANGED, MODEL_CHANGED, WHAT_IF, REPLAY -> false;
        };
    }

    @Override
    public void run() {
        if (!enabled) {
            return;
        }
        ZoneId zone = ZoneId.systemDefault();
        database.transact(() -> {
            log.lock();
            List<Trigger> dateSetters = Stream.of(Trigger.values())
                    .filter(MonthEndRoll::setsTheDate)
                    .toList();
            RunDefinition last = StoredRun.<StoredRun>find("trigger in ?1 order by id desc", dateSetters)
                    .firstResult()
                    .run();
            due(LocalDate.now(zone), last.pins().valuationDate(), LocalDate.ofInstant(last.startedAt(), zone))
                    .ifPresent(monthEnd ->
                            liveRuns.moveTo(monthEnd, Trigger.MONTH_END, LiveRuns.PLATFORM, "The month has ended"));
        });
    }
}
