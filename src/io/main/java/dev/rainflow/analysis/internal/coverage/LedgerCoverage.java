package dev.rainflow.analysis.internal.coverage;

import dev.rainflow.analysis.Coverage;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A coverage, with the books that it was drawn from. Its figures alone decide equality. */
public record LedgerCoverage(
    long countedSamples,
    long missingSamples,
    OptionalDouble duration,
    OptionalDouble step,
    long timeJumps,
    Ledger ledger)
    implements Coverage {
  private List<?> figures() {
    return List.of(countedSamples, missingSamples, duration, step, timeJumps);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LedgerCoverage that && figures().equals(that.figures());
  }

  @Override
  public int hashCode() {
    return figures().hashCode();
  }

  @Override
  public String toString() {
    return "Coverage[countedSamples=%s, missingSamples=%s, duration=%s, step=%s, timeJumps=%s]"
        .formatted(figures().toArray());
  }
}
