package dev.rainflow.bench;

import dev.rainflow.Rainflow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks, and prints each rate as a ratio to another from the same run. */
public final class Ratios {
  /** A target of 0 is none. */
  private record Line(String signal, String work, String baseline, double target) {}

  private Ratios() {}

  /** Takes a regular expression for the lines to run, such as "white". */
  public static void main(String[] args) throws RunnerException {
    String filter = args.length > 0 ? ".*(" + args[0] + ").*" : ".*";

    System.out.println(
        "Kernel "
            + Rainflow.kernel()
            + ". Million samples a second; medians of 21 pairs of passes.");
    System.out.println("signal  work            rate  against        rate  ratio  target");
    for (Line line : lines()) {
      if ((line.work() + " " + line.signal()).matches(filter)) {
        print(line);
      }
    }
    if ("allocation".matches(filter)) {
      RunResult result =
          new Runner(options(FeedBenchmark.class).addProfiler("gc").build()).runSingle();
      double bytes =
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
      System.out.printf(
          Locale.ROOT, "Heap allocation in the steady state: %.2f bytes a feed%n", bytes / 2);
    }
  }

  private static List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    for (String signal : List.of("white", "smooth", "adc")) {
      lines.add(new Line(signal, "float64", "textbook", signal.equals("smooth") ? 2 : 4));
      lines.add(new Line(signal, "float64", "read-once", 0));
      if (Baselines.hasSketch()) {
        lines.add(new Line(signal, "float64", "sketch", 1));
      }
    }
    lines.add(new Line("white", "float32", "float64", 1.4));
    lines.add(new Line("white", "int16", "float64", 1.4));
    lines.add(new Line("white", "float64/big", "float64", 0.6));
    lines.add(new Line("white", "float32/big", "float32", 0.6));
    lines.add(new Line("white", "int16/big", "int16", 0.6));
    lines.add(new Line("white", "uint16/plain", "int16", 0.6));
    lines.add(new Line("white", "uint16/big", "int16", 0.6));
    lines.add(new Line("white", "uint32/big", "int32/plain", 0.6));
    lines.add(new Line("white", "int24/big", "int32/plain", 0.6));
    lines.add(new Line("white", "float32/gain", "float32", 0));
    lines.add(new Line("white", "int16/gain", "int16", 0));
    lines.add(new Line("white", "float32/frames", "float32", 0));
    lines.add(new Line("white", "six-exponents", "float64", 0.7));
    lines.add(new Line("white", "m=3.5", "float64", 0.4));
    lines.add(new Line("white", "m=8.7", "float64", 0.4));
    lines.add(new Line("white", "histogram", "float64", 0.5));
    lines.add(new Line("white", "two-slopes", "float64", 0));
    lines.add(new Line("white", "range-mean", "float64", 0));
    lines.add(new Line("white", "sink", "textbook", 1.5));
    lines.add(new Line("white", "short-signals", "float64", 0.5));
    lines.add(new Line("white", "two-threads", "one-thread", 1.7));
    for (String signal : List.of("white", "smooth")) {
      lines.add(new Line(signal, "timeline", "blocks", 0.3));
      lines.add(new Line(signal, "timeline-late", "blocks", 0.3));
    }
    for (String signal : List.of("sine", "square", "decay", "growth")) {
      lines.add(new Line(signal, "float64", "textbook", 0.7));
    }
    return lines;
  }

  private static void print(Line line) throws RunnerException {
    double[] rates = rates(line.signal() + " " + line.work() + " " + line.baseline());
    int pairs = rates.length / 2;
    double rate = median(pairs, i -> rates[2 * i]);
    double baseline = median(pairs, i -> rates[2 * i + 1]);
    double ratio = median(pairs, i -> rates[2 * i] / rates[2 * i + 1]);
    String verdict =
        line.target() == 0 ? "" : line.target() + (ratio < line.target() ? " missed" : "");
    System.out.printf(
        Locale.ROOT,
        "%-7s %-14s %5.0f  %-12s %6.0f %6.2f  %s%n",
        line.signal(),
        line.work(),
        rate,
        line.baseline(),
        baseline,
        ratio,
        verdict);
  }

  /** Returns the rate of each pass, in order. */
  private static double[] rates(String subject) throws RunnerException {
    RunResult result =
        new Runner(options(CountBenchmark.class).param("subject", subject).build()).runSingle();
    return result.getBenchmarkResults().iterator().next().getIterationResults().stream()
        .mapToDouble(pass -> BenchSignals.SAMPLES / pass.getPrimaryResult().getScore())
        .toArray();
  }

  private static double median(int count, IntToDoubleFunction values) {
    return IntStream.range(0, count).mapToDouble(values).sorted().toArray()[count / 2];
  }

  private static ChainedOptionsBuilder options(Class<?> benchmark) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .shouldFailOnError(true)
        .output(BenchSignals.folder().resolve("jmh.log").toString());
  }
}
