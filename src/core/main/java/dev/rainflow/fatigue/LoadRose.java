package dev.rainflow.fatigue;

import dev.rainflow.BadSampleException;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Counts two perpendicular loads in several directions at once. In direction φ it counts x · cos φ
 * + y · sin φ, sample by sample: φ runs from x towards y. A sample that is NaN or infinite in
 * either load is missing in every direction.
 *
 * <p>It owns a {@link RainflowContext} for each direction, so close it. Only the thread that opened
 * it may use it.
 */
public final class LoadRose implements AutoCloseable {
  private static final int CHUNK = 4096;

  private final double[] degrees;
  private final List<RainflowContext> contexts = new ArrayList<>();
  private final double[] rotated = new double[CHUNK];

  private LoadRose(RainflowContext.Builder counting, double[] degrees) {
    if (degrees.length == 0 || !Arrays.stream(degrees).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a rose needs one direction or more, all finite");
    }
    this.degrees = degrees.clone();
    try {
      while (contexts.size() < degrees.length) {
        contexts.add(counting.openConfined());
      }
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  /**
   * Opens a context for each direction, with a builder's settings.
   *
   * @param degrees at least one finite angle. Opposite directions have the same ranges
   */
  public static LoadRose open(RainflowContext.Builder counting, double... degrees) {
    return new LoadRose(counting, degrees);
  }

  /**
   * Counts the next samples of both loads.
   *
   * @throws BadSampleException as a context does; every direction has then counted up to it
   */
  public LoadRose feed(double[] x, double[] y, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, Math.min(x.length, y.length));
    for (int done = 0; done < length; done += Math.min(CHUNK, length - done)) {
      int size = Math.min(CHUNK, length - done);
      BadSampleException bad = null;
      for (int i = 0; i < contexts.size(); i++) {
        rotate(degrees[i], x, y, offset + done, size);
        try {
          contexts.get(i).feed(rotated, 0, size);
        } catch (BadSampleException e) {
          bad = e;
        }
      }
      if (bad != null) {
        throw bad;
      }
    }
    return this;
  }

  /** Ends a stretch in every direction. */
  public LoadRose gap() {
    contexts.forEach(RainflowContext::gap);
    return this;
  }

  /** Returns the counts so far, in the order of the directions. */
  public List<RainflowCount> counts() {
    return contexts.stream().map(RainflowContext::count).toList();
  }

  /** Returns the damage-equivalent loads so far, in the order of the directions. */
  public double[] damageEquivalentLoads(double m, double neq, ResidueMode mode) {
    return contexts.stream().mapToDouble(c -> c.damageEquivalentLoad(m, neq, mode)).toArray();
  }

  /** Returns the direction with the most damage, in degrees; of equal ones, the first. */
  public double worstDirection(double m, ResidueMode mode) {
    double[] loads = damageEquivalentLoads(m, 1, mode);
    int worst = 0;
    for (int i = 1; i < loads.length; i++) {
      worst = loads[i] > loads[worst] ? i : worst;
    }
    return degrees[worst];
  }

  /** Frees the contexts. Closing again does nothing. */
  @Override
  public void close() {
    contexts.forEach(RainflowContext::close);
  }

  private void rotate(double angle, double[] x, double[] y, int offset, int size) {
    double cos = sine(90 - angle);
    double sin = sine(angle);
    for (int i = 0; i < size; i++) {
      rotated[i] = x[offset + i] * cos + y[offset + i] * sin;
    }
  }

  /** Exact along the axes, where a trace of the other load would add cycles to a plateau. */
  private static double sine(double angle) {
    return angle % 180 == 0 ? 0 : StrictMath.sin(Math.toRadians(angle));
  }
}
