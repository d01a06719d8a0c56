package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.statistics.ExtremeSamples;
import dev.rainflow.analysis.internal.step.TimedSink;
import dev.rainflow.analysis.internal.time.RecordTime;
import dev.rainflow.internal.statistics.Moments;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The task of {@code rainflow stats}: each channel's moments and extremes, in one pass. Every
 * sample has the same weight, and a channel without samples fails. Immutable.
 */
public final class ChannelStatistics implements ChannelTask<ChannelStatistics.Result> {
  /** The lowest or the highest sample; of equal ones, the first. Immutable. */
  public sealed interface Extreme {
    /** Returns the sample, in the signal's unit. */
    double value();

    /** Returns its seconds on the record's time axis, if there is one. */
    OptionalDouble time();

    /** Returns its date, if times are dates. A date without a zone is taken as UTC. */
    Optional<Instant> date();
  }

  record ExtremeValues(double value, OptionalDouble time, Optional<Instant> date)
      implements Extreme {
    ExtremeValues(double value, RecordTime moment) {
      this(value, moment.time(), moment.date());
    }
  }

  /** The statistics of one channel, with μk = mean((x − mean)^k). Immutable. */
  public sealed interface Result {
    /** Returns how much of the channel was taken. */
    Coverage coverage();

    /** Returns the arithmetic mean. */
    double mean();

    /** Returns √μ2, which divides by n and not by n − 1. */
    double standardDeviation();

    /** Returns the root mean square, which includes the mean. */
    default double rms() {
      return Math.hypot(mean(), standardDeviation());
    }

    /** Returns μ3 / μ2^1.5, or NaN for a constant signal. */
    double skewness();

    /** Returns μ4 / μ2², which is 3 for a Gaussian signal, or NaN for a constant one. */
    double kurtosis();

    /** Returns the lowest sample. */
    Extreme minimum();

    /** Returns the highest sample. */
    Extreme maximum();
  }

  private record ResultValues(
      Coverage coverage,
      double mean,
      double standardDeviation,
      double skewness,
      double kurtosis,
      Extreme minimum,
      Extreme maximum)
      implements Result {}

  private final Preparation preparation;

  private ChannelStatistics(Preparation preparation) {
    this.preparation = Objects.requireNonNull(preparation);
  }

  /** Returns the task for samples that are prepared in this way. */
  public static ChannelStatistics of(Preparation preparation) {
    return new ChannelStatistics(preparation);
  }

  @Override
  public Preparation preparation() {
    return preparation;
  }

  @Override
  public SignalSink<Result> open(Signal signal) {
    Moments moments = new Moments();
    ExtremeSamples extremes = new ExtremeSamples();
    return new TimedSink<>() {
      @Override
      public void accept(SampleRun samples) {
        double[] values = samples.array();
        extremes.accept(samples, values);
        double largest = Math.max(-extremes.lowest().value(), extremes.highest().value());
        moments.add(values, samples.offset(), samples.offset() + samples.size(), largest);
      }

      @Override
      public Result finish(Coverage coverage) {
        ExtremeSamples found = extremes.finish(coverage);
        return new ResultValues(
            coverage,
            moments.mean(),
            moments.deviation(),
            moments.skewness(),
            moments.kurtosis(),
            new ExtremeValues(found.lowest().value(), found.lowest().moment()),
            new ExtremeValues(found.highest().value(), found.highest().moment()));
      }
    };
  }
}
