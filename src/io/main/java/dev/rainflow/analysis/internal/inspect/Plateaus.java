package dev.rainflow.analysis.internal.inspect;

import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.internal.MessageFormats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds runs of equal samples: a long one suggests a stuck sensor, those at an extreme clipping.
 */
public final class Plateaus {
  private static final int SHORTEST_FLAT = 20;
  private static final int ALWAYS_FLAT = 1000;
  private static final int SHORTEST_CLIP = 3;

  /** The runs at the highest or the lowest value so far. */
  private static final class Extreme {
    private double value = Double.NaN;
    private long runs;
    private long samples;
    private double steepestEntry;

    void add(double level, boolean beyond, long length, double entry) {
      if (beyond || Double.isNaN(value)) {
        value = level;
        runs = 0;
        samples = 0;
        steepestEntry = 0;
      }
      if (level == value && length >= SHORTEST_CLIP && entry > 0) {
        runs++;
        samples += length;
        steepestEntry = Math.max(steepestEntry, entry);
      }
    }
  }

  private final Extreme top = new Extreme();
  private final Extreme bottom = new Extreme();
  private double level = Double.NaN;
  private double entry;
  private long start;
  private long length;
  private long longest;
  private long longestStart;
  private double finestStep = Double.POSITIVE_INFINITY;

  public void add(double sample, long position) {
    if (sample != level) {
      double step = Math.abs(sample - level);
      endRun();
      finestStep = step < finestStep ? step : finestStep;
      entry = step;
      level = sample;
      start = position;
    }
    length++;
  }

  public void endRun() {
    if (length > 0) {
      top.add(level, level > top.value, length, entry);
      bottom.add(level, level < bottom.value, length, entry);
    }
    if (length > longest) {
      longest = length;
      longestStart = start;
    }
    level = Double.NaN;
    length = 0;
  }

  public Optional<Span> span() {
    return Double.isNaN(top.value)
        ? Optional.empty()
        : Optional.of(new Span(bottom.value, top.value));
  }

  public List<String> warnings(Signal signal, long samples) {
    if (top.value == bottom.value) {
      return samples > 1 ? List.of("constant") : List.of();
    }
    List<String> warnings = new ArrayList<>();
    if (longest >= Math.clamp(samples / 50, SHORTEST_FLAT, ALWAYS_FLAT)) {
      warnings.add(
          "flat for " + longest + " samples from sample " + signal.recordPosition(longestStart));
    }
    for (Extreme extreme : List.of(bottom, top)) {
      // A smooth peak has equal samples too if digits are few, but it is not hit at speed.
      if (extreme.runs >= 2 && extreme.steepestEntry > 2.5 * finestStep) {
        warnings.add(
            "clipped at "
                + MessageFormats.number(extreme.value)
                + "? ("
                + extreme.samples
                + " samples in "
                + extreme.runs
                + " runs)");
      }
    }
    return warnings;
  }
}
