package dev.rainflow.analysis;

import dev.rainflow.BinEdges;
import dev.rainflow.Cycle;
import dev.rainflow.CycleBatch;
import dev.rainflow.CycleHistogram;
import dev.rainflow.RainflowCount;
import dev.rainflow.Spectrum;
import dev.rainflow.analysis.internal.Portrait;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.MeanStressCorrection;
import dev.rainflow.fatigue.SnCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Feeds one signal to the counts that a portrait is made of. */
final class PortraitSink implements SignalSink<Portrait> {
  private static final int MOST_BINS = 128;
  private static final Binning FEWER_BINS = Binning.count(64);

  private final Signal signal;
  private final Counting counting;
  private final double[] exponents;
  private final List<SignalSink<?>> sinks;
  private final CycleHistogram ranges;
  private final CycleHistogram rangeMean;
  private final CycleHistogram fromTo;
  private final RangeTallies tallies;
  private final SignalSink<EquivalentLoads.Result> loads;
  private final SignalSink<RainflowCount> listed;
  private final SignalSink<RainflowCount> totals;
  private final Optional<Detail> detail;
  private final Optional<SignalSink<Damages.Result>> damage;
  private final Sketch sketch;
  private boolean hasGaps;

  private PortraitSink(
      Signal signal,
      Counting counting,
      double[] exponents,
      ChannelTask<EquivalentLoads.Result> loadTask,
      Optional<Detail> detail,
      List<SignalSink<?>> sinks) {
    this.signal = signal;
    this.counting = counting;
    this.exponents = exponents;
    this.detail = detail;
    this.sinks = sinks;
    BinEdges rangeBins = edges(Axis.RANGE, signal);
    ranges = CycleHistogram.range(rangeBins);
    rangeMean = CycleHistogram.rangeMean(rangeBins, edges(Axis.MEAN, signal));
    fromTo = CycleHistogram.fromTo(edges(Axis.VALUE, signal));
    tallies = new RangeTallies(rangeBins, exponents, signal.span().range());
    loads = fed(loadTask.open(signal));
    damage =
        detail.map(place -> fed(Damages.builder(place).counting(counting).build().open(signal)));
    listed = fed(new CountingSink<>(counting.contextFor(signal).sink(this::take), (c, _) -> c));
    // A count that lists cycles by another rule than four-point cannot compare the methods.
    totals = fed(new CountingSink<>(counting.contextFor(signal).exponents(exponents), (c, _) -> c));
    sketch = new Sketch(signal, counting.contextFor(signal));
  }

  static PortraitSink open(
      Signal signal,
      Counting counting,
      double[] exponents,
      ChannelTask<EquivalentLoads.Result> loads,
      Optional<Detail> detail) {
    List<SignalSink<?>> opened = new ArrayList<>();
    try {
      return new PortraitSink(signal, counting, exponents, loads, detail, opened);
    } catch (RuntimeException e) {
      opened.forEach(SignalSink::close);
      throw e;
    }
  }

  @Override
  public void accept(double[] samples, int offset, int length) {
    sinks.forEach(sink -> sink.accept(samples, offset, length));
    sketch.accept(samples, offset, length);
  }

  @Override
  public void skip(long count) {
    sinks.forEach(sink -> sink.skip(count));
    sketch.skip(count);
  }

  @Override
  public void gap() {
    sinks.forEach(SignalSink::gap);
    sketch.gap();
    hasGaps = true;
  }

  @Override
  public Portrait finish(Coverage coverage) {
    EquivalentLoads.Result result = loads.finish(coverage);
    RainflowCount count = listed.finish(coverage);
    count.residueSpectrum(counting.residueMode()).sendTo(this::take);
    RainflowCount sums = totals.finish(coverage);
    double neq = result.loads().getFirst().neq();
    List<Portrait.Slope> slopes = new ArrayList<>();
    for (double m : exponents) {
      slopes.add(
          new Portrait.Slope(m, tallies.shares(slopes.size()), sums.compare(m, neq), !hasGaps));
    }
    return new Portrait(
        result,
        sketch.trace(),
        sketch.mean(),
        sketch.marks(count, coverage),
        ranges.histogram(),
        rangeMean.histogram(),
        fromTo.histogram(),
        tallies.levels(),
        List.copyOf(slopes),
        damage.map(sink -> onCurve(detail.orElseThrow(), sink.finish(coverage))));
  }

  @Override
  public void close() {
    sinks.forEach(SignalSink::close);
    sketch.close();
  }

  private <R> SignalSink<R> fed(SignalSink<R> sink) {
    sinks.add(sink);
    return sink;
  }

  private void take(CycleBatch cycles) {
    ranges.accept(cycles);
    rangeMean.accept(cycles);
    fromTo.accept(cycles);
    tallies.accept(cycles);
    sketch.accept(cycles);
  }

  /** The factors are read off the damage of one cycle, so they are those that the sum applies. */
  private Portrait.OnCurve onCurve(Detail place, Damages.Result sum) {
    double scale = place.scaleOf(signal);
    DamageModel model = place.model().withScale(scale).withMeanStress(MeanStressCorrection.NONE);
    SnCurve curve = model.curve();
    double range = curve.rangeAt(1) / Math.abs(scale);
    double once = model.damage(Spectrum.of(List.of(new Cycle(0, range, 1, -1, -1))));
    String unit = place.curveUnit();
    return new Portrait.OnCurve(
        curve,
        !unit.isEmpty() ? unit : scale == 1 ? signal.unit() : "MPa",
        curve.rangeAt(1 / once) / range,
        sum);
  }

  private static BinEdges edges(Axis axis, Signal signal) {
    BinEdges usual = axis.edges(Binning.automatic(), signal);
    return usual.binCount() <= MOST_BINS ? usual : axis.edges(FEWER_BINS, signal);
  }
}
