package dev.rainflow.analysis;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.statistics.ConcurrentValues;
import dev.rainflow.internal.unit.Unit;
import dev.rainflow.io.internal.message.Refusal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The task of {@code rainflow stats --extremes}: each channel's minimum and maximum, with the
 * values that the record's other channels have at those moments. It costs a pass. Immutable.
 *
 * <p>The channels are read together, so {@link Analysis.Order#CHANNEL_BY_CHANNEL} fails them.
 */
public final class ExtremeLoads implements ChannelTask<ExtremeLoads.Result> {
  /** An extreme, and the loads that act with it. Immutable. */
  public sealed interface Event {
    /** Returns the channel and the record that have the extreme. */
    Signal signal();

    /** Returns its value and its time. */
    ChannelStatistics.Extreme extreme();

    /**
     * Returns the value of each chosen channel at that moment, its own included. One with other
     * times is interpolated linearly, and one that has no sample there is left out.
     */
    Map<Signal, Double> concurrent();
  }

  private record EventValues(
      Signal signal, ChannelStatistics.Extreme extreme, Map<Signal, Double> concurrent)
      implements Event {}

  /** The extremes of one channel, in one record or in several. Immutable. */
  public sealed interface Result {
    /** Returns the lowest sample. */
    Event minimum();

    /** Returns the highest sample. */
    Event maximum();

    /**
     * Returns the extremes of this and another record. Of equal ones, these are kept.
     *
     * @throws IllegalArgumentException if their units differ
     */
    default Result across(Result other) {
      Signal own = minimum().signal();
      Signal theirs = other.minimum().signal();
      if (!Unit.areSame(own.unit(), theirs.unit())) {
        throw new Refusal(
            "its unit is '" + theirs.unit() + "', but '" + own.unit() + "' in " + own.file(),
            ", so their extremes cannot be compared; take the files apart");
      }
      boolean lower = other.minimum().extreme().value() < minimum().extreme().value();
      boolean higher = other.maximum().extreme().value() > maximum().extreme().value();
      return new ResultValues((lower ? other : this).minimum(), (higher ? other : this).maximum());
    }
  }

  private record ResultValues(Event minimum, Event maximum) implements Result {}

  private final Preparation preparation;

  private ExtremeLoads(Preparation preparation) {
    this.preparation = preparation;
  }

  /**
   * Returns the task for samples that are prepared in this way.
   *
   * @throws IllegalArgumentException if they are snapped to classes
   */
  public static ExtremeLoads of(Preparation preparation) {
    if (Objects.requireNonNull(preparation).snapsToClasses()) {
      throw new Refusal("extreme loads are exact, so they exclude ", option("--classes"));
    }
    return new ExtremeLoads(preparation);
  }

  @Override
  public Preparation preparation() {
    return preparation;
  }

  @Override
  public boolean needsChannelsTogether() {
    return true;
  }

  @Override
  public SignalSink<Result> open(Signal signal) {
    ConcurrentValues<Signal> moments =
        signal.state.record().shared(ExtremeLoads.class, ConcurrentValues::new);
    return moments.add(
        signal.state,
        signal,
        (minimum, maximum) -> new ResultValues(event(signal, minimum), event(signal, maximum)));
  }

  private static Event event(Signal signal, ConcurrentValues.Found<Signal> found) {
    return new EventValues(
        signal,
        new ChannelStatistics.ExtremeValues(found.value(), found.moment()),
        Collections.unmodifiableMap(new LinkedHashMap<>(found.values())));
  }
}
