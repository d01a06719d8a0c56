package dev.rainflow.fatigue;

import dev.rainflow.fatigue.CrackHistory.Point;
import dev.rainflow.fatigue.CrackHistory.Stop;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One crack on its way through a repeating record.
 *
 * <p>Growth rises with the intensity Y·√(πa). So what a sequence of cycles does, in any order, lies
 * between what it would do at the intensities before and after it. If those two are close, their
 * mean is applied at once. If not, the sequence is taken in parts, and at last cycle by cycle.
 */
final class CrackFront {
  private static final double MAX_SPREAD = 2 * CrackGrowth.TOLERANCE;
  private static final double KILOMETRE = 1e6;

  private final Crack crack;
  private final ParisLaw law;
  private final CycleSequence record;
  private final double[] marks;
  private final double lastDepth;
  private final List<Point> points = new ArrayList<>();

  private int nextMark;
  private double cycles;
  private double depth;
  private double intensity;

  /** Growth too small to change the depth yet. Without it a slow crack would stand still. */
  private double pending;

  private @Nullable Stop stop;

  /** The history gets a point at each mark, in cycles. The last mark is the horizon. */
  CrackFront(Crack crack, CycleSequence record, double... marks) {
    this.crack = crack;
    this.record = record;
    this.marks = marks;
    law = crack.law();
    depth = crack.initialDepth();
    double limit = Math.min(crack.finalDepth(), crack.geometry().maxDepth());
    lastDepth = Double.isFinite(limit) ? limit : Math.max(KILOMETRE, depth);
    intensity = intensityAt(depth);
  }

  CrackHistory grow() {
    addPoint();
    advance(0, 0);
    while (stop == null) {
      repeat(record, Double.POSITIVE_INFINITY);
    }
    return new CrackHistory(points, stop);
  }

  boolean stopped() {
    return stop != null;
  }

  /** Applies a sequence a whole number of times. */
  void repeat(CycleSequence sequence, double times) {
    double left = times;
    double stride = 1;
    while (left > 0 && stop == null) {
      double beforeMark = Math.floor((marks[nextMark] - cycles) / sequence.cycleCount());
      stride = Math.min(stride, Math.min(left, beforeMark));
      double spread = stride < 1 ? Double.NaN : skip(sequence, stride);
      if (!Double.isNaN(spread)) {
        left -= stride;
        stride = Math.max(1, Math.floor(stride * Math.min(2, 0.95 * MAX_SPREAD / spread)));
      } else if (stride > 1) {
        stride = Math.floor(stride / 2);
      } else {
        sequence.applyParts(this);
        left--;
        stride = 1;
      }
    }
  }

  /** Applies repeats at once and returns how far their bounds differ, or returns NaN. */
  private double skip(CycleSequence sequence, double times) {
    double before = sequence.growth(intensity);
    double reach = depth + times * before * (1 + MAX_SPREAD);
    if (!(reach < lastDepth && reach <= crack.geometry().steadyUntil(depth))) {
      return Double.NaN;
    }
    double reached = intensityAt(reach);
    if (Math.max(intensity, reached) * sequence.largestRange() >= law.critical()) {
      return Double.NaN;
    }
    double after = sequence.growth(reached);
    double spread = after == before ? 0 : Math.abs(after - before) / Math.min(before, after);
    if (!(spread <= MAX_SPREAD)) {
      return Double.NaN;
    }
    advance(times * sequence.cycleCount(), times * (before + after) / 2);
    return spread;
  }

  /** Applies so many cycles of one range, each at the depth that the one before has left. */
  void apply(double range, double count) {
    double left = count;
    if (count > 1) {
      repeat(new SingleCycle(law, range), Math.floor(count));
      left -= Math.floor(count);
    }
    double deltaK = intensity * range;
    if (left > 0 && stop == null && deltaK >= law.critical()) {
      end(Stop.CRITICAL);
    }
    double rate = law.growthRate(deltaK);
    while (left > 0 && stop == null) {
      double part = Math.min(left, marks[nextMark] - cycles);
      left -= part;
      advance(part, part * rate);
    }
  }

  private void advance(double count, double growth) {
    cycles = count >= marks[nextMark] - cycles ? marks[nextMark] : cycles + count;
    pending += growth;
    double next = Math.min(depth + pending, lastDepth);
    if (next > depth) {
      pending -= next - depth;
      depth = next;
      intensity = intensityAt(depth);
    }
    if (depth == lastDepth) {
      end(limitReached());
    } else if (intensity * record.largestRange() < law.threshold() || record.cycleCount() == 0) {
      end(Stop.ARRESTED);
    } else if (cycles == marks[nextMark]) {
      addPoint();
      if (++nextMark == marks.length) {
        stop = Stop.HORIZON;
      }
    }
  }

  private Stop limitReached() {
    if (depth == crack.finalDepth()) {
      return Stop.FINAL_DEPTH;
    }
    return depth == crack.geometry().maxDepth() ? Stop.GEOMETRY_LIMIT : Stop.UNBOUNDED;
  }

  private void end(Stop why) {
    stop = why;
    if (cycles > points.getLast().cycles()) {
      addPoint();
    }
  }

  private void addPoint() {
    double repeats = cycles == 0 ? 0 : cycles / record.cycleCount();
    points.add(new Point(cycles, repeats, depth, intensity * record.largestRange()));
  }

  private double intensityAt(double at) {
    return crack.geometry().stressIntensityRange(1, at);
  }
}
