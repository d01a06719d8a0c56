package dev.rainflow.archive.internal.store;

import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.internal.time.StepEstimate;
import dev.rainflow.archive.internal.time.Micros;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A fragment as it is stored. Times are in {@link Micros}.
 *
 * @param end when the next sample is due
 * @param digest null for a count that was made elsewhere
 * @param bytes the stored count
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record FragmentValues(
    long first, long last, long end, long samples, @Nullable Long digest, byte[] bytes)
    implements Serializable {
  /** Returns the count, which is decoded at each call. */
  public RainflowCount count() {
    return RainflowCount.fromBytes(bytes);
  }

  /** Returns how many of this fragment's time steps lead to the next one: 1 if there is no gap. */
  public double stepsTo(FragmentValues next) {
    return (double) (next.first - last) / (double) (end - last);
  }

  /**
   * Returns whether the next fragment follows without a jump in time.
   *
   * @param otherSource if so, the rate may change just there. Within a source, a gap may also be
   *     missing samples, which the step before it shows
   */
  public boolean leadsInto(FragmentValues next, boolean otherSource) {
    StepEstimate after =
        otherSource && next.samples > 1
            ? StepEstimate.ofStep((double) (next.last - next.first) / (double) (next.samples - 1))
            : StepEstimate.UNKNOWN;
    return !StepEstimate.isJump(
        (double) (next.first - last), StepEstimate.ofStep((double) (end - last)), after);
  }

  /** Returns its times for a message. */
  public String period() {
    return "from " + Micros.instant(first) + " to " + Micros.instant(last);
  }
}
