package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.internal.step.SnapToClasses;
import dev.rainflow.analysis.internal.step.Survey;
import java.util.Optional;

/** Finds a signal's span, which is empty without samples. */
final class Extremes implements SignalSink<Optional<Span>> {
  static final Survey<Optional<Span>> SURVEY =
      new Survey<>(SnapToClasses.class, _ -> true, Extremes::new);

  private double minimum = Double.POSITIVE_INFINITY;
  private double maximum = Double.NEGATIVE_INFINITY;

  @Override
  public void accept(double[] samples, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      if (samples[i] < minimum) {
        minimum = samples[i];
      }
      if (samples[i] > maximum) {
        maximum = samples[i];
      }
    }
  }

  @Override
  public Optional<Span> finish(Coverage coverage) {
    return minimum <= maximum ? Optional.of(new Span(minimum, maximum)) : Optional.empty();
  }
}
