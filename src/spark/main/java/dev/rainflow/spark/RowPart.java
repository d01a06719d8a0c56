package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.internal.Access;
import dev.rainflow.io.Block;
import dev.rainflow.io.Channel;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** A run of one key's rows as a recording, so that they are treated as a file's would be. */
final class RowPart implements Part, Recording {
  static final String CHANNEL = "value";

  private static final int BLOCK_ROWS = 8192;

  private record Value(
      int number,
      String name,
      String unit,
      String description,
      Role role,
      OptionalLong rows,
      OptionalDouble step,
      boolean hasTime)
      implements Channel {}

  private final RowCursor cursor;
  private final String name;
  private final List<Channel> channels;
  private boolean taken;

  RowPart(RowCursor cursor, String unit) {
    this.cursor = cursor;
    name = cursor.key() + " from " + cursor.spell(cursor.time());
    channels =
        List.of(
            new Value(
                1,
                CHANNEL,
                unit,
                "",
                Channel.Role.DATA,
                OptionalLong.empty(),
                OptionalDouble.empty(),
                true));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Analysis.Builder analysis() {
    return Access.ANALYSIS.input(Analysis.builder(), _ -> this, name);
  }

  @Override
  public String format() {
    return "rows of a table";
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public List<String> assumptions() {
    return List.of();
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public void read(List<Channel> chosen, Block.Consumer consumer) throws IOException {
    if (taken) {
      throw new RecordingException(name, "rows are read only once; give the gate as a range");
    }
    taken = true;
    Rows block = new Rows();
    boolean wanted = !chosen.isEmpty();
    while (wanted && block.fill()) {
      wanted = consumer.accept(block);
    }
  }

  @Override
  public void close() {}

  private final class Rows implements Block {
    private final double[] times = new double[BLOCK_ROWS];
    private final double[] values = new double[BLOCK_ROWS];
    private final boolean[] empty = new boolean[BLOCK_ROWS];
    private double lastTime = Double.NaN;
    private double lastValue;
    private long position;
    private int size;

    boolean fill() throws RecordingException {
      position += size;
      for (size = 0; size < BLOCK_ROWS && cursor.isInPart(); cursor.advance()) {
        double time = cursor.time();
        double value = cursor.value();
        if (time == lastTime && value != lastValue && Double.compare(value, lastValue) != 0) {
          throw new RecordingException(
              name,
              ("two rows at " + cursor.spell(time) + " have different values, and rows have no")
                  + " order but their time; drop one, or give finer times");
        }
        lastTime = time;
        lastValue = value;
        times[size] = time;
        values[size] = value;
        empty[size++] = cursor.isEmpty();
      }
      return size > 0;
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
    public double[] values(int channel) {
      return values;
    }

    @Override
    public boolean isEmpty(int channel, int row) {
      return empty[row];
    }

    @Override
    public double time(int row) {
      return times[row];
    }

    @Override
    public Optional<Instant> origin() {
      return cursor.origin();
    }

    @Override
    public String place(int row) {
      return cursor.spell(times[row]);
    }

    @Override
    public String whyMissing(int channel, int row) {
      return "the value is " + (empty[row] ? "null" : String.valueOf(values[row]));
    }
  }
}
