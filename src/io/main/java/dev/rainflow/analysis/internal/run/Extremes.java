package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.internal.step.RowRun;
import dev.rainflow.analysis.internal.step.SnapToClasses;
import dev.rainflow.analysis.internal.step.Survey;
import dev.rainflow.analysis.internal.step.TimedSink;
import java.util.Optional;

/** Finds a signal's span, which is empty without samples. */
final class Extremes implements TimedSink<Optional<Span>> {
  static final Survey<Optional<Span>> SURVEY =
      new Survey<>(SnapToClasses.class, _ -> true, Extremes::new);

  private double minimum = Double.POSITIVE_INFINITY;
  private double maximum = Double.NEGATIVE_INFINITY;

  @Override
  public void accept(SampleRun samples) {
    RowRun rows = ((PreparedRun) samples).rows();
    double[] ends = rows.values().extremes(rows.from(), rows.to());
    minimum = ends[0] < minimum ? ends[0] : minimum;
    maximum = ends[1] > maximum ? ends[1] : maximum;
  }

  @Override
  public Optional<Span> finish(Coverage coverage) {
    return minimum <= maximum ? Optional.of(new Span(minimum, maximum)) : Optional.empty();
  }
}
