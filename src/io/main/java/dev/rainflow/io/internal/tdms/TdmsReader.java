package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.binary.ColumnBuffer;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.ColumnReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over chosen channels, which pads the shorter ones. */
final class TdmsReader implements ColumnReader {
  private final List<TdmsChannelValues> signals;
  private final FieldDecoder[][] decoders;
  private final SampleColumn[][] inputs;
  private final List<SharedWalk> walks = new ArrayList<>();
  private @Nullable ColumnBuffer buffer;
  private int fields;
  private long rows;
  private long position;

  TdmsReader(ReadWindow window, TdmsObjects catalogue, List<TdmsChannelValues> signals) {
    this.signals = signals;
    long start = window.file.size();
    for (TdmsChannelValues signal : signals) {
      start = Math.min(start, signal.node().walkFrom);
      rows = Math.max(rows, signal.node().length());
    }
    SharedWalk walk = new SharedWalk(window, new Segments(window, catalogue, start, false));
    walks.add(walk);
    decoders = new FieldDecoder[signals.size()][];
    inputs = new SampleColumn[signals.size()][];
    for (int column = 0; column < decoders.length; column++) {
      TdmsChannelValues signal = signals.get(column);
      decoders[column] = new FieldDecoder[signal.slots().size()];
      inputs[column] = new SampleColumn[signal.slots().size()];
      for (int input = 0; input < decoders[column].length; input++) {
        inputs[column][input] = new SampleColumn();
        decoders[column][input] =
            new FieldDecoder(signal.node(), signal.slots().get(input), fields++);
        walk.add(decoders[column][input]);
      }
    }
  }

  @Override
  public int read(SampleColumn[] into, int most) throws IOException {
    if (position == rows) {
      return 0;
    }
    if (buffer == null) {
      int[] widths = new int[fields];
      for (FieldDecoder[] each : decoders) {
        for (FieldDecoder decoder : each) {
          widths[decoder.column] = decoder.width();
        }
      }
      buffer = new ColumnBuffer(widths, most);
    }
    int size = (int) Math.min(most, rows - position);
    for (int column = 0; column < into.length; column++) {
      inputs[column][0] = into[column];
      for (int input = 0; input < inputs[column].length; input++) {
        decoders[column][input].begin(buffer, inputs[column][input], valuesLeft(column, size));
      }
    }
    // A walk that splits off has all that it wants of this block.
    for (int i = 0, count = walks.size(); i < count; i++) {
      walks.get(i).fill(walks);
    }
    for (int column = 0; column < into.length; column++) {
      int count = valuesLeft(column, size);
      signals.get(column).scale().apply(inputs[column], count).pad(count, size);
    }
    position += size;
    return size;
  }

  @Override
  public void close() {
    if (buffer != null) {
      buffer.close();
      buffer = null;
    }
  }

  private int valuesLeft(int column, int most) {
    return Math.clamp(signals.get(column).node().length() - position, 0, most);
  }
}
