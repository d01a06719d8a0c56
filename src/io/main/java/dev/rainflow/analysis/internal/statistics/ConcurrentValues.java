package dev.rainflow.analysis.internal.statistics;

import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.run.ChannelState;
import dev.rainflow.analysis.internal.step.SnapToClasses;
import dev.rainflow.analysis.internal.step.Survey;
import dev.rainflow.analysis.internal.step.TimedSink;
import dev.rainflow.analysis.internal.time.RecordTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * The moments at which the channels of one record have their extremes, and each channel's value
 * then. A pass ahead finds the moments, so the channels need not share their times or their gaps.
 *
 * @param <C> what stands for a channel
 */
public final class ConcurrentValues<C> {
  private static final Survey<ExtremeSamples> SURVEY =
      new Survey<>(SnapToClasses.class, _ -> true, ExtremeSamples::new);

  /**
   * One extreme, at a position of the untrimmed record. The channels add their values as they pass.
   */
  public record Found<C>(
      double value, long position, int rateFactor, RecordTime moment, Map<C, Double> values) {}

  private final List<Found<C>> all = new ArrayList<>();

  /**
   * Adds a channel, and returns its sink. All must be added before any is fed.
   *
   * @param finisher takes the channel's minimum and maximum
   */
  public <R> SignalSink<R> add(
      ChannelState channel, C key, BiFunction<Found<C>, Found<C>, R> finisher) {
    channel.record().requireChannelsTogether();
    ExtremeSamples extremes = channel.survey(SURVEY);
    Found<C> minimum = add(channel, extremes.lowest());
    Found<C> maximum = add(channel, extremes.highest());
    return new TimedSink<>() {
      private long position;
      private double lastTime = Double.NaN;
      private double lastValue;

      @Override
      public void accept(SampleRun samples) {
        double[] values = samples.array();
        boolean followsOn = samples.breakBefore() == SampleRun.Break.NONE;
        for (Found<C> found : all) {
          long scaled = found.position * channel.steps().rateFactor();
          long index =
              scaled % found.rateFactor == 0
                  ? scaled / found.rateFactor - channel.trimmedPositions() - position
                  : -1;
          double time = secondsOn(samples, found.moment);
          if (index >= 0 && index < samples.size() && isAt(samples, (int) index, time)) {
            found.values.put(key, values[samples.offset() + (int) index]);
          } else if (time <= samples.time(samples.size() - 1)
              && (time >= samples.time(0) || (followsOn && time > lastTime))) {
            found.values.putIfAbsent(key, interpolate(samples, values, time));
          }
        }
        position += samples.size();
        lastTime = samples.time(samples.size() - 1);
        lastValue = values[samples.offset() + samples.size() - 1];
      }

      private double interpolate(SampleRun samples, double[] values, double time) {
        int next = RecordTime.firstFrom(samples::time, 0, samples.size(), time);
        double after = values[samples.offset() + next];
        if (samples.time(next) == time) {
          return after;
        }
        double start = next == 0 ? lastTime : samples.time(next - 1);
        double before = next == 0 ? lastValue : values[samples.offset() + next - 1];
        return before + (after - before) * ((time - start) / (samples.time(next) - start));
      }

      @Override
      public void skip(long count) {
        position += count;
      }

      @Override
      public R finish(Coverage coverage) {
        return finisher.apply(minimum, maximum);
      }
    };
  }

  private Found<C> add(ChannelState channel, ExtremeSamples.Sample sample) {
    long position = sample.position() + channel.trimmedPositions();
    int factor = channel.steps().rateFactor();
    all.add(new Found<>(sample.value(), position, factor, sample.moment(), new LinkedHashMap<>()));
    return all.getLast();
  }

  private static double secondsOn(SampleRun samples, RecordTime moment) {
    return moment.secondsAfter(samples.origin().orElse(null));
  }

  /** Channels without times meet by row. */
  private static boolean isAt(SampleRun samples, int index, double time) {
    return Double.isNaN(time) ? Double.isNaN(samples.time(index)) : samples.time(index) == time;
  }
}
