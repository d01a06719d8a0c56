package dev.rainflow.archive.internal.query;

import dev.rainflow.CountingMethod;
import dev.rainflow.ResidueMode;
import dev.rainflow.archive.Query;
import dev.rainflow.archive.internal.time.Micros;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Query} asks for. Times are in {@link Micros}.
 *
 * @param cycles if not, the spectra are empty, and times, coverage and gaps come faster
 */
public record QueryValues(
    String channel,
    @Nullable Long from,
    @Nullable Long to,
    Query.By by,
    ZoneId zone,
    long maxGap,
    CountingMethod method,
    ResidueMode residue,
    boolean cycles) {
  /** Returns the start of the calendar period after the one that holds a time. */
  long nextPeriod(long time) {
    LocalDate day = LocalDate.ofInstant(Micros.instant(time), zone);
    LocalDate next =
        switch (by) {
          case TOTAL -> null;
          case DAY -> day.plusDays(1);
          case MONTH -> day.withDayOfMonth(1).plusMonths(1);
          case YEAR -> day.withDayOfYear(1).plusYears(1);
        };
    return next == null ? Micros.MAX : next.atStartOfDay(zone).toEpochSecond() * Micros.PER_SECOND;
  }
}
