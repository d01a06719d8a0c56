package dev.rainflow;

import dev.rainflow.internal.Labels;
import java.util.List;

/** What a {@link Histogram} counts. */
public enum HistogramKind {
  /** Rainflow cycles by range. */
  RANGE("range", "range"),
  /** Rainflow cycles by range and mean. */
  RANGE_MEAN("range-mean", "range", "mean"),
  /** Rainflow cycles by the values at which they start and turn. */
  FROM_TO("from-to", "from", "to"),
  /** Crossings of levels, away from a reference level (ASTM E1049, 5.1). */
  LEVEL_CROSSING("level-crossing", "level"),
  /** Peaks above a reference level and valleys below it (ASTM E1049, 5.2). */
  PEAK("peak", "peak"),
  /** Each step from one reversal to the next, as half a cycle (ASTM E1049, 5.3). */
  SIMPLE_RANGE("simple-range", "range");

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> axes;

  HistogramKind(String label, String... axes) {
    this.label = label;
    this.axes = List.of(axes);
  }

  /** Returns the names of its one or two axes, such as {@code range} and {@code mean}. */
  public List<String> axes() {
    return axes;
  }

  /** Returns whether it counts rainflow cycles, and so depends on method and residue mode. */
  public boolean isRainflow() {
    return this == RANGE || this == RANGE_MEAN || this == FROM_TO;
  }

  /**
   * Returns the constant that {@link #toString} or {@link #name} gives, in any case.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static HistogramKind fromString(String text) {
    return Labels.parse("kind of histogram", text, values());
  }

  /** Returns the name on the command line, such as {@code range-mean}. */
  @Override
  public String toString() {
    return label;
  }
}
