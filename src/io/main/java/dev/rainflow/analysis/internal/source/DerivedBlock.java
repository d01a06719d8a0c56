package dev.rainflow.analysis.internal.source;

import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.column.ColumnBlock;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.spi.RowReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A block with the channels of one derivation after its own. */
final class DerivedBlock implements ColumnBlock {
  private final ColumnBlock base;
  private final Derivation.Formula formula;
  private final List<Channel> channels = new ArrayList<>();
  private final int[] inputs;
  private final SampleColumn[] outputs;
  private final int own;

  /** The base is reused for all rows of its time axis. */
  DerivedBlock(ColumnBlock base, Derivation.Formula formula, List<Channel> derived) {
    this.base = base;
    this.formula = formula;
    channels.addAll(base.channels());
    own = channels.size();
    inputs = formula.inputs().stream().mapToInt(channels::indexOf).toArray();
    channels.addAll(derived);
    outputs = new SampleColumn[derived.size()];
    Arrays.setAll(outputs, _ -> new SampleColumn());
  }

  /** Computes the base's current rows. */
  void derive() {
    int rows = size();
    double[][] from = new double[inputs.length][];
    double[][] into = new double[outputs.length][];
    Arrays.setAll(from, input -> base.values(inputs[input]));
    Arrays.setAll(into, output -> outputs[output].writable(rows));
    formula.compute(from, rows, into);
    // Arithmetic may or may not keep the mark of an empty cell, so it is set anew.
    for (int output = 0; output < into.length; output++) {
      for (int row = outputs[output].firstNotFinite(0, rows); row < rows; row++) {
        if (!Double.isFinite(into[output][row])) {
          into[output][row] = isEmptyRow(row) ? RowReader.EMPTY : Double.NaN;
        }
      }
    }
  }

  private boolean isEmptyRow(int row) {
    return formula.isEmpty(input -> base.isEmpty(inputs[input], row));
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public long position() {
    return base.position();
  }

  @Override
  public int size() {
    return base.size();
  }

  @Override
  public SampleColumn column(int channel) {
    return channel < own ? base.column(channel) : outputs[channel - own];
  }

  @Override
  public double time(int row) {
    return base.time(row);
  }

  @Override
  public Optional<Instant> origin() {
    return base.origin();
  }

  @Override
  public String place(int row) {
    return base.place(row);
  }

  @Override
  public Message reasonMissing(int channel, int row) {
    if (channel < own) {
      return base.reasonMissing(channel, row);
    }
    double[] values =
        Arrays.stream(inputs).mapToDouble(input -> base.column(input).get(row)).toArray();
    return formula.whyMissing(values, input -> base.reasonMissing(inputs[input], row));
  }

  @Override
  public String whyMissing(int channel, int row) {
    return reasonMissing(channel, row).forJava();
  }
}
