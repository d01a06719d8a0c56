package dev.rainflow.archive;

import dev.rainflow.Classes;
import dev.rainflow.RainflowContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How a channel is cut and counted. Windows start at whole multiples of their length since 1970 in
 * UTC. Each keeps a histogram and its exact residue, by the four-point rule. Immutable, and equal
 * if all settings are. A value out of range throws {@link IllegalArgumentException}.
 */
public final class Windowing {
  private final Duration window;
  private final double gate;
  private final List<Double> exponents;
  private final Optional<Classes> classes;

  Windowing(Duration window, double gate, List<Double> exponents, Optional<Classes> classes) {
    if (window.toSeconds() < 1
        || window.compareTo(Duration.ofDays(366)) > 0
        || window.toNanosPart() % 1000 != 0) {
      throw new IllegalArgumentException(
          "a window must last from 1 s to 366 days, in whole microseconds");
    }
    this.window = window;
    this.gate = gate + 0.0;
    this.exponents = List.copyOf(new TreeSet<>(exponents));
    this.classes = classes;
    contextBuilder();
  }

  /** Returns ten minutes, no gate, exact sums for m = 3, 4, 5 and 10, and no matrix. */
  public static Windowing defaults() {
    return new Windowing(Duration.ofMinutes(10), 0, List.of(3.0, 4.0, 5.0, 10.0), Optional.empty());
  }

  /**
   * Returns the same for windows of this length: from a second to 366 days, in whole microseconds.
   */
  public Windowing withWindow(Duration length) {
    return new Windowing(length, gate, exponents, classes);
  }

  /** Returns the same without the cycles up to this range, which is in the unit after scaling. */
  public Windowing withGate(double range) {
    return new Windowing(window, range, exponents, classes);
  }

  /** Returns the same with exact sums for just these slopes. Others come from the histogram. */
  public Windowing withExponents(double... m) {
    return new Windowing(window, gate, Arrays.stream(m).boxed().toList(), classes);
  }

  /**
   * Returns the same with a from-to matrix on these classes, which must hold every sample after
   * scaling. The rest stays exact.
   */
  public Windowing withClasses(Classes grid) {
    return new Windowing(window, gate, exponents, Optional.of(grid));
  }

  /** Returns the length of a window. */
  public Duration window() {
    return window;
  }

  /** Returns the range up to which cycles are left out; 0 for none. */
  public double gate() {
    return gate;
  }

  /** Returns the slopes m whose sums are kept exactly, in rising order. */
  public List<Double> exponents() {
    return exponents;
  }

  /** Returns the classes of the from-to matrix, if one is kept. */
  public Optional<Classes> classes() {
    return classes;
  }

  /** Returns a new builder for the contexts that count {@linkplain Fragment fragments}. */
  public RainflowContext.Builder contextBuilder() {
    RainflowContext.Builder context = RainflowContext.builder().histogram().gate(gate);
    exponents.forEach(context::exponents);
    classes.ifPresent(context::classes);
    return context;
  }

  /** Returns the start of the window that holds a moment of the years 1 to 9999. */
  public Instant windowStart(Instant moment) {
    return Micros.instant(Micros.floor(Micros.of(moment), micros()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Windowing that && settings().equals(that.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  @Override
  public String toString() {
    return "windows of "
        + Micros.seconds(micros())
        + " s, gate "
        + gate
        + ", m = "
        + exponents
        + classes.map(grid -> ", " + grid).orElse("");
  }

  long micros() {
    return Micros.of(window);
  }

  private List<Object> settings() {
    return List.of(window, gate, exponents, classes);
  }
}
