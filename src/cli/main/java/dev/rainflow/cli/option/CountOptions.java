package dev.rainflow.cli.option;

import dev.rainflow.CountingMethod;
import dev.rainflow.ResidueMode;
import dev.rainflow.analysis.Counting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a channel is prepared and counted. */
public final class CountOptions {
  /** The values of --compat. */
  public enum Compat {
    WETB
  }

  @Mixin public GateAndClassOptions filters = new GateAndClassOptions();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      order = HelpSections.COUNTING,
      description =
          "four-point (DIN 45667), astm (E1049) or hcm (Clormann and Seeger). Default: "
              + "four-point.")
  public @Nullable CountingMethod method;

  @Option(
      names = "--residue",
      paramLabel = "MODE",
      order = HelpSections.COUNTING + 1,
      description =
          "What the reversals that never close add: discard, half (half cycles, as in "
              + "ASTM), full, repeated (as in DIN), range-pair or clormann-seeger. Default: half;"
              + " discard with hcm.")
  public @Nullable ResidueMode residue;

  /** Throws IllegalArgumentException for a value out of range, or a meaningless combination. */
  public Counting counting() {
    Counting.Builder counting = filters.counting();
    if (method != null) {
      counting.method(method);
    }
    return (residue != null ? counting.residueMode(residue) : counting).build();
  }
}
