package dev.rainflow.cli;

import dev.rainflow.CountingMethod;
import dev.rainflow.ResidueMode;
import dev.rainflow.analysis.Counting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a channel is prepared and counted. */
final class CountOptions {
  /** The values of --compat. */
  enum Compat {
    WETB
  }

  @Mixin FilterOptions filters = new FilterOptions();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      order = 400,
      description = "four-point (default), astm or hcm.")
  @Nullable CountingMethod method;

  @Option(
      names = "--residue",
      paramLabel = "MODE",
      order = 401,
      description =
          "discard, half (ASTM), full, repeated (DIN), range-pair or clormann-seeger. Default: half, and discard for hcm.")
  @Nullable ResidueMode residue;

  /** Throws IllegalArgumentException for a value out of range, or a meaningless combination. */
  Counting counting() {
    Counting.Builder counting = filters.counting();
    if (method != null) {
      counting.method(method);
    }
    return (residue != null ? counting.residueMode(residue) : counting).build();
  }
}
