package dev.rainflow.analysis;

import dev.rainflow.analysis.internal.derive.PlainChannel;
import dev.rainflow.analysis.internal.run.Failures;
import dev.rainflow.analysis.internal.run.PushedRecord;
import dev.rainflow.io.Channel;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.RowReader;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A record whose rows are pushed in, such as those of a database or a live source. They are
 * prepared and counted as a file's are, in constant memory, and the listener gets the results at
 * {@link #finish()}. A task that needs a pass ahead of counting fails its channel.
 *
 * <p>Only the thread that opened it may use it, and must close it.
 *
 * {@snippet :
 * EquivalentLoads loads = EquivalentLoads.builder().build();
 * try (SampleFeed feed =
 *     SampleFeed.builder("rig 7").channel("force", "kN").open(Analysis.builder(), _ -> loads, listener)) {
 *   feed.push(0.00, 1.5);
 *   feed.push(0.01, -2.25);
 *   feed.finish();
 * }
 * }
 */
public final class SampleFeed implements AutoCloseable {
  /**
   * The NaN that stands for an empty cell. A channel that is empty to the end is merely shorter,
   * where any other NaN is a missing sample.
   */
  public static final double EMPTY = RowReader.EMPTY;

  private final PushedRecord<?> record;
  private final int channels;
  private boolean ended;

  private SampleFeed(PushedRecord<?> record, int channels) {
    this.record = record;
    this.channels = channels;
  }

  /** Returns a builder for a record that results and messages call by this name. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /**
   * Takes the next row. A channel that it fails is told to the listener at the end.
   *
   * @param time in seconds, after the origin if there is one
   * @param samples one for each channel; the array is not kept
   * @throws IllegalArgumentException if their number is not that of the channels
   * @throws IllegalStateException if the feed is finished or closed
   */
  public void push(double time, double... samples) {
    requireOpen();
    if (samples.length != channels) {
      throw new IllegalArgumentException(
          "a row has " + channels + " samples, not " + samples.length);
    }
    try {
      record.push(time, samples);
    } catch (Failures.FromListener e) {
      throw e.original();
    }
  }

  /**
   * Ends the record, and tells the listener each channel's notes and its result or failure.
   *
   * @throws IllegalStateException if the feed is finished or closed
   */
  public void finish() {
    requireOpen();
    try (SampleFeed _ = this) {
      record.finish();
    } catch (Failures.FromListener e) {
      throw e.original();
    }
  }

  /** Frees the sinks, without results unless it has finished. Closing again does nothing. */
  @Override
  public void close() {
    if (!ended) {
      ended = true;
      record.close();
    }
  }

  private void requireOpen() {
    if (ended) {
      throw new IllegalStateException("the feed has ended");
    }
  }

  /** Collects the channels. */
  public static final class Builder {
    private final String name;
    private final List<String> names = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private @Nullable Instant origin;

    private Builder(String name) {
      this.name = Objects.requireNonNull(name);
    }

    /** Adds a channel, with its unit or an empty string. */
    public Builder channel(String channel, String unit) {
      Objects.requireNonNull(unit);
      names.add(Objects.requireNonNull(channel));
      units.add(unit);
      return this;
    }

    /** Makes the times dates, which count from this moment. Take one near the first row. */
    public Builder origin(Instant moment) {
      origin = Objects.requireNonNull(moment);
      return this;
    }

    /**
     * Opens the sinks of the chosen channels.
     *
     * @param analysis chooses, renames and derives channels. It has no input, and is not changed
     * @param tasks gives the task for a {@link Signal#name()}
     * @throws IllegalArgumentException if there is no channel, or the analysis has an input
     * @throws RecordingException if a derived channel lacks an input
     */
    public <R> SampleFeed open(
        Analysis.Builder analysis,
        Function<String, ? extends ChannelTask<R>> tasks,
        Analysis.Listener<R> listener)
        throws RecordingException {
      if (names.isEmpty() || analysis.hasInput()) {
        throw new IllegalArgumentException(
            "a feed needs a channel, and an analysis without an input");
      }
      Optional<ZoneOffset> zone = Optional.ofNullable(origin).map(_ -> ZoneOffset.UTC);
      Optional<LocalDateTime> date =
          Optional.ofNullable(origin).map(at -> LocalDateTime.ofInstant(at, ZoneOffset.UTC));
      List<Channel> all = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        all.add(
            new PlainChannel(
                i + 1,
                names.get(i),
                units.get(i),
                "",
                OptionalLong.empty(),
                OptionalDouble.empty(),
                true,
                date,
                zone,
                origin != null,
                Optional.empty()));
      }
      try {
        return new SampleFeed(
            new PushedRecord<>(
                name, all, origin, analysis.selection(), Analysis.works(tasks), listener),
            all.size());
      } catch (Failures.FromListener e) {
        throw e.original();
      }
    }
  }
}
