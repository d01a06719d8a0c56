package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.SampleTimes;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A signal's {@link SampleTimes}: its intake sets the axis, and its outlet the rows. */
final class RowTimes implements SampleTimes {
  private @Nullable Rows rows;
  private int shift;
  private double start = Double.NaN;
  private double step = Double.NaN;
  private @Nullable Instant origin;

  void axis(double firstTime, double usualStep, @Nullable Instant dateOfZero) {
    start = firstTime;
    step = usualStep;
    origin = dateOfZero;
  }

  /** Index 0 of the sink's array is the given row. */
  RowTimes of(@Nullable Rows current, int firstRow) {
    rows = current;
    shift = firstRow;
    return this;
  }

  @Override
  public double time(int index) {
    return Objects.requireNonNull(rows).time(index + shift);
  }

  @Override
  public double start() {
    return start;
  }

  @Override
  public double step() {
    return step;
  }

  @Override
  public Optional<Instant> origin() {
    return Optional.ofNullable(origin);
  }
}
