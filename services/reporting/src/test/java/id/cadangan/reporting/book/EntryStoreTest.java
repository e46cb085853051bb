package id.cadangan.reporting.book;

import static org.assertj.core.api.Assertions.assertThat;

import id.cadangan.contracts.events.BookedPolicy;
import id.cadangan.contracts.events.PolicyStatus;
import id.cadangan.contracts.events.ResultEvent;
import id.cadangan.reporting.Samples;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryStoreTest {
    @ParameterizedTest(name = "at {0}: {1}")
    @CsvSource({"2026-06-30, IN_FORCE TERM", "2026-07-01, IN_FORCE LIFE"})
    void anEntryIsOfTheProductThatHoldsAtItsRunsDate(LocalDate date, String kind) {
        BookedPolicy booked = Samples.changingOn(LocalDate.of(2026, 7, 1), "A", "TERM", "LIFE");

        assertThat(EntryStore.kindOf(Samples.valued(booked, PolicyStatus.IN_FORCE, 1), () -> Optional.of(date)))
                .isEqualTo(kind);
    }

    @ParameterizedTest(name = "after {0}, [{1}] adds [{2}]")
    @CsvSource({"0, 3 5 9, 3 5 9", "5, 3 5 9, 9", "9, 3 5 9, ''", "0, 3 5 3 5 9, 3 5 9", "0, 5 5, 5", "4, 5 3, 5"})
    void entriesThatAreDeliveredAgainAreAddedOnce(long storedUntil, String delivered, String added) {
        List<ResultEvent.EntriesValued> events = Stream.of(delivered.split(" "))
                .map(until -> Samples.entriesValued(1, Long.parseLong(until)))
                .toList();

        assertThat(EntryStore.unseen(events, storedUntil).stream()
                        .map(event -> String.valueOf(event.until()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(added);
    }
}
