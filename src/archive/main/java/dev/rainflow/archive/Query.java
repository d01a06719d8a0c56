package dev.rainflow.archive;

import dev.rainflow.CountingMethod;
import dev.rainflow.ResidueMode;
import dev.rainflow.analysis.Counting;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A question to an archive about one channel. Immutable. A window belongs to the period in which it
 * starts, so the ends of a period move up to the next start of a window.
 */
public final class Query {
  /** The periods that are answered. */
  public enum By {
    /** The whole as one. */
    TOTAL,
    /** Each calendar day. */
    DAY,
    /** Each calendar month. */
    MONTH,
    /** Each calendar year. */
    YEAR
  }

  final String channel;
  @Nullable Long from;
  @Nullable Long to;
  By by = By.TOTAL;
  ZoneId zone = ZoneOffset.UTC;
  long maxGap = 3600 * Micros.PER_SECOND;
  CountingMethod method = CountingMethod.FOUR_POINT;
  ResidueMode residue = ResidueMode.HALF_CYCLES;

  boolean counts = true;

  private Query(String channel) {
    this.channel = channel;
  }

  /** Asks for all of a channel, by the four-point rule with half cycles, joined across an hour. */
  public static Query of(String channel) {
    return new Query(channel);
  }

  /** Starts here, not at the first sample. */
  public Query from(Instant start) {
    return changed(copy -> copy.from = Micros.of(start));
  }

  /** Ends just before this, not after the last sample. */
  public Query to(Instant end) {
    return changed(copy -> copy.to = Micros.of(end));
  }

  /** Divides the whole by the calendar of a zone. */
  public Query by(By periods, ZoneId calendar) {
    return changed(copy -> {
      copy.by = periods;
      copy.zone = calendar;
    });
  }

  /** Joins residues across gaps up to this long. A longer one ends a stretch. */
  public Query maxGap(Duration longest) {
    if (longest.isNegative()) {
      throw new IllegalArgumentException("the longest gap must not be negative");
    }
    return changed(copy -> copy.maxGap = Micros.of(longest));
  }

  /** Sets the rule, and what each residue that is left adds. The rule must allow the mode. */
  public Query counting(CountingMethod rule, ResidueMode mode) {
    Counting.builder().method(rule).residueMode(mode).build();
    return changed(copy -> {
      copy.method = rule;
      copy.residue = mode;
    });
  }

  /** Asks for times, coverage and gaps alone, which is faster. The spectra are then empty. */
  public Query withoutCycles() {
    return changed(copy -> copy.counts = false);
  }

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

  private Query changed(Consumer<Query> change) {
    Query copy = new Query(channel);
    copy.from = from;
    copy.to = to;
    copy.by = by;
    copy.zone = zone;
    copy.maxGap = maxGap;
    copy.method = method;
    copy.residue = residue;
    copy.counts = counts;
    change.accept(copy);
    return copy;
  }
}
