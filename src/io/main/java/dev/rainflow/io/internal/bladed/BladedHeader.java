package dev.rainflow.io.internal.bladed;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a .%nn file says: variables, by stations along any further axes, by steps of time. */
final class BladedHeader {
  /** Listed times have about seven digits. */
  private static final double LISTED_TOLERANCE = 0.05;

  /** Each station repeats the names, so a small header could ask for much memory. */
  private static final int MAX_NAME_LENGTH = 1000;

  private final HeaderSection general;
  private final List<HeaderSection> axes;
  private final long[] sizes;

  BladedHeader(Path file) throws IOException {
    List<HeaderSection> sections = HeaderSection.read(file);
    general = sections.getFirst();
    axes = sections.subList(1, sections.size());
    long dimensions = FortranNumbers.count(general.first("NDIMENS"));
    if (dimensions < 1) {
      throw general.error("NDIMENS", "is not a number of dimensions");
    }
    if (dimensions != sections.size()) {
      throw general.error(
          "NDIMENS", "is " + dimensions + ", but " + axes.size() + " axes follow the variables");
    }
    String label = axes.isEmpty() ? "" : axes.getLast().first("AXISLAB");
    if (!label.equalsIgnoreCase("Time")) {
      throw RecordingException.unrecognised(
          file.toString(),
          "this Bladed result is no time history: "
              + (axes.isEmpty() ? "it has no axis" : "its last axis is '" + label + "'"));
    }
    sizes = sizes(general, sections.size());
    requireNeutral("HEADREC", 0);
    requireNeutral("VAROFFSET", 0);
    requireNeutral("VARSCALE", 1);
  }

  int variables() {
    return (int) sizes[0];
  }

  long steps() {
    return sizes[sizes.length - 1];
  }

  boolean isText() throws RecordingException {
    return switch (general.first("ACCESS").toUpperCase(Locale.ROOT)) {
      case "S" -> true;
      case "D" -> false;
      default -> throw general.error("ACCESS", "is neither D (binary) nor S (text)");
    };
  }

  NumberType numberType() throws RecordingException {
    String format = general.first("FORMAT");
    return switch (format.toUpperCase(Locale.ROOT)) {
      case "R*4" -> NumberType.F32;
      case "R*8" -> NumberType.F64;
      case "I*4" -> NumberType.I32;
      default -> throw general.error("FORMAT", format + " is not supported, only R*4, R*8 and I*4");
    };
  }

  List<Column> columns() throws RecordingException {
    List<String> names = general.exactly("VARIAB", variables());
    List<String> units = general.exactly("VARUNIT", variables());
    String group = general.first("GENLAB");
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      boolean time = names.get(i).equalsIgnoreCase("Time from start of simulation");
      Column.Kind kind = time ? Column.Kind.TIME : Column.Kind.NUMBERS;
      columns.add(Column.of(names.get(i), units.get(i), kind).described(group));
    }
    for (int axis = 0; axis < axes.size() - 1; axis++) {
      columns = atStations(columns, stations(axes.get(axis), (int) sizes[axis + 1]));
    }
    return columns;
  }

  Clock clock(Remarks remarks) {
    HeaderSection axis = axes.getLast();
    List<String> listed = axis.list("AXIVAL", steps());
    Clock clock =
        listed.isEmpty()
            ? DescribedTable.evenClock(
                FortranNumbers.orNaN(axis.first("MIN")), FortranNumbers.orNaN(axis.first("STEP")))
            : listedClock(listed);
    if (clock instanceof Clock.None) {
      remarks.note(
          "the header gives no even time step, so there are no times; give ", option("--rate"));
    }
    return clock;
  }

  /** Refuses a keyword that would change the meaning of the data. */
  private void requireNeutral(String keyword, double neutral) throws RecordingException {
    for (String value : general.list(keyword, keyword.equals("HEADREC") ? 1 : variables())) {
      if (FortranNumbers.orNaN(value) != neutral) {
        throw general.error(keyword, value + " is not supported; export the result as text");
      }
    }
  }

  private List<Column> atStations(List<Column> columns, List<String> stations)
      throws RecordingException {
    List<Column> all = new ArrayList<>();
    for (String station : stations) {
      for (Column column : columns) {
        String name = column.name() + " @ " + station;
        if (name.length() > MAX_NAME_LENGTH) {
          throw general.error("VARIAB", "makes names longer than the limit of " + MAX_NAME_LENGTH);
        }
        all.add(Column.of(name, column.unit(), column.kind()).described(column.description()));
      }
    }
    return all;
  }

  private static long[] sizes(HeaderSection general, int dimensions) throws RecordingException {
    List<String> texts = general.exactly("DIMENS", dimensions);
    long[] sizes = new long[dimensions];
    long channels = 1;
    for (int i = 0; i < dimensions; i++) {
      sizes[i] = FortranNumbers.count(texts.get(i));
      channels *= i < dimensions - 1 ? sizes[i] : 1;
      if (sizes[i] < 0 || channels < 1 || channels > Limits.CHANNELS) {
        throw general.error(
            "DIMENS", "must be counts that make from 1 to " + Limits.CHANNELS + " channels");
      }
    }
    return sizes;
  }

  /** Returns the labels or positions along an axis, or else the stations' numbers. */
  private static List<String> stations(HeaderSection axis, int count) {
    for (String keyword : List.of("AXITICK", "AXIVAL")) {
      List<String> listed = axis.list(keyword, count);
      if (listed.size() == count) {
        return listed;
      }
    }
    double start = FortranNumbers.orNaN(axis.first("MIN"));
    double step = FortranNumbers.orNaN(axis.first("STEP"));
    List<String> stations = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      float position = (float) (start + i * step);
      stations.add(Float.isFinite(position) ? Float.toString(position) : "#" + (i + 1));
    }
    return stations;
  }

  private static Clock listedClock(List<String> times) {
    double start = FortranNumbers.orNaN(times.getFirst());
    double step = (FortranNumbers.orNaN(times.getLast()) - start) / (times.size() - 1);
    for (int i = 0; i < times.size(); i++) {
      double off = Math.abs(FortranNumbers.orNaN(times.get(i)) - (start + i * step));
      if (Double.isNaN(off) || off > LISTED_TOLERANCE * step) {
        return new Clock.None();
      }
    }
    return DescribedTable.evenClock(start, step);
  }
}
