package dev.rainflow.io.internal.uff;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.binary.AxisUnit;
import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.binary.HeaderLines;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The eleven records that describe a function. What is no count is -1, and no number NaN. */
final class FunctionHeader {
  static final int LINES = 11;
  static final int LONGEST_LINE = 256;

  private static final int GENERAL = 0;
  private static final int TIME_RESPONSE = 1;
  private static final int PEAKS_AND_VALLEYS = 14;
  private static final int TIME_AXIS = 17;
  private static final int FREQUENCY_AXIS = 18;
  private static final int ORDER_AXIS = 20;
  private static final List<String> DIRECTIONS = List.of("X", "Y", "Z", "RX", "RY", "RZ");

  private final List<String> records;
  private final List<String> form = new ArrayList<>();

  FunctionHeader(List<String> records) {
    this.records = records;
    // Some writers widen the step, for the sake of its digits; others let the numbers touch.
    form.addAll(List.of(records.get(6).strip().split("\\s+", 7)));
    if (form.size() < 5
        || form.stream().mapToDouble(FortranNumbers::orNaN).anyMatch(Double::isNaN)) {
      form.clear();
      int[] edges = {0, 10, 20, 30, 43, 56};
      for (int i = 1; i < edges.length; i++) {
        form.add(field(7, edges[i - 1], edges[i]));
      }
    }
  }

  boolean isValid() {
    return type() >= 0
        && Set.of(2L, 4L, 5L, 6L).contains(ordinateType())
        && count() >= 0
        && (isEven() || FortranNumbers.count(form.get(2)) == 0);
  }

  String title() {
    return label(1, 0, Integer.MAX_VALUE);
  }

  /** Returns where it was measured, such as "frame 12 +Z". */
  String response() {
    double direction = FortranNumbers.orNaN(field(6, 51, 55));
    int axis = (int) Math.abs(direction);
    boolean directed = axis >= 1 && axis <= DIRECTIONS.size();
    String node = field(6, 41, 51);
    return (label(6, 30, 41)
            + (node.equals("0") ? "" : " " + node)
            + (directed ? (direction < 0 ? " -" : " +") + DIRECTIONS.get(axis - 1) : ""))
        .strip();
  }

  String unit() {
    String denominator = unitIn(10);
    return denominator.isEmpty() || field(10, 0, 10).equals("0")
        ? unitIn(9)
        : unitIn(9) + "/" + denominator;
  }

  String axisUnit() {
    return unitIn(8).isEmpty() ? "s" : unitIn(8);
  }

  long count() {
    return FortranNumbers.count(form.get(1));
  }

  boolean isDouble() {
    return ordinateType() == 4;
  }

  boolean isEven() {
    return FortranNumbers.count(form.get(2)) == 1;
  }

  /** Returns why this is no load against time, or null. */
  @Nullable String obstacle() {
    if ((axisType() >= FREQUENCY_AXIS && axisType() <= ORDER_AXIS)
        || AxisUnit.isFrequency(unitIn(8))) {
      return AxisUnit.SPECTRUM;
    }
    if (ordinateType() > 4) {
      return "its values are complex";
    }
    return type() == GENERAL || type() == TIME_RESPONSE || type() == PEAKS_AND_VALLEYS
        ? null
        : "its function type is " + type() + ", and not a time response";
  }

  /** Returns the seconds in a unit of the abscissa, or NaN with a note if that is not time. */
  double secondsPerUnit(Remarks remarks) {
    if (unitIn(8).isEmpty() && type() != TIME_RESPONSE && axisType() != TIME_AXIS) {
      remarks.note(
          "a function does not say that its x axis is time, so it has no times; give ",
          option("--rate"));
      return Double.NaN;
    }
    return AxisUnit.seconds(unitIn(8), remarks);
  }

  Clock evenClock(double seconds) {
    return DescribedTable.evenClock(
        FortranNumbers.orNaN(form.get(3)) * seconds, FortranNumbers.orNaN(form.get(4)) * seconds);
  }

  private long type() {
    return FortranNumbers.count(field(6, 0, 5));
  }

  private long ordinateType() {
    return FortranNumbers.count(form.getFirst());
  }

  private long axisType() {
    return FortranNumbers.count(field(8, 0, 10));
  }

  private String unitIn(int record) {
    return Names.unbracket(label(record, 46, 80));
  }

  private String label(int record, int from, int to) {
    String text = field(record, from, to);
    return text.equalsIgnoreCase("NONE") ? "" : text;
  }

  /** Records are numbered from 1, as in the specification. */
  private String field(int record, int from, int to) {
    String line = records.get(record - 1);
    return HeaderLines.name(
        line.substring(Math.min(from, line.length()), Math.min(to, line.length())));
  }
}
