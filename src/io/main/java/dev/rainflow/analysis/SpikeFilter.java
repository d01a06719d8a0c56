package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.Words;
import java.util.Arrays;

/** Turns short excursions that begin with too large a step into missing samples. */
final class SpikeFilter implements Stage {
  private static final int LONGEST_SPIKE = 16;

  private final double maxStep;
  private final Stage next;
  private final Held held = new Held();

  /**
   * The last good sample; NaN at the start of a stretch, where there is nothing to compare with.
   */
  private double anchor = Double.NaN;

  /** The missing samples since then, each of which allows one more step. */
  private long passedOver;

  SpikeFilter(double maxStep, Stage next) {
    this.maxStep = maxStep;
    this.next = next;
  }

  @Override
  public void run(Rows rows, int from, int to) {
    double[] values = rows.values();
    for (int row = from; row < to; ) {
      int end = row;
      while (held.size == 0 && end < to && follows(values[end])) {
        accept(values[end++]);
      }
      if (end > row) {
        next.run(rows, row, end);
        row = end;
      } else {
        held.add(rows, row++);
        decide(false);
      }
    }
  }

  @Override
  public void missing(long count, Fault fault) {
    decide(true);
    passedOver += count;
    if (passedOver > LONGEST_SPIKE) {
      anchor = Double.NaN;
    }
    next.missing(count, fault);
  }

  @Override
  public void jump(Place place, double seconds) {
    decide(true);
    anchor = Double.NaN;
    next.jump(place, seconds);
  }

  @Override
  public void end() {
    decide(true);
    next.end();
  }

  private boolean follows(double value) {
    return Math.abs(value - anchor) <= maxStep * (double) (passedOver + 1);
  }

  private void accept(double value) {
    anchor = value;
    passedOver = 0;
  }

  /** Passes on the held samples that can be judged; all of them if no more will come. */
  private void decide(boolean last) {
    while (held.size > 0) {
      if (Double.isNaN(anchor)) {
        if (held.size < held.values.length && !last) {
          return;
        }
        int length = leadingSpike();
        drop(length, Fault.Kind.SPIKE, held.values[length]);
        passFirst();
      } else if (follows(held.values[0])) {
        passFirst();
      } else if (!decideLeap(last)) {
        return;
      }
    }
  }

  private boolean decideLeap(boolean last) {
    double[] values = held.values;
    for (int i = 1; i < held.size && i <= LONGEST_SPIKE; i++) {
      double away = Math.abs(values[i] - anchor);
      boolean leapsBack =
          Math.abs(values[i] - values[i - 1]) > maxStep
              && away < Math.abs(values[i - 1] - anchor) / 2
              && away <= maxStep * (double) (passedOver + i + 1);
      if (away <= maxStep || leapsBack) {
        drop(i, Fault.Kind.SPIKE, anchor);
        passFirst();
        return true;
      }
    }
    if (held.size > LONGEST_SPIKE) {
      double level = values[0];
      drop(1, Fault.Kind.SHIFT, anchor);
      accept(level);
    } else if (last) {
      drop(held.size, Fault.Kind.SPIKE, anchor);
    } else {
      return false;
    }
    return true;
  }

  /** At the start of a stretch, the samples that leap to the median from far away. */
  private int leadingSpike() {
    double[] values = held.values;
    double[] sorted = Arrays.copyOf(values, held.size);
    Arrays.sort(sorted);
    double median = sorted[held.size / 2] / 2 + sorted[(held.size - 1) / 2] / 2;
    double nearest = Double.POSITIVE_INFINITY;
    int length = 0;
    for (int i = 1; i < held.size && i <= LONGEST_SPIKE; i++) {
      nearest = Math.min(nearest, Math.abs(values[i - 1] - median));
      if (Math.abs(values[i] - values[i - 1]) > maxStep
          && nearest > 2 * Math.abs(values[i] - median)) {
        length = i;
      }
    }
    return length;
  }

  private void passFirst() {
    accept(held.values[0]);
    next.run(held, 0, 1);
    held.remove(1);
  }

  private void drop(int count, Fault.Kind kind, double neighbour) {
    if (count > 0) {
      String why =
          (Words.number(held.values[0])
                  + " is more than --max-step from "
                  + Words.number(neighbour))
              + (kind == Fault.Kind.SHIFT ? ", and the signal does not come back" : "");
      next.missing(count, new Fault(kind, held.place(0), why));
      held.remove(count);
    }
  }

  /** The samples that wait for a verdict, which may outlast their block. */
  private static final class Held implements Rows {
    private final double[] values = new double[2 * LONGEST_SPIKE + 1];
    private final double[] times = new double[values.length];
    private final Place[] places = new Place[values.length];
    private int size;

    void add(Rows rows, int row) {
      values[size] = rows.values()[row];
      times[size] = rows.time(row);
      places[size++] = rows.place(row);
    }

    void remove(int count) {
      size -= count;
      System.arraycopy(values, count, values, 0, size);
      System.arraycopy(times, count, times, 0, size);
      System.arraycopy(places, count, places, 0, size);
    }

    @Override
    public double[] values() {
      return values;
    }

    @Override
    public double time(int row) {
      return times[row];
    }

    @Override
    public Place place(int row) {
      return places[row];
    }
  }
}
