package dev.rainflow.analysis;

import dev.rainflow.RainflowContext;
import dev.rainflow.analysis.internal.run.PreparedRun;
import java.time.Instant;
import java.util.Optional;

/**
 * Prepared samples that follow each other without a break, with their times. It is valid only
 * during the call that hands it to a {@link SignalSink}. An index counts from 0 to below {@link
 * #size()}.
 */
public sealed interface SampleRun permits PreparedRun {
  /** What lies between a run and the one before. */
  enum Break {
    /** Nothing: it follows on, or it is the first. */
    NONE,
    /** Missing samples, or a jump in time. */
    GAP,
    /**
     * A leap beyond {@link Preparation.Builder#maxStep} from which the signal does not return, as
     * when a gauge gets a new zero.
     */
    LASTING_STEP
  }

  /** Returns the number of samples, which is at least 1. */
  int size();

  /**
   * Returns an array that holds the samples from {@link #offset()} on, finite and in the signal's
   * unit. It must not be changed. Samples that are stored in another type are widened at each call.
   */
  double[] array();

  /** Returns where the samples begin in the {@link #array()}. */
  int offset();

  /**
   * Feeds some of the samples to a context, in the type that they are stored in.
   *
   * @param to the index after the last
   */
  void feed(RainflowContext context, int from, int to);

  /** Returns what lies before the first sample. */
  Break breakBefore();

  /** Returns a sample's time in seconds after any {@link #origin()}, or NaN without a time axis. */
  double time(int index);

  /** Returns the usual seconds from one sample to the next here, or NaN if they are unknown. */
  double step();

  /** Returns the time of the record's first row, before any trimming, or NaN. */
  double recordStart();

  /** Returns the moment of time 0, if times are dates. A date without a zone is taken as UTC. */
  Optional<Instant> origin();
}
