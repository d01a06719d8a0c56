package dev.rainflow.io.internal.netcdf;

import dev.rainflow.internal.unit.Unit;
import dev.rainflow.internal.unit.Unit.Dimension;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a unit of time by the CF conventions, such as "hours since 2024-01-01 06:00 -5". */
final class CfTime {
  private static final Pattern ELAPSED = Pattern.compile("(?i)(\\S+)\\s+since\\s+(.*)");
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(\\d{1,4})-(\\d\\d?)-(\\d\\d?)"
              + "(?:[T ]\\s*(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?(?:\\.\\d+)?))?)?)?"
              + "\\s*(?:Z|UTC|GMT|([-+]?)(\\d\\d?)(?::?(\\d\\d))?)?");
  private static final Set<String> MIXED_CALENDARS = Set.of("", "standard", "gregorian");
  private static final double LONGEST_SECONDS = 1e12;

  /** Counts from the first value, to keep digits. The column has that moment as its origin. */
  record Elapsed(Column column, double first, double secondsPerUnit) {
    void toSeconds(double[] values, int count) {
      for (int i = 0; i < count; i++) {
        values[i] = (values[i] - first) * secondsPerUnit;
      }
    }
  }

  private CfTime() {}

  static boolean isElapsed(String unit) {
    return ELAPSED.matcher(unit).matches();
  }

  /** Returns null unless the variable counts a unit of fixed length since some moment. */
  static @Nullable Elapsed of(Variable time, Remarks remarks) throws IOException {
    Matcher unit = ELAPSED.matcher(time.unit);
    double seconds =
        unit.matches()
            ? Unit.of(unit.group(1).toLowerCase(Locale.ROOT)).sizeAs(Dimension.TIME)
            : Double.NaN;
    if (Double.isNaN(seconds)) {
      return null;
    }
    double first = firstValue(time);
    Column column = dated(time, unit.group(2), first * seconds);
    if (column == null) {
      remarks.note(
          LibraryCalls.printable(
              time.name
                  + " gives times but no dates: '"
                  + (time.unit + " " + time.calendar).strip()),
          "' is not on the civil calendar");
      column = Column.of(time.name, "s", Kind.TIME);
    }
    return new Elapsed(column, first, seconds);
  }

  private static double firstValue(Variable time) throws IOException {
    Axis along = time.longerAxis();
    double[][] start = new double[1][Table.PREVIEW_ROWS];
    try (RowReader reader = time.read(along, new int[] {0}, time.grid.length(along), null)) {
      int count = reader.read(start);
      return Arrays.stream(start[0], 0, count).filter(Double::isFinite).findFirst().orElse(0);
    }
  }

  private static @Nullable Column dated(Variable time, String reference, double elapsed) {
    Matcher date = DATE.matcher(reference);
    String calendar = time.calendar.toLowerCase(Locale.ROOT);
    boolean mixed = MIXED_CALENDARS.contains(calendar);
    if (!date.matches()
        || !(mixed || calendar.equals("proleptic_gregorian"))
        || Math.abs(elapsed) > LONGEST_SECONDS) {
      return null;
    }
    try {
      int sign = "-".equals(date.group(7)) ? -1 : 1;
      ZoneOffset zone = ZoneOffset.ofHoursMinutes(sign * part(date, 8), sign * part(date, 9));
      LocalDate day = LocalDate.of(part(date, 1), part(date, 2), part(date, 3));
      if (mixed && day.isBefore(LocalDate.of(1582, 10, 15))) {
        // The standard calendar is Julian up to then, and that has more leap days.
        int century = (day.getYear() - (day.getMonthValue() < 3 ? 1 : 0)) / 100;
        day = day.plusDays(century - century / 4 - 2L);
      }
      double seconds = elapsed + (date.group(6) == null ? 0 : Double.parseDouble(date.group(6)));
      Instant origin =
          day.atTime(part(date, 4), part(date, 5))
              .toInstant(zone)
              .plusSeconds((long) seconds)
              .plusNanos(1000 * Math.round(seconds % 1 * 1e6));
      return Column.stamps(time.name, origin).dated(origin, zone);
    } catch (DateTimeException noDate) {
      return null;
    }
  }

  private static int part(Matcher date, int group) {
    return date.group(group) == null ? 0 : Integer.parseInt(date.group(group));
  }
}
