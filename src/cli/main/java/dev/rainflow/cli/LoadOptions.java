package dev.rainflow.cli;

import dev.rainflow.analysis.internal.Arguments;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The slopes and numbers of cycles that equivalent loads are for. */
final class LoadOptions {
  @Option(
      names = "-m",
      paramLabel = "M",
      split = ",",
      order = 100,
      description = "Slopes of the S-N curve. Default: 4,10.")
  double @Nullable [] m;

  @Option(
      names = "--neq",
      paramLabel = "N",
      split = ",",
      order = 101,
      description = "Numbers of equivalent cycles.")
  double @Nullable [] neq;

  @Option(
      names = "--frequency",
      paramLabel = "HZ",
      split = ",",
      order = 102,
      description = "Or equivalent cycles per second. Default: 1; without a time axis, Neq is 1.")
  double @Nullable [] frequency;

  double[] exponents() {
    return m != null ? m : new double[] {4, 10};
  }

  /** Tells a builder of the flag that was given, if any. */
  void giveCycles(Consumer<double[]> numbers, Consumer<double[]> frequencies) {
    if (neq != null && frequency != null) {
      throw new IllegalArgumentException("give --neq or --frequency, not both");
    }
    Optional.ofNullable(neq).ifPresent(numbers);
    Optional.ofNullable(frequency).ifPresent(frequencies);
  }

  /** Throws IllegalArgumentException for a value out of range. */
  double[] cyclesIn(double seconds) {
    giveCycles(
        values -> Arguments.allPositive("--neq", values),
        values -> Arguments.allPositive("--frequency", values));
    return neq != null
        ? neq
        : frequency == null
            ? new double[] {seconds}
            : Arrays.stream(frequency).map(hertz -> hertz * seconds).toArray();
  }
}
