package dev.rainflow.analysis.internal.convert;

import dev.rainflow.MissingPolicy;
import dev.rainflow.RainflowContext;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.count.CountingSink;
import dev.rainflow.analysis.internal.run.ChannelState;
import dev.rainflow.analysis.internal.run.PreparedRun;
import dev.rainflow.analysis.internal.step.TimedSink;
import dev.rainflow.analysis.internal.time.StepEstimate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The sink that puts one channel into a {@link RecordTable}. */
public final class TableColumn implements TimedSink<Coverage> {
  final ChannelState channel;
  final int index;
  private final RecordTable table;
  private @Nullable SignalSink<Coverage> reversals;
  private long position;
  private long rowsCovered;

  /** The rows of its first and last sample, or -1. */
  long firstRow = -1;

  long lastRow = -1;
  long gaps;
  double min = Double.POSITIVE_INFINITY;
  double max = Double.NEGATIVE_INFINITY;

  TableColumn(RecordTable table, int index, ChannelState channel) {
    this.table = table;
    this.index = index;
    this.channel = channel;
  }

  /** Has the rows marked at which a context with this gate finds reversals. */
  public void markReversals(RainflowContext.Builder context) {
    context.reversals(points -> {
      for (int i = 0; i < points.size(); i++) {
        table.setNeeded(rowAt(points.position(i)));
      }
    });
    reversals = CountingSink.ofReversals(context, Function.identity());
  }

  /** Channels may be trimmed differently, so rows count from the start of the whole record. */
  private long rowAt(long sinkPosition) {
    return sinkPosition + channel.trimmedPositions();
  }

  boolean splits() {
    return channel.steps().missing() == MissingPolicy.SPLIT;
  }

  /** Returns whether the file will have NaN before its last sample. */
  boolean lacksSamples() {
    return rowsCovered < lastRow + 1 - table.first;
  }

  String name() {
    return channel.selected().label();
  }

  String unit() {
    return channel.steps().unit(channel.selected().channel().unit());
  }

  /** Returns the name without the file's unit, which scaling may have made wrong. */
  String bareName() {
    String unit = Pattern.quote(channel.selected().channel().unit());
    return name()
        .replaceFirst(
            "(?<=\\S)(\\s*[\\[(]" + unit + "[\\])]|( /| in|,) " + unit + ")(?=( #\\d+)?$)", "");
  }

  @Override
  public void accept(SampleRun samples) {
    long row = rowAt(position);
    if (firstRow < 0) {
      firstRow = row;
      table.first = Math.min(table.first, row);
      table.origin = samples.origin().orElse(null);
      table.setNeeded(row);
    } else if (samples.breakBefore() != SampleRun.Break.NONE) {
      markGapBefore(row);
    }
    double[] values = samples.array();
    for (int i = 0, offset = samples.offset(); i < samples.size(); i++) {
      table.setValue(index, row + i, values[offset + i]);
      min = Math.min(min, values[offset + i]);
      max = Math.max(max, values[offset + i]);
    }
    if (table.isTimed()) {
      keepTimes(samples, row);
    }
    position += samples.size();
    rowsCovered += samples.size();
    lastRow = row + samples.size() - 1;
    table.end = Math.max(table.end, lastRow + 1);
    if (reversals != null) {
      reversals.accept(samples);
    }
  }

  private void markGapBefore(long row) {
    gaps++;
    table.setNeeded(lastRow);
    table.setNeeded(lastRow + 1);
    table.setNeeded(row);
    if (row == lastRow + channel.steps().rateFactor()) {
      table.setJump(lastRow, row);
      rowsCovered += row - lastRow - 1;
    }
  }

  private void keepTimes(SampleRun samples, long row) {
    StepEstimate step = ((PreparedRun) samples).rows().facts().step();
    boolean follows = lastRow >= 0 && samples.breakBefore() == SampleRun.Break.NONE;
    double before = follows ? table.time(lastRow) : Double.NaN;
    for (int i = 0; i < samples.size(); i++) {
      double time = samples.time(i);
      table.setTime(row + i, time);
      table.wasThinned |= !step.even() && time - before > step.longest();
      before = time;
    }
  }

  @Override
  public void skip(long count) {
    position += count;
    if (reversals != null) {
      reversals.skip(count);
    }
  }

  @Override
  public void gap() {
    if (reversals != null) {
      reversals.gap();
    }
  }

  @Override
  public Coverage finish(Coverage coverage) {
    if (reversals != null) {
      var _ = reversals.finish(coverage);
    }
    if (lastRow >= 0) {
      table.setNeeded(lastRow);
    }
    table.finishOne();
    return coverage;
  }

  @Override
  public void close() {
    if (reversals != null) {
      reversals.close();
    }
    table.close();
  }
}
