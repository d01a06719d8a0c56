package dev.rainflow.bench;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.rainflow.RainflowContext;
import dev.rainflow.SampleType;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Feeds in the steady state, for JMH's allocation profiler. */
@State(Scope.Thread)
@Warmup(iterations = 2, time = 1, timeUnit = TimeUnit.SECONDS)
@Measurement(iterations = 1, time = 1, timeUnit = TimeUnit.SECONDS)
@Fork(1)
public class FeedBenchmark {
  private final MemorySegment segment = BenchSignals.load("white").asSlice(0, 8 * 256);
  private final double[] array = segment.toArray(JAVA_DOUBLE);
  private final RainflowContext context =
      RainflowContext.builder().exponents(4).histogram().sink(_ -> {}).open();

  @Benchmark
  public RainflowContext segmentThenArray() {
    return context.feed(segment, SampleType.FLOAT64).feed(array);
  }
}
