package dev.rainflow.io.internal.text.guess;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.ReadOptions.DateOrder;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.StampScanner;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Settles whether dates put the day or the month first. */
final class DateOrderGuess {
  private final Reading dayFirst = new Reading(DateOrder.DMY);
  private final Reading monthFirst = new Reading(DateOrder.MDY);
  private final Reading yearFirst = new Reading(DateOrder.YMD);
  private String example = "";
  private long exampleLine;
  private boolean hasClock;

  /** What the dates come to in one order. */
  private static final class Reading {
    final DateOrder order;
    final StampScanner scanner;
    int dates;
    long previous = Long.MIN_VALUE;
    long longestStep;

    Reading(DateOrder order) {
      this.order = order;
      this.scanner = new StampScanner(order);
    }

    void add(String cell) {
      if (scanner.reads(cell)) {
        dates++;
        long step = previous == Long.MIN_VALUE ? 0 : Math.abs(scanner.seconds - previous);
        longestStep = Math.max(longestStep, step);
        previous = scanner.seconds;
      }
    }
  }

  DateOrderGuess(List<Row> body, List<TextField> fields) {
    for (int column = 0; column < fields.size(); column++) {
      for (int i = 0; fields.get(column).isStamp() && i < body.size(); i++) {
        String cell = body.get(i).cell(column);
        hasClock |= cell.contains(":");
        if (body.get(i).type(column) == CellType.STAMP && needsOrder(cell)) {
          exampleLine = example.isEmpty() ? body.get(i).number() : exampleLine;
          example = example.isEmpty() ? cell : example;
          dayFirst.add(cell);
          monthFirst.add(cell);
          yearFirst.add(cell);
        }
      }
    }
  }

  DateOrder settle(Dialect dialect, String file, ReadOptions options, Remarks remarks)
      throws RecordingException {
    if (example.isEmpty()) {
      return DateOrder.YMD;
    }
    // Dots put the day first wherever they are used. Only dashes often start with a short year.
    char separator = example.charAt(Character.isDigit(example.charAt(1)) ? 2 : 1);
    List<Reading> readings = new ArrayList<>(List.of(dayFirst, monthFirst, yearFirst));
    int most = Math.max(dayFirst.dates, Math.max(monthFirst.dates, yearFirst.dates));
    for (Reading reading : List.of(yearFirst, monthFirst, dayFirst)) {
      boolean unusual =
          reading == yearFirst ? separator != '-' : reading == monthFirst && separator == '.';
      boolean usualFits =
          dayFirst.dates == most || (reading == yearFirst && monthFirst.dates == most);
      if (reading.dates < most || (unusual && usualFits)) {
        readings.remove(reading);
      }
    }
    Reading found = readings.size() == 1 ? readings.getFirst() : runningOnAtMidnight(readings);
    if (found == null && (options.noTime() || options.rate().isPresent())) {
      return readings.getFirst().order;
    }
    if (found == null) {
      throw new ReadFailure(
          file,
          dialect.place(exampleLine)
              + ": the order of day and month in "
              + Line.quote(example)
              + " is ambiguous; give ",
          TextOptions.choice("--date-order", DateOrder.DMY),
          " or ",
          TextOptions.choice("--date-order", DateOrder.MDY),
          readings.contains(yearFirst) ? " (or ymd)" : "");
    }

    remarks.assume("dates are read as with ", TextOptions.choice("--date-order", found.order));
    return found.order;
  }

  /** A logger goes on into the next day, not into the next month. */
  private @Nullable Reading runningOnAtMidnight(List<Reading> readings) {
    List<Reading> continuous = new ArrayList<>();
    for (Reading reading : readings) {
      if (hasClock && reading.longestStep <= StampScanner.DAY) {
        continuous.add(reading);
      }
    }
    return continuous.size() == 1 ? continuous.getFirst() : null;
  }

  /** Returns whether a stamp starts with two short numbers of a date. */
  private static boolean needsOrder(String stamp) {
    int at = Character.isDigit(stamp.charAt(1)) ? 2 : 1;
    return Character.isDigit(stamp.charAt(0))
        && "/.-".indexOf(stamp.charAt(at)) >= 0
        && Character.isDigit(stamp.charAt(at + 1));
  }
}
