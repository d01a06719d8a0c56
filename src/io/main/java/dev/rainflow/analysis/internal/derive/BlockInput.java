package dev.rainflow.analysis.internal.derive;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.analysis.internal.coverage.Ledger;
import dev.rainflow.analysis.internal.coverage.SampleRefusal;
import dev.rainflow.analysis.internal.step.FileFacts;
import dev.rainflow.analysis.internal.step.FlatWatch;
import dev.rainflow.analysis.internal.step.RowRun;
import dev.rainflow.analysis.internal.step.Stage;
import dev.rainflow.analysis.internal.step.StepContext;
import dev.rainflow.analysis.internal.step.Survey;
import dev.rainflow.analysis.internal.time.TimeTrack;
import dev.rainflow.analysis.internal.time.TimedRows;
import dev.rainflow.io.Channel;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An input that lies in the block, and whose steps see one sample at a time. */
final class BlockInput implements InputSamples, StepContext {
  private final String file;
  private final Operand input;
  private final int column;
  private final Ledger ledger = new Ledger(MissingPolicy.SKIP, false);
  private final @Nullable Stage steps;
  private double[] tile = {};
  private int firstRow;
  private int filled;
  private Message latestFault = Message.of();

  BlockInput(String file, Operand input, int column) {
    this.file = file;
    this.input = input;
    this.column = column;
    steps =
        input.chosenSteps().isEmpty()
            ? null
            : input.steps().without(FlatWatch.class).open(this, new Collector());
  }

  @Override
  public boolean fill(TimedRows rows, int from, int to, double[] into) {
    SampleColumn values = rows.block().column(column);
    if (steps == null) {
      values.copyTo(from, to, into, 0);
      return values.firstNotFinite(from, to) == to;
    }
    tile = into;
    firstRow = from;
    filled = 0;
    Arrays.fill(into, 0, to - from, Double.NaN);
    run(steps, new RowRun(values, new FileFacts(file, rows, column, 0), from, to));
    return filled == to - from;
  }

  @Override
  public Message whyMissing(TimedRows rows, int row) {
    if (!Double.isFinite(rows.block().column(column).get(row))) {
      return rows.block().reasonMissing(column, row);
    }
    fill(rows, row, row + 1, new double[1]);
    return latestFault;
  }

  /** A sample that a step refuses, as one that overflows, is found by halving, and is missing. */
  private void run(Stage first, RowRun rows) {
    try {
      first.run(rows);
    } catch (SampleRefusal e) {
      latestFault = e.wording();
      if (rows.size() > 1) {
        int middle = rows.from() + rows.size() / 2;
        run(first, rows.part(rows.from(), middle));
        run(first, rows.part(middle, rows.to()));
      }
      filled = Integer.MIN_VALUE;
    }
  }

  @Override
  public Channel channel() {
    return input.channel();
  }

  @Override
  public Ledger ledger() {
    return ledger;
  }

  @Override
  public @Nullable TimeTrack timeTrack() {
    return null;
  }

  @Override
  public void trimmed(long rows) {
    throw reachesTooFar();
  }

  @Override
  public void note(Object... text) {
    throw reachesTooFar();
  }

  @Override
  public void atClose(Runnable cleanUp) {
    throw reachesTooFar();
  }

  @Override
  public <T> T survey(Survey<T> survey) {
    throw reachesTooFar();
  }

  @Override
  public Span overallSpan() {
    throw reachesTooFar();
  }

  private static AssertionError reachesTooFar() {
    return new AssertionError("a step that sees one sample knows nothing of the record");
  }

  private final class Collector extends Stage {
    Collector() {
      super(null);
    }

    @Override
    public void run(RowRun rows) {
      rows.values().copyTo(rows.from(), rows.to(), tile, rows.from() - firstRow);
      filled += rows.size();
    }

    @Override
    public void missing(Fault fault, long count) {
      latestFault = fault.why();
    }
  }
}
