package dev.rainflow.analysis.internal.statistics;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.internal.step.TimedSink;
import dev.rainflow.internal.statistics.LevelSums;
import java.util.function.Supplier;

/** Sums the seconds that a signal spends at each level. */
public final class DurationSink<R> implements TimedSink<R> {
  private final HoldTimes holds;
  private final Supplier<R> result;

  public DurationSink(LevelSums sums, Supplier<R> result) {
    this.result = result;
    holds =
        new HoldTimes((values, _, seconds, size) -> {
          for (int i = 0; i < size; i++) {
            sums.add(values[i], seconds[i]);
          }
        });
  }

  @Override
  public void accept(SampleRun samples) {
    holds.accept(samples);
  }

  @Override
  public R finish(Coverage coverage) {
    holds.endStretch();
    return result.get();
  }
}
