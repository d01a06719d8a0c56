package dev.rainflow.cli.option;

import dev.rainflow.CountingMethod;
import dev.rainflow.ResidueMode;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.internal.option.MethodOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** How a channel is prepared and counted. */
public final class CountOptions {
  /** The values of --compat. */
  public enum Compat {
    WETB
  }

  @Mixin public GateAndClassOptions filters = new GateAndClassOptions();

  @Mixin public MethodOptions rule = new MethodOptions();

  /** Throws IllegalArgumentException for a value out of range, or a meaningless combination. */
  public Counting counting() {
    return counting(null);
  }

  /** Takes the residue mode that a four-point count has unless the flag gives one. */
  public Counting counting(@Nullable ResidueMode usual) {
    Counting.Builder counting = filters.counting();
    if (usual != null && rule.method() == CountingMethod.FOUR_POINT) {
      counting.residueMode(usual);
    }
    return rule.applyTo(counting).build();
  }
}
