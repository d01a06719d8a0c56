package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.internal.Access;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Gives the damage-equivalent loads of {@link Signals}, as {@code rainflow del} does on one
 * machine. Immutable.
 */
public final class SparkCounter {
  /** Chooses channels, how to read them and tower gauges. It runs on the executors. */
  @FunctionalInterface
  public interface Reading extends Consumer<Analysis.Builder>, Serializable {}

  /** Says how samples are prepared and counted. It runs on the executors. */
  @FunctionalInterface
  public interface Rules extends Supplier<Counting>, Serializable {}

  /**
   * The choices as they travel to the executors.
   *
   * @param neq empty for 1 Hz
   */
  record Plan(
      Reading reading,
      Rules rules,
      List<Double> exponents,
      List<Double> neq,
      boolean histogram,
      boolean keepGoing)
      implements Serializable {}

  private final Plan plan;

  private SparkCounter(Plan plan) {
    this.plan = plan;
  }

  /** Returns a builder for m = 4 and 10 at 1 Hz, counted by {@link Counting#defaults()}. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns a row for each key, channel, m and Neq. Each action on the result counts anew, so
   * persist it for more than one. A table of samples is read and shuffled during this call.
   *
   * <p>The columns are {@code key}, {@code channel}, {@code unit}, {@code samples}, {@code
   * missing}, {@code method}, {@code residue}, {@code m}, {@code neq}, {@code del} (a range),
   * {@code duration} (seconds), {@code largest_share}, {@code pieces}, {@code notes}, {@code error}
   * and {@code count}, which holds the bytes for {@link dev.rainflow.RainflowCount#fromBytes}.
   */
  public Dataset<Row> loads(Signals signals) {
    return Loads.of(signals, plan);
  }

  /** Collects the choices. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private Reading reading = _ -> {};
    private Rules rules = Counting::defaults;
    private List<Double> exponents = List.of(4.0, 10.0);
    private List<Double> neq = List.of();
    private boolean histogram;
    private boolean keepGoing;

    private Builder() {}

    /** Sets which channels of a recording are taken, and how it is read. */
    public Builder reading(Reading reading) {
      reading.accept(Analysis.builder());
      this.reading = reading;
      return this;
    }

    /**
     * Sets how to count. What needs the whole record is refused: trimming, the search for spikes,
     * detrending and automatic classes.
     */
    public Builder counting(Rules rules) {
      Access.ANALYSIS.checkPieces(Objects.requireNonNull(rules.get()));
      this.rules = rules;
      return this;
    }

    /** Sets the slopes of the S-N curve. */
    public Builder exponents(double... m) {
      exponents = positive("m", m);
      return this;
    }

    /** Sets the numbers of equivalent cycles, in place of one for each second of data. */
    public Builder neq(double... cycles) {
      neq = positive("Neq", cycles);
      return this;
    }

    /** Sets whether the column {@code count} holds a histogram too, for any m or S-N curve. */
    public Builder histogram(boolean histogram) {
      this.histogram = histogram;
      return this;
    }

    /**
     * Sets whether bad data gives a row with an {@code error} and no load, in place of failing the
     * job. A signal with a bad piece never has a load.
     */
    public Builder keepGoing(boolean keepGoing) {
      this.keepGoing = keepGoing;
      return this;
    }

    /** Returns the counter. */
    public SparkCounter build() {
      return new SparkCounter(new Plan(reading, rules, exponents, neq, histogram, keepGoing));
    }

    private static List<Double> positive(String name, double[] values) {
      if (values.length == 0 || !Arrays.stream(values).allMatch(v -> v > 0 && Double.isFinite(v))) {
        throw new IllegalArgumentException(
            name + " must be positive and finite, not " + Arrays.toString(values));
      }
      return Arrays.stream(values).boxed().toList();
    }
  }
}
