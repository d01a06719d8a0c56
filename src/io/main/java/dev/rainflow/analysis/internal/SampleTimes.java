package dev.rainflow.analysis.internal;

import java.time.Instant;
import java.util.Optional;

/** The times of the samples that a sink is being handed. Valid during that call only. */
public interface SampleTimes {
  /** Returns the seconds of the sample at this index of the array, or NaN without a time axis. */
  double time(int index);

  /** Returns the seconds of the record's first row, before any trimming. */
  double start();

  /** Returns the usual seconds from one row to the next, or NaN if they are unknown. */
  double step();

  /** Returns the moment of time 0, if times are dates. A date without a zone is taken as UTC. */
  Optional<Instant> origin();
}
