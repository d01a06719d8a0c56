package dev.rainflow.io.internal.text.cell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rainflow.io.ReadOptions.DateOrder;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads a date, a clock time or both from bytes, without allocating. One thread may use it. */
public final class StampScanner {
  public static final int DAY = 86_400;
  public static final int HOUR = 3600;

  private static final String[] HALVES = {"am", "pm"};

  /** Only names that mean one offset the world over. */
  private static final String[] ZONES = {"z", "utc", "gmt", "cet", "mez", "cest", "mesz"};

  private static final int[] ZONE_HOURS = {0, 0, 0, 1, 1, 2, 2};
  private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

  private final ByteCursor cursor = new ByteCursor();
  private final DateScanner dates;
  private final char delimiter;

  public boolean hasDate;
  private boolean hasZone;
  private long zoneSeconds;

  /** How many of hours, minutes and seconds were written. */
  public int clockParts;

  /** Whether the clock time was minutes and seconds with a fraction, as in 36:24.9. */
  public boolean lacksHours;

  /** Whole seconds since 1970 in UTC, or since midnight without a date. */
  public long seconds;

  double fraction;

  /** Makes a scanner that does not read past a comma or a blank that ends cells. */
  public StampScanner(DateOrder order, Dialect dialect) {
    this.dates = new DateScanner(cursor, order, dialect.delimiter());
    this.delimiter = dialect.delimiter();
  }

  /** Makes a scanner for whole cells. */
  public StampScanner(DateOrder order) {
    this(order, Dialect.LONE);
  }

  /** Returns whether the whole cell is a stamp. */
  public boolean reads(String cell) {
    byte[] bytes = (cell + "\n").getBytes(ISO_8859_1);
    return scan(bytes, 0) == bytes.length - 1;
  }

  /** Returns the stamp's end, or -1 if there is none. The bytes must go on to a line end. */
  public int scan(byte[] bytes, int from) {
    cursor.bytes = bytes;
    cursor.at = from;
    seconds = 0;
    fraction = 0;
    clockParts = 0;
    hasZone = false;
    lacksHours = false;
    cursor.number();
    hasDate = cursor.peek() != ':';
    cursor.at = from;
    if (hasDate) {
      long day = dates.scan();
      if (day == DateScanner.NONE) {
        return -1;
      }
      seconds = day * DAY;
      int end = cursor.at;
      if (!takeJoint()) {
        return end;
      }
    }
    if (!clock()) {
      return -1;
    }
    long local = seconds;
    int end = takeZone() ? cursor.at : -1;
    zoneSeconds = local - seconds;
    return end;
  }

  /** Returns the offset from UTC that the stamp names, if it names one. */
  public @Nullable ZoneOffset zone() {
    return hasZone
        ? ZoneOffset.ofTotalSeconds(Math.clamp(zoneSeconds, -18 * HOUR, 18 * HOUR))
        : null;
  }

  /** Returns the stamp in seconds after an origin. */
  public double since(long origin) {
    return (double) (seconds - origin) + fraction;
  }

  private boolean takeJoint() {
    int end = cursor.at;
    if (cursor.take('T') || cursor.take('_') || cursor.take('-')) {
      return true;
    }
    if (delimiter != ',') {
      cursor.take(',');
    }
    while (delimiter != ' ' && cursor.peek() == ' ') {
      cursor.at++;
    }
    return cursor.at > end && NumberScanner.isDigit(cursor.peek());
  }

  private boolean clock() {
    int hour = cursor.number();
    int minute = hour / 100 % 100;
    int second = hour % 100;
    clockParts = 3;
    boolean compact = hasDate && cursor.digits == 6;
    if (compact) {
      hour /= 10_000;
    } else if (cursor.digits == 0 || cursor.digits > 5 || !cursor.takeBeforeDigit(':')) {
      return false;
    } else {
      minute = cursor.number();
      clockParts = cursor.digits <= 2 && cursor.takeBeforeDigit(':') ? 3 : 2;
      second = clockParts == 3 ? cursor.number() : 0;
      if (cursor.digits > 2 || (clockParts == 2 && cursor.digits < 2)) {
        return false;
      }
    }
    lacksHours = takeFraction() && clockParts == 2;
    if (lacksHours) {
      seconds = 60L * hour + minute;
      return !hasDate && minute < 60;
    }
    int end = cursor.at;
    boolean apart = cursor.take(' ');
    int half = cursor.takeWord(HALVES);
    // Between blanks, AM joins only a clock time with colons, and only as a cell of its own.
    if (half >= 0 && apart && delimiter == ' ' && (compact || cursor.peek() > ' ')) {
      half = -1;
    }
    if (half < 0) {
      cursor.at = end;
    } else if (hour > 12) {
      return false;
    } else {
      hour = hour % 12 + 12 * half;
    }
    seconds += (long) HOUR * hour + 60L * minute + second;
    return minute < 60 && second <= 60 && (hour <= 24 || !hasDate);
  }

  private boolean takeFraction() {
    boolean afterColon = clockParts == 3 && cursor.takeBeforeDigit(':');
    if (!afterColon
        && !cursor.takeBeforeDigit('.')
        && !(delimiter != ',' && cursor.takeBeforeDigit(','))) {
      return false;
    }
    int value = cursor.number();
    // After a colon loggers count milliseconds, with or without leading zeros.
    fraction = value / POWERS[Math.clamp(cursor.digits, afterColon ? 3 : 1, 9)];
    return true;
  }

  private boolean takeZone() {
    int end = cursor.at;
    if (delimiter != ' ') {
      cursor.take(' ');
    }
    int named = cursor.takeWord(ZONES);
    seconds -= named < 0 ? 0 : (long) HOUR * ZONE_HOURS[named];
    int sign = cursor.takeBeforeDigit('+') ? 1 : cursor.takeBeforeDigit('-') ? -1 : 0;
    hasZone = named >= 0 || sign != 0;
    if (sign == 0) {
      cursor.at = hasZone ? cursor.at : end;
      return true;
    }
    int hours = cursor.number();
    int minutes = 0;
    if (cursor.digits == 4) {
      minutes = hours % 100;
      hours /= 100;
    } else if (cursor.takeBeforeDigit(':')) {
      minutes = cursor.number();
    }
    seconds -= sign * ((long) HOUR * hours + 60L * minutes);
    return hours <= 18 && minutes < 60;
  }
}
