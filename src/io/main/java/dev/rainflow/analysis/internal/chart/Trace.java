package dev.rainflow.analysis.internal.chart;

import dev.rainflow.analysis.internal.Arguments;
import java.util.ArrayList;
import java.util.List;

/** A signal for drawing, thinned by minimum and maximum so that no peak is lost. Immutable. */
public final class Trace {
  /**
   * A sample.
   *
   * @param at its time in seconds if the trace {@linkplain #isTimed() is timed}; else its position
   *     in the record, from 0
   * @param value in the signal's unit; NaN where the line is interrupted
   */
  public record Point(double at, double value) {}

  private final double[] places;
  private final double[] values;
  private final boolean timed;

  /** Takes ownership of the arrays. */
  public Trace(double[] places, double[] values, boolean timed) {
    this.places = places;
    this.values = values;
    this.timed = timed;
  }

  /** Returns whether points are placed by time. They are not if time is absent or runs back. */
  public boolean isTimed() {
    return timed;
  }

  /**
   * Returns the first and the last sample and, in order, the extremes of each of at most so many
   * slices between. A trace keeps 2,048 to 4,096 slices, or every sample if that takes fewer.
   */
  public List<Point> points(int slices) {
    int width = (int) Math.ceilDiv(values.length, Arguments.atLeastOne("the slices", slices));
    List<Point> points = new ArrayList<>();
    for (int first = 0; first < values.length; first += width) {
      addSlice(first, Math.min(values.length, first + width), points);
    }
    return points;
  }

  private void addSlice(int from, int to, List<Point> points) {
    int lowest = from;
    int highest = from;
    for (int i = from; i < to; i++) {
      lowest = values[i] < values[lowest] || Double.isNaN(values[lowest]) ? i : lowest;
      highest = values[i] > values[highest] || Double.isNaN(values[highest]) ? i : highest;
    }
    for (int i = from; i < to; i++) {
      boolean interrupts = Double.isNaN(values[i]) && !Double.isNaN(points.getLast().value());
      if (i == lowest || i == highest || i == 0 || i == values.length - 1 || interrupts) {
        points.add(new Point(places[i], values[i]));
      }
    }
  }
}
