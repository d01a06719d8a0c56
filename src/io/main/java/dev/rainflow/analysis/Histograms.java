package dev.rainflow.analysis;

import dev.rainflow.BinEdges;
import dev.rainflow.CountingMethod;
import dev.rainflow.CycleHistogram;
import dev.rainflow.Histogram;
import dev.rainflow.HistogramKind;
import dev.rainflow.RainflowContext;
import dev.rainflow.ResidueMode;
import dev.rainflow.ReversalHistogram;
import dev.rainflow.analysis.internal.Arguments;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.count.BinRule;
import dev.rainflow.analysis.internal.count.CountingSink;
import dev.rainflow.analysis.internal.count.HistogramAxis;
import dev.rainflow.analysis.internal.count.HistogramRules;
import dev.rainflow.analysis.internal.count.Repeats;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The task of {@code rainflow histogram}: a histogram of each channel. Immutable. */
public final class Histograms implements ChannelTask<Histogram> {
  private final Counting counting;
  private final HistogramKind kind;
  private final BinRule bins;
  private final BinRule meanBins;
  private final double reference;
  private final long repeats;

  private Histograms(Builder builder) {
    counting = builder.counting;
    kind = builder.kind;
    bins = builder.bins;
    meanBins =
        Objects.requireNonNullElse(
            builder.meanBins, bins.edges() == null ? bins : BinRule.AUTOMATIC);
    reference = Objects.requireNonNullElse(builder.reference, 0.0);
    repeats = Repeats.check(builder.repeats, counting);
    HistogramRules.checkCounting(kind, counting, repeats);
    HistogramRules.checkChoices(kind, builder.meanBins, builder.reference);
    HistogramRules.checkBins(kind, bins, meanBins);
  }

  /** Returns a builder for ranges in automatic bins, counted by {@link Counting#defaults()}. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Preparation preparation() {
    return counting.preparation();
  }

  @Override
  public SignalSink<Histogram> open(Signal signal) {
    return kind.isRainflow() ? countCycles(signal) : countReversals(signal);
  }

  private SignalSink<Histogram> countCycles(Signal signal) {
    Supplier<CycleHistogram> sinks = cycleSinks(signal);
    CycleHistogram sink = sinks.get();
    RainflowContext.Builder context = counting.contextFor(signal);
    if (kind == HistogramKind.FROM_TO) {
      context.sink(sink);
    } else {
      context.unorderedSink(sink);
    }
    ResidueMode mode = counting.residueMode();
    if (repeats == 1 || counting.method() == CountingMethod.FOUR_POINT) {
      return new CountingSink<>(
          context, (count, _) -> noted(signal, sink.histogram(count, mode, repeats)));
    }
    // Only four-point counts join, so the other rule is applied once, to the final residue.
    RainflowContext.Builder ownRule = counting.contextFor(signal);
    return new CountingSink<>(
        context.method(CountingMethod.FOUR_POINT),
        (count, _) -> {
          CycleHistogram rest = sinks.get();
          try (RainflowContext last = ownRule.openConfined()) {
            last.feed(count.repeated(repeats).residue()).count().spectrum(mode).sendTo(rest);
          }
          return noted(
              signal, sink.histogram(count, ResidueMode.DISCARD, repeats).plus(rest.histogram()));
        });
  }

  private Supplier<CycleHistogram> cycleSinks(Signal signal) {
    if (kind == HistogramKind.FROM_TO) {
      BinEdges values = HistogramAxis.VALUE.edges(bins, signal);
      return () -> CycleHistogram.fromTo(values);
    }
    BinEdges ranges = HistogramAxis.RANGE.edges(bins, signal);
    if (kind == HistogramKind.RANGE) {
      return () -> CycleHistogram.range(ranges);
    }
    BinEdges means = HistogramAxis.MEAN.edges(meanBins, signal);
    return () -> CycleHistogram.rangeMean(ranges, means);
  }

  private SignalSink<Histogram> countReversals(Signal signal) {
    ReversalHistogram sink = reversalSink(signal);
    double gate = counting.gateFor(signal);
    return counting
        .<Histogram>reversalTask((_, context) -> {
          context.reversals(sink);
          return _ -> noted(signal, sink.histogram(repeats, gate));
        })
        .open(signal);
  }

  private ReversalHistogram reversalSink(Signal signal) {
    if (kind == HistogramKind.SIMPLE_RANGE) {
      return ReversalHistogram.simpleRange(HistogramAxis.RANGE.edges(bins, signal));
    }
    if (kind == HistogramKind.PEAK) {
      return ReversalHistogram.peak(HistogramAxis.VALUE.edges(bins, signal), reference);
    }
    double[] levels = bins.edges();
    return ReversalHistogram.levelCrossing(
        levels != null ? levels : HistogramAxis.VALUE.edges(bins, signal).toArray(), reference);
  }

  private static Histogram noted(Signal signal, Histogram histogram) {
    if (histogram.total() == 0) {
      signal.note("the " + histogram.kind() + " histogram is empty");
    } else if (histogram.outside() > 0) {
      signal.note(
          ("a count of " + MessageFormats.number(histogram.outside()))
              + (" out of " + MessageFormats.number(histogram.total()))
              + " lies outside the edges, in open-ended bins");
    }
    return histogram;
  }

  /** Collects the choices. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private Counting counting = Counting.defaults();
    private HistogramKind kind = HistogramKind.RANGE;
    private BinRule bins = BinRule.AUTOMATIC;
    private @Nullable BinRule meanBins;
    private @Nullable Double reference;
    private long repeats = 1;

    private Builder() {}

    /** Sets how the channel is prepared and counted. */
    public Builder counting(Counting counting) {
      this.counting = Objects.requireNonNull(counting);
      return this;
    }

    /** Sets what is counted. The default is {@link HistogramKind#RANGE}. */
    public Builder kind(HistogramKind kind) {
      this.kind = Objects.requireNonNull(kind);
      return this;
    }

    /** Sets the bins of every axis. Given edges do not apply to means. */
    public Builder bins(Binning bins) {
      this.bins = bins.rule;
      return this;
    }

    /** Gives the means of a range-mean matrix bins of their own. */
    public Builder meanBins(Binning bins) {
      meanBins = bins.rule;
      return this;
    }

    /**
     * Sets the reference level for level crossings and peaks, in the signal's unit after scaling.
     * The default is 0.
     */
    public Builder referenceLevel(double level) {
      reference = level;
      return this;
    }

    /**
     * Counts the record as if it were played so many times in a row.
     *
     * @throws IllegalArgumentException if it is below 1
     */
    public Builder repeat(long times) {
      repeats = Arguments.atLeastOne(Repeats.OPTION, times);
      return this;
    }

    /**
     * Returns the task.
     *
     * @throws IllegalArgumentException if a choice means nothing for the kind, if edges or the
     *     reference level are not finite, if edges do not rise or make too many bins, or if the
     *     record repeats and missing samples split it
     */
    public Histograms build() {
      return new Histograms(this);
    }
  }
}
