package dev.rainflow.io.internal.binary;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.internal.unit.Unit;
import dev.rainflow.internal.unit.Unit.Dimension;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads the unit of an x axis, in formats where that need not be time. */
public final class AxisUnit {
  public static final String CURVE = "it is a curve of y against x, and is not read as a signal";
  public static final String SPECTRUM = "it is a function of frequency, and no time series";

  private static final Pattern FREQUENCY = Pattern.compile("(?i)[km]?hz|hertz|1/s|rad/s|s\\^?-1");

  private AxisUnit() {}

  public static boolean isFrequency(String unit) {
    return FREQUENCY.matcher(unit).matches();
  }

  /** Returns the seconds in a unit, 1 if there is none, or NaN with a note if it is not time. */
  public static double seconds(String unit, Remarks remarks) {
    String word = Names.unbracket(unit).toLowerCase(Locale.ROOT);
    boolean inSeconds = word.isEmpty() || word.startsWith("sec") || word.startsWith("sek");
    double seconds = inSeconds ? 1 : Unit.of(word).sizeAs(Dimension.TIME);
    if (Double.isNaN(seconds)) {
      remarks.note(
          "its x axis is in '" + LibraryCalls.printable(unit) + "', so there are no times; give ",
          option("--rate"));
    }
    return seconds;
  }
}
