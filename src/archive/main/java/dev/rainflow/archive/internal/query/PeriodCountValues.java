package dev.rainflow.archive.internal.query;

import dev.rainflow.Cycle;
import dev.rainflow.Spectrum;
import dev.rainflow.archive.Gap;
import dev.rainflow.archive.PeriodCount;
import java.time.Instant;
import java.util.List;

/**
 * Is hidden, so that a later release can add to {@link PeriodCount}.
 *
 * @param earlier what was cumulated at the end of the period before
 */
public record PeriodCountValues(
    String channel,
    String unit,
    Instant from,
    Instant to,
    long windows,
    long samples,
    double duration,
    double coverage,
    Spectrum joined,
    Spectrum alone,
    Spectrum earlier,
    Spectrum cumulated,
    List<Cycle> matrix,
    List<Gap> gaps,
    long gapCount,
    long joinedGaps,
    long splitGaps,
    double leftOut)
    implements PeriodCount {}
