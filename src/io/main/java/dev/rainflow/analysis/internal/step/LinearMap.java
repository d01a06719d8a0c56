package dev.rainflow.analysis.internal.step;

import dev.rainflow.io.internal.column.SampleColumn;

/** Turns each sample into {@code sample * gain + offset}. */
final class LinearMap extends Stage {
  private final SampleColumn mapped = new SampleColumn();
  private final double gain;
  private final double offset;
  private final String when;

  /** The last argument ends the message "it overflows ...". */
  LinearMap(double gain, double offset, String when, Stage next) {
    super(next);
    this.gain = gain;
    this.offset = offset;
    this.when = when;
  }

  @Override
  public void run(RowRun rows) {
    boolean finite = mapped.scaleFrom(rows.values(), rows.from(), rows.to(), gain, offset);
    next().run(finite ? rows.with(mapped) : rows.with(mapped).requireFinite(rows, when));
  }
}
