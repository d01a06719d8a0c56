package dev.rainflow.archive;

import dev.rainflow.Classes;
import dev.rainflow.RainflowContext;
import dev.rainflow.archive.internal.time.Micros;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a channel is cut and counted. Windows start at whole multiples of their length since 1970 in
 * UTC. Each keeps a histogram and its exact residue, by the four-point rule. Immutable, and equal
 * if all settings are. A value out of range throws {@link IllegalArgumentException}. Its serial
 * form serves one version of Rainflow only.
 */
public final class Windowing implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Duration window;
  private final double gate;
  private final double[] exponents;

  /** 0 without a matrix. */
  private final int classCount;

  private final double classWidth;
  private final double classOffset;

  private Windowing(Duration window, double gate, double[] exponents, Optional<Classes> classes) {
    if (window.toSeconds() < 1
        || window.compareTo(Duration.ofDays(366)) > 0
        || window.toNanosPart() % 1000 != 0) {
      throw new IllegalArgumentException(
          "a window must last from 1 s to 366 days, in whole microseconds");
    }
    this.window = window;
    this.gate = gate + 0.0;
    this.exponents = Arrays.stream(exponents).sorted().distinct().toArray();
    classCount = classes.map(Classes::count).orElse(0);
    classWidth = classes.map(Classes::width).orElse(0.0);
    classOffset = classes.map(Classes::offset).orElse(0.0);
    contextBuilder();
  }

  /** Returns ten minutes, no gate, exact sums for m = 3, 4, 5 and 10, and no matrix. */
  public static Windowing defaults() {
    return new Windowing(Duration.ofMinutes(10), 0, new double[] {3, 4, 5, 10}, Optional.empty());
  }

  /**
   * Returns the same for windows of this length: from a second to 366 days, in whole microseconds.
   */
  public Windowing withWindow(Duration length) {
    return new Windowing(length, gate, exponents, classes());
  }

  /** Returns the same without the cycles up to this range, which is in the unit after scaling. */
  public Windowing withGate(double range) {
    return new Windowing(window, range, exponents, classes());
  }

  /** Returns the same with exact sums for just these slopes. Others come from the histogram. */
  public Windowing withExponents(double... m) {
    return new Windowing(window, gate, m, classes());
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
    return Arrays.stream(exponents).boxed().toList();
  }

  /** Returns the classes of the from-to matrix, if one is kept. */
  public Optional<Classes> classes() {
    return classCount == 0
        ? Optional.empty()
        : Optional.of(new Classes(classCount, classWidth, classOffset));
  }

  /** Returns a new builder for the contexts that count {@linkplain Fragment fragments}. */
  public RainflowContext.Builder contextBuilder() {
    RainflowContext.Builder context = RainflowContext.builder().histogram().gate(gate);
    exponents().forEach(context::exponents);
    classes().ifPresent(context::classes);
    return context;
  }

  /** Returns the start of the window that holds a moment of the years 1 to 9999. */
  public Instant windowStart(Instant moment) {
    return Micros.instant(Micros.floor(Micros.of(moment), Micros.of(window)));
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
        + Micros.seconds(Micros.of(window))
        + " s, gate "
        + gate
        + ", m = "
        + exponents()
        + classes().map(grid -> ", " + grid).orElse("");
  }

  private List<Object> settings() {
    return List.of(window, gate, exponents(), classes());
  }
}
