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
    return counting(null);
  }

  /** Takes the residue mode that a four-point count has unless the flag gives one. */
  public Counting counting(@Nullable ResidueMode usual) {
    Counting.Builder counting = filters.counting();
    ResidueMode mode =
        residue == null && (method == null || method == CountingMethod.FOUR_POINT)
            ? usual
            : residue;
    if (method != null) {
      counting.method(method);
    }
    return (mode != null ? counting.residueMode(mode) : counting).build();
  }
}
