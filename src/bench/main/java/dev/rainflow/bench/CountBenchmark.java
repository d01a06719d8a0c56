package dev.rainflow.bench;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Times single passes over 20 million samples, of a work and its baseline in turn. Both then meet
 * the same load from the machine's other tenants.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 42)
@Fork(1)
public class CountBenchmark {
  private static final long WARM_UP_NANOS = 800_000_000;

  /** A signal, a work and a baseline, as {@link BenchSignals} and {@link Work} name them. */
  @Param("white float64 textbook")
  public String subject = "";

  private final List<Work> works = new ArrayList<>();
  private int turn = -1;

  /** Warms up by time, since passes differ a hundredfold; and checks that the count is right. */
  @Setup
  public void prepare() throws Throwable {
    String[] names = subject.split(" ", -1);
    MemorySegment signal = BenchSignals.load(names[0]);
    for (String name : List.of(names[1], names[2])) {
      Work work = Work.named(name, signal);
      double result = work.run();
      boolean checked = name.matches("float64|sketch|.*thread.*|timeline.*");
      if (checked && !(Math.abs(result / Baselines.textbook(signal) - 1) < 1e-9)) {
        throw new IllegalStateException(name + " and the textbook differ on " + names[0]);
      }
      for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
        work.run();
      }
      works.add(work);
    }
  }

  @Setup(Level.Iteration)
  public void nextTurn() {
    turn++;
  }

  @Benchmark
  public double pass() throws Throwable {
    return works.get(turn % 2).run();
  }
}
