package dev.rainflow.io.internal.tdms;

import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One pass over chosen channels, which pads the shorter ones. */
final class TdmsReader implements RowReader {
  private final List<ScaledChannel> signals;
  private final FieldDecoder[][] decoders;
  private final double[][][] inputs;
  private final List<SharedWalk> walks = new ArrayList<>();
  private long rows;
  private long position;

  TdmsReader(ReadWindow window, TdmsObjects catalogue, List<ScaledChannel> signals) {
    this.signals = signals;
    long start = window.file.size();
    for (ScaledChannel signal : signals) {
      start = Math.min(start, signal.node().walkFrom);
      rows = Math.max(rows, signal.node().length());
    }
    SharedWalk walk = new SharedWalk(window, new Segments(window, catalogue, start, false));
    walks.add(walk);
    decoders = new FieldDecoder[signals.size()][];
    inputs = new double[signals.size()][][];
    for (int column = 0; column < decoders.length; column++) {
      ScaledChannel signal = signals.get(column);
      decoders[column] = new FieldDecoder[signal.slots().size()];
      inputs[column] = new double[signal.slots().size()][0];
      for (int input = 0; input < decoders[column].length; input++) {
        decoders[column][input] = new FieldDecoder(signal.node(), signal.slots().get(input));
        walk.add(decoders[column][input]);
      }
    }
  }

  @Override
  public int read(double[][] into) throws IOException {
    if (position == rows) {
      return 0;
    }
    int size = (int) Math.min(into[0].length, rows - position);
    for (int column = 0; column < into.length; column++) {
      double[][] buffers = inputs[column];
      buffers[0] = into[column];
      for (int input = 0; input < buffers.length; input++) {
        if (buffers[input].length < size) {
          buffers[input] = new double[size];
        }
        decoders[column][input].begin(buffers[input], valuesLeft(column, size));
      }
    }
    // A walk that splits off has all that it wants of this block.
    for (int i = 0, count = walks.size(); i < count; i++) {
      walks.get(i).fill(walks);
    }
    for (int column = 0; column < into.length; column++) {
      int count = valuesLeft(column, size);
      Arrays.fill(signals.get(column).scale().apply(inputs[column], count), count, size, EMPTY);
    }
    position += size;
    return size;
  }

  private int valuesLeft(int column, int most) {
    return Math.clamp(signals.get(column).node().length() - position, 0, most);
  }
}
