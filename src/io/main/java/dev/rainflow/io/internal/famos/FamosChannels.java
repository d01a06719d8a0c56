package dev.rainflow.io.internal.famos;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.AxisUnit;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.binary.RowField;
import dev.rainflow.io.internal.binary.Series;
import dev.rainflow.io.internal.binary.SeriesList;
import dev.rainflow.io.internal.famos.FamosComponent.Label;
import dev.rainflow.io.internal.famos.FamosComponent.Packing;
import dev.rainflow.io.internal.famos.FamosComponent.XAxis;
import dev.rainflow.io.internal.famos.FamosKeys.DataField;
import dev.rainflow.io.internal.famos.FamosKeys.SampleBlock;
import dev.rainflow.io.internal.famos.FamosKeys.SampleBuffer;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Remarks;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes series of the components, and names those that are none. */
final class FamosChannels {
  private static final int EVEN_FIELD = 1;
  private static final int TIMED_FIELD = 2;
  private static final int CURVE_FIELD = 3;

  /** A trigger at the start of imc's calendar stands for no date. */
  private static final Instant NO_DATE = Instant.parse("1980-01-01T00:00:00Z");

  private static final double LONGEST_ADD_TIME = 1e11;

  private final BinaryFile file;
  private final FamosKeys keys;
  private final SeriesList series;
  private final Remarks remarks;
  private final Map<String, Integer> nameUses = new HashMap<>();

  FamosChannels(BinaryFile file, FamosKeys keys, SeriesList series, Remarks remarks) {
    this.file = file;
    this.keys = keys;
    this.series = series;
    this.remarks = remarks;
    for (DataField field : keys.fields) {
      for (FamosComponent component : field.components()) {
        component.labels.forEach(label -> nameUses.merge(label.name(), 1, Integer::sum));
      }
    }
  }

  void addAll() throws RecordingException {
    for (DataField field : keys.fields) {
      FamosComponent abscissa =
          field.components().stream().filter(c -> c.isAbscissa).findFirst().orElse(null);
      for (FamosComponent component : field.components()) {
        if (!component.isAbscissa) {
          for (Label label : labels(component, abscissa)) {
            add(field, component, abscissa, label);
          }
        }
      }
    }
  }

  /** The name of a pair may follow either component. */
  private static List<Label> labels(FamosComponent component, @Nullable FamosComponent abscissa) {
    List<Label> labels =
        component.labels.isEmpty() && abscissa != null ? abscissa.labels : component.labels;
    return labels.isEmpty() ? List.of(new Label(0, 0, "", "")) : labels;
  }

  private void add(
      DataField field, FamosComponent component, @Nullable FamosComponent abscissa, Label label)
      throws RecordingException {
    String group = keys.groups.get(label.group());
    boolean shared = group != null && nameUses.getOrDefault(label.name(), 0) > 1;
    String name = shared ? group + "/" + label.name() : label.name();
    String unit = Names.unbracket(component.calibration.unit());
    String obstacle = obstacle(field, component, abscissa);
    if (obstacle != null) {
      series.leaveOut(name, unit, obstacle);
      return;
    }
    Column column = Column.numbers(name, unit).described(label.comment());
    RowExtent extent = extent(component);
    if (field.type() == EVEN_FIELD || abscissa == null) {
      series.add(values(component, column, label.bit(), evenClock(component), extent));
      return;
    }
    if (component.axis != null && component.axis.reduced()) {
      remarks.note(
          "channels are marked as stored with data reduction, which may drop small cycles");
    }
    RowExtent ticks = extent(abscissa);
    if (storedRows(abscissa) != storedRows(component)) {
      throw corrupt(component, "has more or fewer times than values");
    }
    long rows = Math.min(extent.rows(), ticks.rows());
    String timeUnit = Names.unbracket(abscissa.calibration.unit());
    Instant origin = origin(abscissa);
    Column time =
        Column.of("time", timeUnit, Kind.TIME)
            .dated(origin != null ? origin : origin(component), null);
    Clock clock = new Clock.FromColumn(0);
    series.add(
        Series.join(
            List.of(
                values(abscissa, time, 0, clock, firstRows(ticks, rows)),
                values(component, column, label.bit(), clock, firstRows(extent, rows)))));
  }

  private @Nullable String obstacle(
      DataField field, FamosComponent component, @Nullable FamosComponent abscissa) {
    if (field.type() != EVEN_FIELD && field.type() != TIMED_FIELD) {
      return field.type() == CURVE_FIELD ? AxisUnit.CURVE : "its values are complex";
    }
    if (field.type() == EVEN_FIELD) {
      if (component.axis != null && component.axis.reduced()) {
        return "it was stored with data reduction and no times, which is not supported";
      }
      return component.axis != null && AxisUnit.isFrequency(component.axis.unit())
          ? AxisUnit.SPECTRUM
          : obstacle(component);
    }
    if (abscissa == null) {
      return "its times are missing";
    }
    if (AxisUnit.isFrequency(abscissa.calibration.unit())) {
      return AxisUnit.SPECTRUM;
    }
    String own = obstacle(component);
    return own != null ? own : obstacle(abscissa);
  }

  private @Nullable String obstacle(FamosComponent component) {
    Packing packing = component.packing;
    SampleBuffer buffer = packing == null ? null : keys.buffers.get(packing.buffer());
    if (component.hasEvents
        || (packing != null && keys.repeatedBuffers.contains(packing.buffer()))) {
      return "it is made of events, which are not supported; save each as a channel in FAMOS";
    }
    if (packing == null || buffer == null || !keys.blocks.containsKey(buffer.block())) {
      return "its samples are not in the file";
    }
    if (component.hasSegments) {
      return "it is made of segments, as a matrix or a waterfall is";
    }
    if (FamosCodings.type(packing.type()) == null && packing.type() != FamosCodings.TICKS) {
      return "imc's number format " + packing.type() + " is not supported";
    }
    if (buffer.first() != 0) {
      return "it is a ring buffer, which is not supported; save it again in FAMOS";
    }
    return packing.gap() != 0 && packing.run() != 1
        ? "it is interleaved in runs, which is not supported; save it again in FAMOS"
        : null;
  }

  private Series values(
      FamosComponent component, Column column, long bit, Clock clock, RowExtent extent)
      throws RecordingException {
    Packing packing = Objects.requireNonNull(component.packing);
    NumberType type = FamosCodings.type(packing.type());
    int offset = (int) (packing.offset() % extent.rowBytes());
    if (type == null) {
      return new Series(
          List.of(column),
          clock,
          extent.rows(),
          _ -> FamosCodings.ticks(file, extent, offset, component.calibration));
    }
    if (component.isDigital && (bit < 1 || bit > 8L * type.bytes())) {
      throw corrupt(component, "is digital, and names no bit");
    }
    Coding coding =
        component.isDigital
            ? FamosCodings.digital(type, (int) bit)
            : FamosCodings.analog(type, packing.mask(), component.calibration);
    return Series.ofRows(List.of(column), clock, file, extent, new RowField(offset, coding));
  }

  /** Returns the rows that are in the file. That it is cut off has been reported. */
  private RowExtent extent(FamosComponent component) throws RecordingException {
    Packing packing = Objects.requireNonNull(component.packing);
    SampleBuffer buffer = buffer(component);
    SampleBlock block = Objects.requireNonNull(keys.blocks.get(buffer.block()));
    NumberType type = FamosCodings.type(packing.type());
    long stride = packing.bytes() + packing.gap();
    if (packing.bytes() != (type == null ? 6 : type.bytes())
        || stride > Limits.LINE_BYTES
        || packing.offset() % stride > packing.gap()
        || packing.offset() > buffer.length()
        || buffer.filled() % stride != 0
        || buffer.filled() > buffer.length()
        || buffer.offset() + buffer.filled() > block.length()) {
      throw corrupt(component, "does not fit its buffer");
    }
    long start = block.start() + buffer.offset() + packing.offset() / stride * stride;
    long present = Math.max(0, file.size() - start) / stride;
    return new RowExtent(start, stride, Math.min(storedRows(component), present));
  }

  private long storedRows(FamosComponent component) {
    Packing packing = Objects.requireNonNull(component.packing);
    long stride = packing.bytes() + packing.gap();
    return Math.max(0, buffer(component).filled() / stride - packing.offset() / stride);
  }

  private static RowExtent firstRows(RowExtent extent, long rows) {
    return new RowExtent(extent.start(), extent.rowBytes(), rows);
  }

  private Clock evenClock(FamosComponent component) {
    XAxis axis = component.axis;
    if (axis == null) {
      return new Clock.None();
    }
    double seconds = AxisUnit.seconds(axis.unit(), remarks);
    double start = Objects.requireNonNullElse(axis.start(), buffer(component).x0());
    Clock clock = DescribedTable.evenClock(start * seconds, axis.step() * seconds);
    return clock instanceof Clock.Even even && Math.abs(even.start()) < LONGEST_ADD_TIME
        ? new Clock.Even(even.start(), even.step(), origin(component), null)
        : clock;
  }

  private @Nullable Instant origin(FamosComponent component) {
    double added = buffer(component).addTime();
    if (component.trigger == null || Math.abs(added) > LONGEST_ADD_TIME) {
      return null;
    }
    Instant origin =
        component.trigger.plusSeconds((long) added).plusNanos(1000 * Math.round(added % 1 * 1e6));
    return origin.equals(NO_DATE) ? null : origin;
  }

  private SampleBuffer buffer(FamosComponent component) {
    Packing packing = Objects.requireNonNull(component.packing);
    return Objects.requireNonNull(keys.buffers.get(packing.buffer()));
  }

  private RecordingException corrupt(FamosComponent component, String problem) {
    return file.error(component.position, "this channel " + problem + "; the file is corrupt");
  }
}
