package dev.rainflow.cli.option;

import dev.rainflow.analysis.internal.option.Lengths;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The windows of time that a command gives rows for. The archive has a flag of its own. */
public final class TimeWindowOption {
  @Option(
      names = "--window",
      paramLabel = "DURATION",
      order = HelpSections.OWN + 10,
      description =
          "Give rows for each window of this length, such as 30s, 10min or 1d. Each is taken"
              + " alone. Default: the whole record.")
  @Nullable String length;

  public boolean isGiven() {
    return length != null;
  }

  /** Throws IllegalArgumentException if the flag is no length of time. */
  public double seconds() {
    Duration window = Lengths.parse("--window", Objects.requireNonNull(length));
    return length.equals("inf")
        ? Double.POSITIVE_INFINITY
        : (double) window.toSeconds() + window.toNanosPart() / 1e9;
  }
}
