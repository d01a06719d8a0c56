package dev.rainflow.archive;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.BadSampleException;
import dev.rainflow.MissingPolicy;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.step.TimedSink;
import dev.rainflow.archive.internal.store.Database;
import dev.rainflow.archive.internal.store.Digest;
import dev.rainflow.archive.internal.store.FragmentValues;
import dev.rainflow.archive.internal.time.DateSource;
import dev.rainflow.archive.internal.time.Micros;
import dev.rainflow.archive.internal.write.ChannelCounts;
import dev.rainflow.archive.internal.write.StepLimit;
import dev.rainflow.archive.internal.write.StoredBorders;
import dev.rainflow.io.internal.message.Refusal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one signal into fragments: at each window's end, at each gap, and where the archive asks.
 */
final class WindowSink implements TimedSink<ChannelWindows> {

  private final Signal signal;
  private final Ingest.Plan plan;
  private final Windowing windowing;
  private final DateSource dateSource;
  private final List<Integer> namesakes;
  private final StoredBorders borders;
  private final RainflowContext context;
  private final List<FragmentValues> fragments = new ArrayList<>();

  private @Nullable SampleDates dates;

  private long nextCut = Long.MIN_VALUE;
  private long first;
  private long last = Long.MIN_VALUE;
  private long lastStamp = Long.MIN_VALUE;
  private long equalStamps;
  private long digest;
  private double step;

  private WindowSink(
      Signal signal, Ingest.Plan plan, DateSource dateSource, @Nullable Database database) {
    if (!signal.channel().hasTime()) {
      throw new Refusal(
          "it has no time axis to cut into windows; give ",
          option("--rate"),
          " or ",
          option("--time"));
    }
    this.signal = signal;
    this.plan = plan;
    this.windowing = plan.windowing();
    this.dateSource = dateSource;
    namesakes = List.of();
    borders = new StoredBorders(database, signal.name(), namesakes, Micros.of(windowing.window()));
    context = windowing.contextBuilder().openConfined();
  }

  static ChannelTask<ChannelWindows> task(
      Ingest.Plan plan, DateSource dates, @Nullable Database database) {
    Preparation splitting = plan.preparation().toBuilder().missing(MissingPolicy.SPLIT).build();
    return new ChannelTask<>() {
      @Override
      public Preparation preparation() {
        return splitting;
      }

      @Override
      public SignalSink<ChannelWindows> open(Signal signal) {
        return new WindowSink(signal, plan, dates, database);
      }
    };
  }

  @Override
  public void accept(SampleRun times) {
    double[] samples = times.array();
    int offset = times.offset();
    int length = times.size();
    if (dates == null) {
      dates = new SampleDates(signal, dateSource, times);
    }
    step = Double.isNaN(times.step()) ? 0 : times.step();
    long stepMicros = Micros.ofSeconds(step);
    int fed = offset;
    for (int i = offset; i < offset + length; i++) {
      long stamp = dates.of(times.time(i - offset));
      long aligned = dates.areComputed() ? borders.align(stamp, stepMicros) : stamp;
      // Rows that share a stamp stay together.
      boolean alone =
          aligned != stamp
              && stamp != lastStamp
              && (i + 1 == offset + length || times.time(i + 1 - offset) != times.time(i - offset));
      long time = advance(alone ? aligned : stamp);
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
    return new ChannelWindows(
        new ChannelCounts(
            signal.name(),
            signal.unit(),
            plan.fileUnit().orElse(signal.channel().unit()),
            plan.preparation().scale(),
            windowing,
            List.copyOf(fragments),
            namesakes,
            StepLimit.NONE));
  }

  @Override
  public void close() {
    context.close();
  }

  /** Samples that share a coarse time stamp get a microsecond each, to keep their order. */
  private long advance(long stamp) {
    if (stamp < lastStamp) {
      throw new Refusal(
          "time runs back from " + Micros.instant(lastStamp) + " to " + Micros.instant(stamp),
          "; mend the times, give ",
          DateSource.ZONE,
          " if summer time ends there, or give ",
          option("--rate"),
          " and ",
          DateSource.START);
    }
    equalStamps = stamp == lastStamp ? equalStamps + 1 : 1;
    lastStamp = stamp;
    return Math.max(stamp, last + 1);
  }

  private void feed(double[] samples, int from, int to) {
    try {
      context.feed(samples, from, to - from);
    } catch (BadSampleException e) {
      throw Refusal.causedBy(e, "counting from " + Micros.instant(first) + ": ");
    }
  }

  private void beginFragment(long time) {
    nextCut = borders.cutAfter(time);
    first = time;
    digest = 0;
  }

  private void endFragment(long end) {
    if (context.position() > 0) {
      RainflowCount count = context.count();
      fragments.add(new FragmentValues(first, last, end, count.samples(), digest, count.toBytes()));
      context.reset();
    }
  }
}
