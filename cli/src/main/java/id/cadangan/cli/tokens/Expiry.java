package id.cadangan.cli.tokens;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads when a token expires: a time from now, the start of a day in this machine's zone, or an exact moment. */
record Expiry(Clock clock) implements ITypeConverter<Instant> {
    Expiry() {
        this(Clock.systemDefaultZone());
    }

    @Override
    public Instant convert(String text) {
        try {
            if (text.matches("[0-9]{1,6}[smhd]")) {
                Duration life = Duration.parse((text.endsWith("d") ? "P" : "PT") + text.toUpperCase(Locale.ROOT));
                return clock.instant().truncatedTo(ChronoUnit.MILLIS).plus(life);
            }
            return text.contains("T")
                    ? OffsetDateTime.parse(text).toInstant()
                    : LocalDate.parse(text).atStartOfDay(clock.getZone()).toInstant();
        } catch (DateTimeParseException e) {
            throw new TypeConversionException(
                    "'" + text + "' is not written like 90d, 12h, 2030-01-31 or 2030-01-31T17:00:00+07:00");
        }
    }
}
