package dev.rainflow.io.internal;

import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.internal.spi.Column;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises the names and units that people give to a time column. */
public final class TimeUnits {
  private static final Set<String> TIME_NAMES =
      Set.of(
          ("t,time,times,timestamp,timestamps,time stamp,datetime,date time,elapsed,elapsed time,"
                  + "time elapsed,relative time,rel time,test time,total time,running time,run time,"
                  + "runtime,sim time,simulation time,seconds,secs,zeit,laufzeit,messzeit,"
                  + "zeitstempel,temps,tiempo,tempo,tijd,tid,czas,aika,čas,zaman,время,时间,時間,時刻,시간")
              .split(",", -1));
  private static final Set<String> DATE_NAMES =
      Set.of("date,datum,datetime,date time,timestamp,time stamp,stamp,zeitstempel".split(",", -1));

  /** Days as spreadsheets count them. */
  private static final int SERIAL_1970 = 25_569;

  private static final int SERIAL_2100 = 73_051;

  private static final Pattern BRACKETED_END = Pattern.compile("[\\[(][^\\[(]*[\\])]$");
  private static final Pattern CAMEL_HUMP =
      Pattern.compile("(?<=[a-z]{2})(?=[A-Z])|(?i)(?<=^time|^zeit)(?=[mµμun]s(ec)?$)");
  private static final Pattern END_NUMBER = Pattern.compile("[ ._#-]?\\d{1,6}$");
  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}]+");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s_./:,-]+");

  private TimeUnits() {}

  /** Accepts "Time", "time [ms]" and "t_s", but not "T [°C]" or "time_constant". */
  public static boolean namesTime(String name, String unit) {
    String words = words(name);
    String suffix = unitInName(name);
    if (suffix.equals(words) && !words.isEmpty()) {
      // "min" and "std" are as often statistics.
      return words.length() > 3 && (isBlank(unit) || seconds(unit).isPresent());
    }
    if (!suffix.isEmpty()) {
      words = words.substring(0, words.length() - suffix.length()).strip();
      words = words.endsWith(" in") ? words.substring(0, words.length() - 3) : words;
    }
    if (words.equals("t")) {
      // A capital T is as often a temperature or a torque.
      boolean hasTimeUnit = !suffix.isEmpty() || seconds(unit).isPresent();
      return hasTimeUnit || (name.startsWith("t") && isBlank(unit));
    }
    return TIME_NAMES.contains(words);
  }

  /** Accepts "C_1_Temps [s]" and "Date": time if they rise, though "Rise time [ms]" is none. */
  static boolean mentionsTime(String name, String unit) {
    boolean hasTimeUnit = seconds(unit).isPresent() || !unitInName(name).isEmpty();
    String bare = unnumbered(name);
    return (hasTimeUnit && (hasTimeWord(name) || bare.equals("t")))
        || (bare.length() > 1 && namesTime(bare, unit))
        || namesDate(name);
  }

  static boolean hasTimeWord(String name) {
    for (String word : words(NO_WORD.matcher(name).replaceAll(" ")).split(" ", -1)) {
      if (word.length() > 1 && TIME_NAMES.contains(word)) {
        return true;
      }
    }
    return false;
  }

  static boolean namesDate(String name) {
    return DATE_NAMES.contains(words(name));
  }

  /** Returns the unit of a time that has none, if its size shows that it counts from an epoch. */
  static String unitOfEpoch(String name, double[] times) {
    if (namesDate(name) && mayBeSpreadsheetDays(times) && !isTimeOfDay(name, times)) {
      return "days";
    }
    double first = times.length > 0 ? times[0] : Double.NaN;
    // In seconds, each of these would be thousands of years.
    return first >= 1e17
        ? "nanoseconds"
        : first >= 1e14 ? "microseconds" : first >= 1e11 ? "milliseconds" : "";
  }

  static boolean mayBeSpreadsheetDays(double[] times) {
    return times.length > 0 && times[0] >= SERIAL_1970 && times[0] < SERIAL_2100;
  }

  /**
   * Seconds since midnight have the size of such days from 07:06 to 20:17. But they step by whole
   * thousandths, and nobody samples at multiples of 86.4 s.
   */
  private static boolean isTimeOfDay(String name, double[] times) {
    for (double time : times) {
      double thousandths = (time - times[0]) * 1000;
      if (Math.abs(thousandths - Math.rint(thousandths)) > 1e-6) {
        return false;
      }
    }
    return times[times.length - 1] != times[0] && !words(name).startsWith("dat");
  }

  /** Returns a time column's unit, which may be part of its name, or an empty string. */
  static String unitOf(Column column) {
    if (!isBlank(column.unit())) {
      return column.unit();
    }
    String unit = unitInName(unnumbered(column.name()));
    // In "ms since start" or "Time (ms) left" the unit is not last. "min" or "second" there would
    // be no unit.
    for (String word : words(NO_WORD.matcher(column.name()).replaceAll(" ")).split(" ", -1)) {
      unit = unit.isEmpty() && word.length() > 1 && seconds(word).orElse(1) < 1 ? word : unit;
    }
    return unit;
  }

  /** Returns the unit that ends a name such as "time_ms", or an empty string. */
  private static String unitInName(String name) {
    String words = words(name);
    int blank = words.lastIndexOf(' ');
    String last = words.substring(blank + 1);
    // Alone, a letter such as h or d is as often a height or a distance.
    boolean mayBeUnit = (blank > 0 || last.length() > 1) && !words.endsWith(" of day");
    return mayBeUnit && seconds(last).isPresent() ? last : "";
  }

  /** Returns a name's words without a number that tells it from its namesakes, as in "Time.1". */
  static String unnumbered(String name) {
    return END_NUMBER.matcher(words(END_NUMBER.matcher(name).replaceFirst(""))).replaceFirst("");
  }

  static boolean isBlank(String unit) {
    return unit.isEmpty() || unit.equals("-");
  }

  /** Returns the length of a unit of time in seconds. */
  public static OptionalDouble seconds(String unit) {
    double seconds = Unit.of(unit).sizeAs(Unit.Dimension.TIME);
    return Double.isNaN(seconds) ? OptionalDouble.empty() : OptionalDouble.of(seconds);
  }

  static String words(String name) {
    String bare = BRACKETED_END.matcher(name.strip()).replaceFirst("");
    String spaced = CAMEL_HUMP.matcher(bare).replaceAll(" ");
    return SEPARATORS.matcher(spaced.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
  }
}
