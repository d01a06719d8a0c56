package dev.rainflow.analysis.internal.derive;

import dev.rainflow.analysis.internal.time.TimedRows;
import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.column.ColumnBlock;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.spi.RowReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds the channels of one derivation to each block of a time axis, after the block's own. */
public final class DerivedBlock implements ColumnBlock {
  /** So many rows are computed at a time, in arrays that stay in the cache. */
  private static final int TILE = 2048;

  private final Derivation.Formula formula;
  private final List<Channel> channels;
  private final int own;
  private final int file;
  private final AxisProgress progress;
  private final List<InputSamples> inputs = new ArrayList<>();

  /** The inputs' indexes in the block; -1 for one on another axis. */
  private final int[] columns;

  private final int[] wanted;
  private final double[][] inputTiles;
  private final double[][] outputTiles;
  private final Derivation.Kernel kernel;
  private final SampleColumn[] outputs;
  private @Nullable TimedRows base;

  /**
   * Starts on one file.
   *
   * @param before the channels of the blocks that it will be given
   * @param needed the channels that someone will look at; it computes no others
   */
  public DerivedBlock(
      String fileName,
      List<Channel> before,
      BoundDerivation bound,
      Set<Channel> needed,
      DerivationMemory memory) {
    formula = bound.formula;
    file = memory.file();
    progress = memory.progressOf(bound);
    own = before.size();
    channels = new ArrayList<>(before);
    columns = formula.inputs().stream().map(Operand::channel).mapToInt(before::indexOf).toArray();
    for (Operand input : formula.inputs()) {
      inputs.add(
          bound.routeOf(input) == BoundDerivation.Route.IN_BLOCK
              ? new BlockInput(fileName, input, columns[inputs.size()])
              : memory.samplesOf(bound, input));
    }
    List<Channel> made = bound.outputs();
    IntPredicate isWanted = output -> needed.contains(made.get(output));
    wanted = IntStream.range(0, made.size()).filter(isWanted).toArray();
    outputs = new SampleColumn[wanted.length];
    for (int index = 0; index < wanted.length; index++) {
      channels.add(made.get(wanted[index]));
      outputs[index] = new SampleColumn();
    }
    inputTiles = new double[columns.length + (formula.usesTime() ? 1 : 0)][TILE];
    outputTiles = new double[made.size()][TILE];
    kernel = formula.kernel(inputTiles, outputTiles, isWanted);
  }

  /** Computes the next rows, and returns them with the derived channels. */
  public TimedRows derive(TimedRows rows) {
    base = rows;
    progress.advance(file, rows);
    for (int from = rows.from(); from < rows.to(); from += TILE) {
      deriveTile(rows, from, Math.min(rows.to(), from + TILE));
    }
    return new TimedRows(
        this, rows.from(), rows.to(), rows.times(), rows.shift(), rows.jump(), rows.step());
  }

  private void deriveTile(TimedRows rows, int from, int to) {
    BitSet missing = new BitSet(0);
    for (int input = 0; input < columns.length; input++) {
      if (!inputs.get(input).fill(rows, from, to, inputTiles[input])) {
        for (int at = 0; at < to - from; at++) {
          if (!Double.isFinite(inputTiles[input][at])) {
            missing.set(at);
          }
        }
      }
    }
    for (int row = from; formula.usesTime() && row < to; row++) {
      inputTiles[columns.length][row - from] = rows.time(row) + progress.offset();
    }
    kernel.compute(to - from);
    // A conditional can hide a missing input, and arithmetic may lose the mark of an empty cell.
    for (int at = missing.nextSetBit(0); at >= 0; at = missing.nextSetBit(at + 1)) {
      double mark = isEmptyRow(from + at) ? RowReader.EMPTY : Double.NaN;
      for (int output : wanted) {
        outputTiles[output][at] = mark;
      }
    }
    for (int index = 0; index < wanted.length; index++) {
      double[] values = outputs[index].writable(rows.to());
      System.arraycopy(outputTiles[wanted[index]], 0, values, from, to - from);
    }
  }

  private boolean isEmptyRow(int row) {
    return formula.isEmpty(input -> columns[input] < 0 || block().isEmpty(columns[input], row));
  }

  @Override
  public Message reasonMissing(int channel, int row) {
    if (channel < own) {
      return block().reasonMissing(channel, row);
    }
    TimedRows rows = Objects.requireNonNull(base);
    double[] values = new double[columns.length];
    double[] value = new double[1];
    for (int input = 0; input < values.length; input++) {
      if (!inputs.get(input).fill(rows, row, row + 1, value)) {
        return Message.of(
            "in " + formula.inputs().get(input).name() + ", ",
            inputs.get(input).whyMissing(rows, row));
      }
      values[input] = value[0];
    }
    return formula.whyMissing(values);
  }

  @Override
  public String whyMissing(int channel, int row) {
    return reasonMissing(channel, row).forJava();
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public long position() {
    return block().position();
  }

  @Override
  public int size() {
    return block().size();
  }

  /** A derived column is valid in the rows that were last derived. */
  @Override
  public SampleColumn column(int channel) {
    return channel < own ? block().column(channel) : outputs[channel - own];
  }

  @Override
  public double time(int row) {
    return block().time(row);
  }

  @Override
  public Optional<Instant> origin() {
    return block().origin();
  }

  @Override
  public String place(int row) {
    return block().place(row);
  }

  private ColumnBlock block() {
    return Objects.requireNonNull(base).block();
  }
}
