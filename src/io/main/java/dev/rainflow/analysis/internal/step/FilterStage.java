package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.internal.Words;
import dev.rainflow.internal.filter.Butterworth;
import dev.rainflow.io.internal.column.SampleColumn;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Filters samples as they come, and settles anew on each stretch. */
class FilterStage extends EvenStretches {
  static final String WHEN = "in the filter";

  private final Filter settings;
  private final StepContext channel;
  private final SampleColumn filtered = new SampleColumn();
  private @Nullable Butterworth filter;
  private double designedStep;
  private long stretches;

  FilterStage(Filter settings, StepContext channel, Stage next) {
    super(settings.optionName(), next);
    this.settings = settings;
    this.channel = channel;
  }

  final Butterworth filter() {
    return Objects.requireNonNull(filter);
  }

  @Override
  final void begin(double step) {
    if (step != designedStep) {
      filter = settings.design(step);
      designedStep = step;
    }
    filter().restart();
    stretches++;
  }

  @Override
  void take(RowRun rows) {
    double[] values = filtered.writable(rows.to());
    System.arraycopy(rows.doubles(), rows.from(), values, rows.from(), rows.size());
    filter().apply(values, rows.from(), rows.to());
    next().run(rows.with(filtered).requireFinite(rows, WHEN));
  }

  @Override
  void finish() {}

  @Override
  public void end() {
    super.end();
    if (stretches > 1) {
      channel.note("the filter started again, settled, after " + Words.count(stretches - 1, "gap"));
    }
  }
}
