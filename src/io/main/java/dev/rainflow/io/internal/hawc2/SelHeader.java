package dev.rainflow.io.internal.hawc2;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.binary.HeaderLines;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a .sel file says.
 *
 * @param factors the scale of each channel; none if the data are text
 */
record SelHeader(long scans, double duration, List<Column> columns, List<Double> factors) {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final int NAME_AT = 12;
  private static final int UNIT_AT = 43;
  private static final int DESCRIPTION_AT = 54;

  static SelHeader read(Path file) throws IOException {
    HeaderLines lines = new HeaderLines(file);
    skipPast(lines, "Scans");
    String[] counts = BLANKS.split(next(lines, "the number of scans").strip(), -1);
    if (counts.length < 4 || FortranNumbers.count(counts[0]) < 0) {
      throw lines.error(lines.number(), "the scans, channels, time and format should stand here");
    }
    long channels = FortranNumbers.count(counts[1]);
    if (channels < 1 || channels > Limits.CHANNELS) {
      throw lines.error(
          lines.number(),
          "the number of channels is not between 1 and the limit of " + Limits.CHANNELS);
    }
    boolean binary = counts[3].equalsIgnoreCase("BINARY");
    if (!binary && !counts[3].equalsIgnoreCase("ASCII")) {
      throw lines.error(
          lines.number(), "the format " + counts[3] + " is not supported, only ASCII and BINARY");
    }
    skipPast(lines, "Channel");
    List<Column> columns = new ArrayList<>();
    for (int number = 1; number <= channels; number++) {
      columns.add(column(lines, number));
    }
    return new SelHeader(
        FortranNumbers.count(counts[0]),
        FortranNumbers.orNaN(counts[2]),
        columns,
        binary ? factors(lines, columns.size()) : List.of());
  }

  boolean isBinary() {
    return !factors.isEmpty();
  }

  boolean hasTime() {
    return columns.getFirst().kind() == Column.Kind.TIME;
  }

  double step() {
    return duration / (double) scans;
  }

  /** The header has no start. Unless the data tell it, the first scan is one step after zero. */
  Clock clock(double start) {
    Clock clock = DescribedTable.evenClock(Double.isFinite(start) ? start : step(), step());
    return clock instanceof Clock.None && hasTime() ? new Clock.FromColumn(0) : clock;
  }

  /** Returns the clock for a file whose duration is wrong. */
  Clock timeChannel(Remarks remarks) {
    remarks.note(
        "the header's duration of "
            + duration
            + " s does not fit the Time channel, whose coarser times are used");
    return new Clock.FromColumn(0);
  }

  private static Column column(HeaderLines lines, int number) throws RecordingException {
    String line = next(lines, "channel " + number);
    if (FortranNumbers.count(cut(line, 0, NAME_AT)) != number) {
      throw lines.error(lines.number(), "channel " + number + " should stand here");
    }
    String name = cut(line, NAME_AT, UNIT_AT);
    String unit = Names.unbracket(cut(line, UNIT_AT, DESCRIPTION_AT));
    return Column.of(
            name, unit, name.equalsIgnoreCase("Time") ? Column.Kind.TIME : Column.Kind.NUMBERS)
        .described(cut(line, DESCRIPTION_AT, line.length()));
  }

  private static List<Double> factors(HeaderLines lines, int count) throws RecordingException {
    skipPast(lines, "Scale factors");
    List<Double> factors = new ArrayList<>();
    int width = 0;
    for (int number = 1; number <= count; number++) {
      String what = "the scale factor of channel " + number;
      String line = next(lines, what);
      if (lines.endsInLine() && line.length() < width) {
        throw lines.error(lines.number(), "the file is cut off inside " + what);
      }
      width = line.stripTrailing().length();
      double factor = FortranNumbers.orNaN(line);
      // A channel that diverged has the factor NaN, which spoils no other.
      if (Double.isNaN(factor) && !line.strip().equalsIgnoreCase("NaN")) {
        throw lines.error(lines.number(), what + " is not a number");
      }
      factors.add(factor);
    }
    return factors;
  }

  private static String cut(String line, int from, int to) {
    return HeaderLines.name(
        line.substring(Math.min(from, line.length()), Math.min(to, line.length())));
  }

  private static void skipPast(HeaderLines lines, String heading) throws RecordingException {
    String line;
    do {
      line = next(lines, "the heading '" + heading + "'");
    } while (!line.stripLeading().startsWith(heading));
  }

  private static String next(HeaderLines lines, String what) throws RecordingException {
    String line = lines.next();
    if (line == null) {
      throw lines.error(
          lines.number(), "the file ends before " + what + "; it is cut off, or no HAWC2 header");
    }
    return line;
  }
}
