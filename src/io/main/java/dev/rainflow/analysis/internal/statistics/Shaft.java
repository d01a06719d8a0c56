package dev.rainflow.analysis.internal.statistics;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SampleRun;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.align.Aligner;
import dev.rainflow.analysis.internal.run.ChannelState;
import dev.rainflow.analysis.internal.step.TimedSink;
import dev.rainflow.internal.statistics.LevelSums;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The speed channel of one record, and the loads whose revolutions it counts. Each load is aligned
 * with the speed alone, so what one load lacks takes nothing from another.
 */
public final class Shaft {
  /** In steps: how far the times of one row may differ from channel to channel. */
  private static final double SAME_TIME = 1e-3;

  private final String speedName;
  private final List<Load<?>> loads = new ArrayList<>();
  private int speeds;
  private @Nullable ChannelState speed;
  private double hertz = Double.NaN;

  public Shaft(String speedName) {
    this.speedName = speedName;
  }

  /** Returns the sink of the speed, which has no result. */
  public <R> SignalSink<Optional<R>> speed(ChannelState channel, String unit) {
    hertz = SpeedUnits.hertz(unit);
    if (++speeds > 1) {
      throw new Refusal("several channels fit the speed '" + speedName + "'; give its full name");
    }
    if (Double.isNaN(hertz)) {
      throw new Refusal(
          unit.isEmpty() ? "the speed has no unit" : "'" + unit + "' is no known unit of speed",
          "; name it with ",
          option("--speed-unit"),
          ": rpm, rad/s or Hz");
    }
    speed = channel;
    return new TimedSink<>() {
      private boolean started;

      @Override
      public void accept(SampleRun samples) {
        if (!started) {
          started = true;
          skip(channel.trimmedPositions());
        }
        double[] values = samples.array();
        double[] times = new double[samples.size()];
        for (int i = 0; i < times.length; i++) {
          times[i] = samples.time(i);
        }
        loads.forEach(load -> load.acceptSpeed(values, samples.offset(), times));
      }

      @Override
      public void skip(long count) {
        loads.forEach(load -> load.speedSides.forEach(side -> side.skip(count)));
      }

      @Override
      public Optional<R> finish(Coverage coverage) {
        if (loads.isEmpty()) {
          throw new Refusal("it is the speed, and there is no load beside it");
        }
        return Optional.empty();
      }
    };
  }

  /** Returns the sink of a load, which adds its revolutions to the sums. */
  public <R> SignalSink<R> load(ChannelState channel, LevelSums sums, Supplier<R> result) {
    Load<R> load = new Load<>(channel, sums, result);
    loads.add(load);
    return load;
  }

  private final class Load<R> implements TimedSink<R> {
    private final ChannelState channel;
    private final LevelSums sums;
    private final Supplier<R> result;
    private final Aligner aligner = new Aligner((_, columns, _) -> add(columns));

    /** Its values, times and seconds. */
    private final List<Aligner.Side> ownSides =
        List.of(aligner.add(), aligner.add(), aligner.add());

    /** The speed's values and times. */
    private final List<Aligner.Side> speedSides = List.of(aligner.add(), aligner.add());

    private final HoldTimes holds =
        new HoldTimes((values, times, seconds, size) -> {
          ownSides.get(0).accept(values, 0, size, false);
          ownSides.get(1).accept(times, 0, size, false);
          ownSides.get(2).accept(seconds, 0, size, false);
        });

    private boolean started;
    private long paired;

    /** What went wrong in the speed's turn, which must fail this load alone. */
    private @Nullable IllegalArgumentException failure;

    Load(ChannelState channel, LevelSums sums, Supplier<R> result) {
      this.channel = channel;
      this.sums = sums;
      this.result = result;
    }

    void acceptSpeed(double[] values, int offset, double[] times) {
      try {
        if (failure == null && !channel.hasFailed()) {
          speedSides.get(0).accept(values, offset, times.length, false);
          speedSides.get(1).accept(times, 0, times.length, false);
        }
      } catch (IllegalArgumentException e) {
        failure = e;
      }
    }

    private void add(double[][] columns) {
      double[] times = columns[1];
      double[] seconds = columns[2];
      double[] speedTimes = columns[4];
      for (int i = 0; i < times.length; i++) {
        if (!(Math.abs(times[i] - speedTimes[i]) <= SAME_TIME * seconds[i])) {
          throw new Refusal(
              "it must share a time axis with the speed, but has a sample at ",
              MessageFormats.number(times[i])
                  + " s where that has one at "
                  + MessageFormats.number(speedTimes[i]),
              " s; resample them first");
        }
        sums.add(columns[0][i], Math.abs(columns[3][i]) * hertz * seconds[i]);
      }
      paired += times.length;
    }

    @Override
    public void accept(SampleRun samples) {
      requireSpeed();
      if (!started) {
        started = true;
        skip(channel.trimmedPositions());
      }
      holds.accept(samples);
    }

    @Override
    public void skip(long count) {
      holds.endStretch();
      ownSides.forEach(side -> side.skip(count));
    }

    @Override
    public R finish(Coverage coverage) {
      requireSpeed();
      holds.endStretch();
      long alone = coverage.countedSamples() - paired;
      if (alone > 0) {
        String lack = "the speed has no value at " + alone + " of its samples";
        if (paired == 0 || channel.steps().missing() == MissingPolicy.FAIL) {
          throw new Refusal(
              lack, "; ", option("--missing skip", "missing(SKIP)"), " leaves such samples out");
        }
        channel.note(Note.Kind.LEFT_OUT, lack, ", which are left out");
      }
      return result.get();
    }

    @Override
    public void close() {
      aligner.close();
    }

    private void requireSpeed() {
      if (failure != null) {
        throw failure;
      }
      if (speed == null || speed.hasFailed() || speeds > 1) {
        throw new Refusal(
            "its revolutions need the speed '" + speedName + "', which ",
            speeds == 0 ? "is not among the channels that were taken" : "has failed");
      }
    }
  }
}
