package dev.rainflow.analysis;

import dev.rainflow.Cycle;
import dev.rainflow.CycleBatch;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.ReversalBatch;
import dev.rainflow.analysis.Thinning.Sample;
import dev.rainflow.analysis.internal.Portrait;
import dev.rainflow.analysis.internal.Trace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Collects a signal's trace, and what is marked on it. */
final class Sketch implements AutoCloseable {
  private static final int SHORT = 200;
  private static final int LARGEST = 10;

  private final Signal signal;
  private final Thinning thinning = new Thinning();
  private final LargestCycles cycles = new LargestCycles(SHORT);
  private final List<Sample> reversals = new ArrayList<>();
  private final ContextSink<Boolean> turns;
  private @Nullable LongToDoubleFunction times;
  private boolean afterGap;

  Sketch(Signal signal, RainflowContext.Builder builder) {
    this.signal = signal;
    times = signal.times().orElse(null);
    turns =
        new ContextSink<>(builder.reversals(this::keep)) {
          @Override
          public Boolean finish(Coverage coverage) {
            context.gap();
            return isShort();
          }
        };
  }

  void accept(double[] samples, int offset, int length) {
    if (afterGap) {
      thinning.gap();
      afterGap = false;
    }
    thinning.accept(samples, offset, length);
    if (isShort()) {
      turns.accept(samples, offset, length);
    }
  }

  void accept(CycleBatch batch) {
    cycles.accept(batch);
  }

  void skip(long count) {
    thinning.skip(count);
    turns.skip(count);
  }

  void gap() {
    afterGap = true;
    turns.gap();
  }

  double mean() {
    return thinning.mean();
  }

  /** Decides whether samples are placed by time, so call it before {@link #marks}. */
  Trace trace() {
    List<Sample> samples = thinning.samples();
    double[] places = placesOf(samples);
    for (int i = 1; i < places.length && times != null; i++) {
      if (!(places[i] >= places[i - 1] && places[places.length - 1] > places[0])) {
        times = null;
        places = placesOf(samples);
      }
    }
    return new Trace(places, samples.stream().mapToDouble(Sample::value).toArray(), times != null);
  }

  Portrait.Marks marks(RainflowCount count, Coverage coverage) {
    LargestCycles residue = new LargestCycles(SHORT);
    count.residueSpectrum(ResidueMode.HALF_CYCLES).sendTo(residue);
    boolean all = turns.finish(coverage) && cycles.hasAll();
    return new Portrait.Marks(
        reversals.stream()
            .limit(all ? SHORT : 0)
            .map(each -> point(each.position(), each.value()))
            .toList(),
        cycles.cycles().stream().limit(all ? SHORT : LARGEST).map(this::swing).toList(),
        residue.cycles().stream()
            .sorted(Comparator.comparingLong(Cycle::start))
            .map(this::swing)
            .toList(),
        residue.hasAll());
  }

  @Override
  public void close() {
    turns.close();
  }

  private boolean isShort() {
    return reversals.size() <= SHORT;
  }

  private void keep(ReversalBatch batch) {
    for (int i = 0; i < batch.size() && isShort(); i++) {
      reversals.add(new Sample(batch.position(i), batch.value(i)));
    }
  }

  private double[] placesOf(List<Sample> samples) {
    return samples.stream().mapToDouble(each -> placeOf(each.position())).toArray();
  }

  private Portrait.Swing swing(Cycle cycle) {
    return new Portrait.Swing(
        point(cycle.start(), cycle.from()), point(cycle.end(), cycle.to()), cycle.count());
  }

  private Trace.Point point(long position, double value) {
    return new Trace.Point(placeOf(position), value);
  }

  /** A cycle of a treated residue may have no position, and so no place. */
  private double placeOf(long position) {
    if (position < 0) {
      return Double.NaN;
    }
    return times != null ? times.applyAsDouble(position) : (double) signal.recordPosition(position);
  }
}
