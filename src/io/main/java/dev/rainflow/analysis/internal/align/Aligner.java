package dev.rainflow.analysis.internal.align;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Lines up signals that arrive by turns, and passes on the positions that all of them have.
 *
 * <p>A signal tells of missing samples only when it goes on. So one that falls far behind is taken
 * to be missing there, which keeps memory bounded. If that proves wrong, the alignment fails.
 */
public final class Aligner {
  static final int MAX_LEAD = 1 << 22;

  /** What a run costs beyond its samples, in samples. */
  private static final int OVERHEAD = 8;

  /** Takes the samples that all signals have. */
  public interface Receiver {
    void accept(long position, double[][] samples, boolean startsStretch);
  }

  private static final class Run {
    final long start;
    final double[] values;
    final boolean startsStretch;

    Run(long start, double[] values, boolean startsStretch) {
      this.start = start;
      this.values = values;
      this.startsStretch = startsStretch;
    }

    long end() {
      return start + values.length;
    }
  }

  private final List<Side> sides = new ArrayList<>();
  private final Receiver receiver;
  private long droppedUntil;

  public Aligner(Receiver receiver) {
    this.receiver = receiver;
  }

  /** Adds a signal. All must be added before any gives samples. */
  public Side add() {
    sides.add(new Side());
    return sides.getLast();
  }

  /** One of the signals. */
  public final class Side {
    private final Deque<Run> waiting = new ArrayDeque<>();
    private long lead;
    private long position;

    public void accept(double[] samples, int offset, int length, boolean startsStretch) {
      if (position < droppedUntil) {
        throw new IllegalArgumentException(
            ("the file stores the channels apart, and they have over " + MAX_LEAD)
                + " samples; trim them, or export them to one table");
      }
      waiting.add(
          new Run(position, Arrays.copyOfRange(samples, offset, offset + length), startsStretch));
      lead += length + OVERHEAD;
      position += length;
      align();
      while (lead > MAX_LEAD && waiting.size() > 1) {
        droppedUntil = remove().end();
      }
    }

    public void skip(long count) {
      position += count;
    }

    private Run remove() {
      Run run = waiting.remove();
      lead -= run.values.length + OVERHEAD;
      return run;
    }
  }

  private void align() {
    while (sides.stream().noneMatch(side -> side.waiting.isEmpty())) {
      long from = Long.MIN_VALUE;
      Side endsFirst = sides.getFirst();
      for (Side side : sides) {
        from = Math.max(from, side.waiting.element().start);
        endsFirst =
            side.waiting.element().end() < endsFirst.waiting.element().end() ? side : endsFirst;
      }
      long to = endsFirst.waiting.element().end();
      if (from < to) {
        pass(from, to);
      }
      endsFirst.remove();
    }
  }

  private void pass(long from, long to) {
    double[][] samples = new double[sides.size()][];
    boolean startsStretch = false;
    for (int i = 0; i < samples.length; i++) {
      Run run = sides.get(i).waiting.element();
      samples[i] =
          to - from == run.values.length
              ? run.values
              : Arrays.copyOfRange(run.values, (int) (from - run.start), (int) (to - run.start));
      startsStretch |= run.startsStretch && run.start == from;
    }
    receiver.accept(from, samples, startsStretch);
  }
}
