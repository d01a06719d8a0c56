package dev.rainflow.analysis;

import dev.rainflow.MissingPolicy;
import dev.rainflow.PieceFeeder;
import dev.rainflow.RainflowContext;
import java.io.IOException;

/** Counts a signal, and has the count made into a result. */
final class CountingSink<R> extends ContextSink<R> {
  private final RainflowContext.Builder builder;
  private final Counting.Finisher<R> finisher;

  CountingSink(RainflowContext.Builder builder, Counting.Finisher<R> finisher) {
    super(builder);
    this.builder = builder;
    this.finisher = finisher;
  }

  @Override
  public R finish(Coverage coverage) {
    return finisher.finish(context.count(), coverage);
  }

  /** In place of the samples and {@link #finish}. */
  R countWhole(Coverage coverage, int threads, PieceFeeder<IOException> feeder) throws IOException {
    return finisher.finish(
        builder.missing(MissingPolicy.FAIL).count(coverage.countedSamples(), threads, feeder),
        coverage);
  }
}
