package dev.rainflow.analysis.internal.count;

import dev.rainflow.MissingPolicy;
import dev.rainflow.RainflowContext;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.SignalSink;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Feeds a signal to a context of its own, and has the count made into a result. */
public final class CountingSink<R> implements SignalSink<R> {
  private static final double[] MISSING = new double[1024];

  static {
    Arrays.fill(MISSING, Double.NaN);
  }

  private final RainflowContext.Builder builder;
  private final Counting.@Nullable Finisher<R> finisher;
  private final BiFunction<RainflowContext, Coverage, R> ending;
  private @Nullable RainflowContext context;

  public CountingSink(RainflowContext.Builder builder, Counting.Finisher<R> finisher) {
    this(builder, finisher, (context, coverage) -> finisher.finish(context.count(), coverage));
  }

  private CountingSink(
      RainflowContext.Builder builder,
      Counting.@Nullable Finisher<R> finisher,
      BiFunction<RainflowContext, Coverage, R> ending) {
    // The samples are finite, so the only NaNs are those that stand for skipped positions.
    this.builder = builder.missing(MissingPolicy.SKIP);
    this.finisher = finisher;
    this.ending = ending;
  }

  /**
   * Returns a sink for a context that only finds reversals. The last one comes before the result.
   */
  public static <R> CountingSink<R> ofReversals(
      RainflowContext.Builder builder, Function<Coverage, R> finisher) {
    return new CountingSink<>(
        builder,
        null,
        (context, coverage) -> {
          context.gap();
          return finisher.apply(coverage);
        });
  }

  @Override
  public void accept(SampleRun samples) {
    samples.feed(context(), 0, samples.size());
  }

  @Override
  public void accept(double[] samples, int offset, int length) {
    context().feed(samples, offset, length);
  }

  @Override
  public void skip(long count) {
    for (long left = count; left > 0; left -= MISSING.length) {
      context().feed(MISSING, 0, (int) Math.min(left, MISSING.length));
    }
  }

  @Override
  public void gap() {
    context().gap();
  }

  @Override
  public Optional<Counting.Plan<R>> countPlan() {
    return finisher != null && builder.joinsExactly()
        ? Optional.of(new Counting.Plan<>(builder, finisher))
        : Optional.empty();
  }

  @Override
  public R finish(Coverage coverage) {
    return ending.apply(context(), coverage);
  }

  /** A signal that failed must not give its sink a last reversal. */
  @Override
  public void close() {
    if (context != null) {
      context.reset().close();
      context = null;
    }
  }

  /** A record that is counted in pieces never needs it. */
  private RainflowContext context() {
    if (context == null) {
      context = builder.openConfined();
    }
    return context;
  }
}
