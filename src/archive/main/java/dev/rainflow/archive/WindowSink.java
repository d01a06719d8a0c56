package dev.rainflow.archive;

import dev.rainflow.BadSampleException;
import dev.rainflow.MissingPolicy;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.SampleTimes;
import dev.rainflow.analysis.internal.TimedSink;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one signal into fragments: at each window's end, at each gap, and where the archive asks.
 */
final class WindowSink implements TimedSink<ChannelWindows> {
  /** Knows where stored fragments, breaks and exclusions begin and end. */
  interface Cuts {
    NavigableSet<Long> between(String channel, long from, long to);
  }

  private final Signal signal;
  private final Ingest.Plan plan;
  private final Windowing windowing;
  private final Timing timing;
  private final Cuts cuts;
  private final RainflowContext context;
  private final List<Fragment> fragments = new ArrayList<>();
  private NavigableSet<Long> cutsInWindow = new TreeSet<>();
  private @Nullable SampleDates dates;
  private long windowEnd = Long.MIN_VALUE;
  private long nextCut = Long.MIN_VALUE;
  private long first;
  private long last = Long.MIN_VALUE;
  private long lastStamp = Long.MIN_VALUE;
  private long equalStamps;
  private long digest;
  private double step;

  private WindowSink(Signal signal, Ingest.Plan plan, Timing timing, Cuts cuts) {
    if (!signal.channel().hasTime()) {
      throw new IllegalArgumentException(
          "it has no time axis to cut into windows; give --rate or --time");
    }
    this.signal = signal;
    this.plan = plan;
    this.windowing = plan.windowing();
    this.timing = timing;
    this.cuts = cuts;
    context = windowing.contextBuilder().openConfined();
  }

  static ChannelTask<ChannelWindows> task(Ingest.Plan plan, Supplier<Timing> timing, Cuts cuts) {
    Preparation splitting = plan.preparation().toBuilder().missing(MissingPolicy.SPLIT).build();
    return new ChannelTask<>() {
      @Override
      public Preparation preparation() {
        return splitting;
      }

      @Override
      public SignalSink<ChannelWindows> open(Signal signal) {
        return new WindowSink(signal, plan, timing.get(), cuts);
      }
    };
  }

  @Override
  public void accept(double[] samples, int offset, int length, SampleTimes times) {
    if (dates == null) {
      dates = new SampleDates(signal, timing, times);
    }
    step = Double.isNaN(times.step()) ? 0 : times.step();
    int fed = offset;
    for (int i = offset; i < offset + length; i++) {
      long time = advance(dates.of(times.time(i)));
      if (time >= nextCut) {
        feed(samples, fed, i);
        fed = i;
        endFragment(time);
        beginFragment(time);
      }
      last = time;
      digest = Digest.append(digest, samples[i]);
    }
    feed(samples, fed, offset + length);
  }

  @Override
  public void gap() {
    endFragment(Math.max(last + 1, lastStamp + Micros.ofSeconds(step * (double) equalStamps)));
    nextCut = Long.MIN_VALUE;
  }

  @Override
  public ChannelWindows finish(Coverage coverage) {
    gap();
    return ChannelWindows.of(signal.name(), signal.unit(), windowing, fragments)
        .withCalibration(
            plan.fileUnit().orElse(signal.channel().unit()), plan.preparation().scale());
  }

  @Override
  public void close() {
    context.close();
  }

  /** Samples that share a coarse time stamp get a microsecond each, to keep their order. */
  private long advance(long stamp) {
    if (stamp < lastStamp) {
      throw new IllegalArgumentException(
          ("time runs back from " + Micros.instant(lastStamp) + " to " + Micros.instant(stamp))
              + "; mend the times, give --zone if summer time ends there, or give --rate and --start");
    }
    equalStamps = stamp == lastStamp ? equalStamps + 1 : 1;
    lastStamp = stamp;
    return Math.max(stamp, last + 1);
  }

  private void feed(double[] samples, int from, int to) {
    try {
      context.feed(samples, from, to - from);
    } catch (BadSampleException e) {
      throw new IllegalArgumentException(
          "counting from " + Micros.instant(first) + ": " + e.getMessage(), e);
    }
  }

  private void beginFragment(long time) {
    if (time >= windowEnd) {
      windowEnd = Micros.floor(time, windowing.micros()) + windowing.micros();
      cutsInWindow = cuts.between(signal.name(), windowEnd - windowing.micros(), windowEnd);
    }
    Long cut = cutsInWindow.higher(time);
    nextCut = cut == null ? windowEnd : Math.min(cut, windowEnd);
    first = time;
    digest = 0;
  }

  private void endFragment(long end) {
    if (context.position() > 0) {
      RainflowCount count = context.count();
      fragments.add(new Fragment(first, last, end, count.samples(), digest, count.toBytes()));
      context.reset();
    }
  }
}
