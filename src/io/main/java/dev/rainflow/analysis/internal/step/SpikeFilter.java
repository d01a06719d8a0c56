package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.io.internal.message.Message;
import java.util.Arrays;

/** Turns short excursions that begin with too large a step into missing samples. */
final class SpikeFilter extends Stage {
  private static final int LONGEST_SPIKE = 16;

  private final double maxStep;
  private final HeldSamples held = new HeldSamples();

  /**
   * The last good sample; NaN at the start of a stretch, where there is nothing to compare with.
   */
  private double anchor = Double.NaN;

  /** The missing samples since then, each of which allows one more step. */
  private long passedOver;

  SpikeFilter(double maxStep, Stage next) {
    super(next);
    this.maxStep = maxStep;
  }

  @Override
  public void run(RowRun rows) {
    double[] values = rows.doubles();
    int to = rows.to();
    for (int row = rows.from(); row < to; ) {
      int end = row;
      while (held.size() == 0 && end < to && follows(values[end])) {
        accept(values[end++]);
      }
      if (end > row) {
        next().run(rows.part(row, end));
        row = end;
      } else {
        held.add(rows, row, rows.facts().place(row++));
        decide(false);
      }
    }
  }

  @Override
  public void missing(Fault fault, long count) {
    decide(true);
    passedOver += count;
    if (passedOver > LONGEST_SPIKE) {
      anchor = Double.NaN;
    }
    next().missing(fault, count);
  }

  @Override
  public void jump(Place place, double seconds) {
    decide(true);
    anchor = Double.NaN;
    next().jump(place, seconds);
  }

  @Override
  public void end() {
    decide(true);
    next().end();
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
    while (held.size() > 0) {
      if (Double.isNaN(anchor)) {
        if (held.size() <= 2 * LONGEST_SPIKE && !last) {
          return;
        }
        int length = leadingSpike();
        drop(length, Fault.Kind.SPIKE, held.value(length));
        passFirst();
      } else if (follows(held.value(0))) {
        passFirst();
      } else if (!decideLeap(last)) {
        return;
      }
    }
  }

  private boolean decideLeap(boolean last) {
    for (int i = 1; i < held.size() && i <= LONGEST_SPIKE; i++) {
      double away = Math.abs(held.value(i) - anchor);
      boolean leapsBack =
          Math.abs(held.value(i) - held.value(i - 1)) > maxStep
              && away < Math.abs(held.value(i - 1) - anchor) / 2
              && away <= maxStep * (double) (passedOver + i + 1);
      if (away <= maxStep || leapsBack) {
        drop(i, Fault.Kind.SPIKE, anchor);
        passFirst();
        return true;
      }
    }
    if (held.size() > LONGEST_SPIKE) {
      double level = held.value(0);
      drop(1, Fault.Kind.LASTING_STEP, anchor);
      accept(level);
    } else if (last) {
      drop(held.size(), Fault.Kind.SPIKE, anchor);
    } else {
      return false;
    }
    return true;
  }

  /** At the start of a stretch, the samples that leap to the median from far away. */
  private int leadingSpike() {
    double[] sorted = Arrays.copyOf(held.rows(0, held.size()).doubles(), held.size());
    Arrays.sort(sorted);
    double median = sorted[held.size() / 2] / 2 + sorted[(held.size() - 1) / 2] / 2;
    double nearest = Double.POSITIVE_INFINITY;
    int length = 0;
    for (int i = 1; i < held.size() && i <= LONGEST_SPIKE; i++) {
      nearest = Math.min(nearest, Math.abs(held.value(i - 1) - median));
      if (Math.abs(held.value(i) - held.value(i - 1)) > maxStep
          && nearest > 2 * Math.abs(held.value(i) - median)) {
        length = i;
      }
    }
    return length;
  }

  private void passFirst() {
    accept(held.value(0));
    next().run(held.rows(0, 1));
    held.drop(1);
  }

  private void drop(int count, Fault.Kind kind, double neighbour) {
    if (count > 0) {
      Message why =
          Message.of(
              MessageFormats.number(held.value(0)) + " is more than ",
              option("--max-step"),
              " from " + MessageFormats.number(neighbour),
              kind == Fault.Kind.LASTING_STEP ? ", and the signal does not come back" : "");
      next().missing(new Fault(kind, held.place(0), why), count);
      held.drop(count);
    }
  }
}
