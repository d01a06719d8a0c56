package dev.rainflow.analysis;

import dev.rainflow.Histogram;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Is hidden, so that a later release can add to {@link LifetimeResult}. */
record LifetimeValues(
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
  record LoadValues(
      double m,
      double neq,
      double value,
      OptionalDouble stress,
      OptionalDouble moment,
      OptionalDouble damageRatio,
      OptionalDouble fromMatrix)
      implements Load {}

  record PartValues(
      Path file,
      double occurrences,
      OptionalDouble hours,
      OptionalDouble damageShare,
      List<Double> loadShares)
      implements Part {}
}
