package dev.rainflow.cli;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.TimePoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that trim, clean and scale a channel. */
final class SignalOptions {
  @Option(
      names = "--from",
      paramLabel = "T",
      order = 500,
      description =
          "Start at 60 (the file's own seconds), +60 (after its start) or a date and time.")
  @Nullable TimePoint from;

  @Option(names = "--to", paramLabel = "T", order = 501, description = "End there, likewise.")
  @Nullable TimePoint to;

  @Option(
      names = "--missing",
      paramLabel = "POLICY",
      order = 502,
      description =
          "For NaN, infinity and empty cells: fail (default), skip to join the neighbours, or split.")
  MissingPolicy missing = MissingPolicy.FAIL;

  @Option(
      names = "--valid",
      paramLabel = "MIN,MAX",
      split = ",",
      hideParamSyntax = true,
      order = 503,
      description = "Samples outside are missing. In the file's unit.")
  double @Nullable [] valid;

  @Option(
      names = "--max-step",
      paramLabel = "D",
      order = 504,
      description = "Spikes that leap further are missing. In the file's unit.")
  @Nullable Double maxStep;

  @Option(
      names = "--detrend",
      order = 505,
      description = "Subtract the least-squares straight line.")
  boolean detrend;

  @Option(
      names = "--scale",
      paramLabel = "K",
      order = 506,
      description = "Multiply the samples, say strain to stress.")
  @Nullable Double scale;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      order = 507,
      description = "The unit after scaling.")
  @Nullable String unit;

  /** Throws IllegalArgumentException for a value out of range. */
  Preparation.Builder preparation() {
    Preparation.Builder preparation = Preparation.builder().missing(missing).detrend(detrend);
    if (from != null) {
      preparation.from(from);
    }
    if (to != null) {
      preparation.to(to);
    }
    if (valid != null) {
      if (valid.length != 2) {
        throw new IllegalArgumentException("--valid takes two numbers, MIN,MAX");
      }
      preparation.valid(valid[0], valid[1]);
    }
    if (maxStep != null) {
      preparation.maxStep(maxStep);
    }
    if (scale != null) {
      preparation.scale(scale);
    }
    return unit != null ? preparation.unit(unit) : preparation;
  }
}
