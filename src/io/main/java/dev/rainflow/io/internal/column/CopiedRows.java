package dev.rainflow.io.internal.column;

import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.message.Message;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Rows that outlast the block they came in, with their times and places. */
public final class CopiedRows implements ColumnBlock {
  private final List<Channel> channels;
  private final long position;
  private final Optional<Instant> origin;
  private final double[] times;
  private final String[] places;
  private final SampleColumn[] columns;
  private final List<Map<Integer, Message>> reasons = new ArrayList<>();

  /** Copies a block from a row to its end. */
  public CopiedRows(ColumnBlock block, int from) {
    int size = block.size() - from;
    channels = block.channels();
    position = block.position() + from;
    origin = block.origin();
    times = new double[size];
    places = new String[size];
    for (int row = 0; row < size; row++) {
      times[row] = block.time(from + row);
      places[row] = block.place(from + row);
    }
    columns = new SampleColumn[channels.size()];
    for (int channel = 0; channel < columns.length; channel++) {
      columns[channel] = new SampleColumn();
      double[] values = columns[channel].writable(size);
      System.arraycopy(block.column(channel).doubles(from, from + size), from, values, 0, size);
      reasons.add(new HashMap<>());
      for (int row = 0; row < size; row++) {
        if (!Double.isFinite(values[row])) {
          reasons.getLast().put(row, block.reasonMissing(channel, from + row));
        }
      }
    }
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
    return times.length;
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
    return origin;
  }

  @Override
  public String place(int row) {
    return places[row];
  }

  @Override
  public Message reasonMissing(int channel, int row) {
    return Objects.requireNonNull(reasons.get(channel).get(row));
  }

  @Override
  public String whyMissing(int channel, int row) {
    return reasonMissing(channel, row).forJava();
  }
}
