package dev.rainflow.analysis.internal.run;

import dev.rainflow.RainflowContext;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.internal.step.RowRun;
import dev.rainflow.analysis.internal.time.RecordClock;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** Rows that have passed all steps, as a sink sees them. */
public record PreparedRun(RowRun rows, Break breakBefore, RecordClock clock) implements SampleRun {
  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public double[] array() {
    return rows.doubles();
  }

  @Override
  public int offset() {
    return rows.from();
  }

  @Override
  public void feed(RainflowContext context, int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    rows.values().feed(context, rows.from() + from, rows.from() + to);
  }

  @Override
  public double time(int index) {
    return rows.facts().time(rows.from() + Objects.checkIndex(index, size()));
  }

  @Override
  public double step() {
    return rows.facts().step().usual();
  }

  /** Returns whether the times rise by just the step, since they do not come from a column. */
  public boolean isEven() {
    return rows.facts().hasStatedStep();
  }

  @Override
  public double recordStart() {
    return clock.first();
  }

  @Override
  public Optional<Instant> origin() {
    return Optional.ofNullable(clock.origin());
  }
}
