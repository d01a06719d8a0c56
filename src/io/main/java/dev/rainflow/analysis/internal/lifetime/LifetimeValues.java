package dev.rainflow.analysis.internal.lifetime;

import dev.rainflow.Histogram;
import dev.rainflow.analysis.LifetimeResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Is hidden, so that a later release can add to {@link LifetimeResult}. */
public record LifetimeValues(
    String channel,
    String unit,
    String group,
    OptionalDouble hours,
    OptionalDouble windCoverage,
    OptionalDouble damage,
    OptionalDouble damageRatio,
    List<LifetimeResult.Load> loads,
    List<LifetimeResult.Part> parts,
    Optional<Histogram> matrix)
    implements LifetimeResult {
  public record LoadValues(
      double m,
      double neq,
      double value,
      OptionalDouble stress,
      OptionalDouble moment,
      OptionalDouble damageRatio,
      OptionalDouble fromMatrix)
      implements Load {}

  public record PartValues(
      Path file,
      double occurrences,
      OptionalDouble hours,
      OptionalDouble damageShare,
      List<Double> loadShares)
      implements Part {}
}
