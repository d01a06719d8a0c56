package dev.rainflow.analysis.internal.run;

import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.column.ColumnBlock;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.RowReader;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rows that gather until they fill a block. A row's place is its time. */
final class PushedRows implements ColumnBlock {
  private final List<Channel> channels;
  private final @Nullable Instant origin;
  private final double[] times;
  private final SampleColumn[] columns;
  private final double[][] values;
  private long position;
  private int size;

  PushedRows(List<Channel> channels, @Nullable Instant origin) {
    this.channels = channels;
    this.origin = origin;
    times = new double[RowReader.blockRows(channels.size())];
    columns = new SampleColumn[channels.size()];
    values = new double[columns.length][];
    for (int channel = 0; channel < columns.length; channel++) {
      columns[channel] = new SampleColumn();
      values[channel] = columns[channel].writable(times.length);
    }
  }

  /** Returns whether the block is now full. */
  boolean add(double time, double[] samples) {
    for (int channel = 0; channel < values.length; channel++) {
      values[channel][size] = samples[channel];
    }
    times[size++] = time;
    return size == times.length;
  }

  void clear() {
    position += size;
    size = 0;
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public SampleColumn column(int channel) {
    return columns[channel];
  }

  @Override
  public double time(int row) {
    return times[row];
  }

  @Override
  public Optional<Instant> origin() {
    return Optional.ofNullable(origin);
  }

  @Override
  public String place(int row) {
    return origin == null || !Double.isFinite(times[row])
        ? times[row] + " s"
        : origin.plus(Math.round(times[row] * 1e6), ChronoUnit.MICROS).toString();
  }

  @Override
  public String whyMissing(int channel, int row) {
    return "the value is "
        + (isEmpty(channel, row) ? "null" : String.valueOf(values[channel][row]));
  }
}
