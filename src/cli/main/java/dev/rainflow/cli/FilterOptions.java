package dev.rainflow.cli;

import dev.rainflow.Classes;
import dev.rainflow.analysis.Counting;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.cli.output.Cells;
import dev.rainflow.cli.output.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All that shapes a count but its method and residue mode. */
final class FilterOptions {
  @Mixin SignalOptions signal = new SignalOptions();

  @Option(
      names = "--gate",
      paramLabel = "RANGE",
      order = Headings.COUNTING + 10,
      description =
          "Leave out cycles up to this range, in the channel's unit after --scale, or up to"
              + " a share of its span, such as 2%%. Default: 0.")
  @Nullable String gate;

  @Option(
      names = "--classes",
      paramLabel = "N",
      order = Headings.COUNTING + 11,
      description = "Snap the samples to the middles of N classes. Default: none, an exact count.")
  @Nullable Integer classes;

  @Option(
      names = "--class-width",
      paramLabel = "W",
      order = Headings.COUNTING + 12,
      description =
          "The width of a class, in the channel's unit after --scale; needs --class-offset."
              + " Default: the classes span the signal.")
  @Nullable Double classWidth;

  @Option(
      names = "--class-offset",
      paramLabel = "O",
      order = Headings.COUNTING + 13,
      description =
          "The lower limit of the first class, in the unit of --class-width, which it " + "needs.")
  @Nullable Double classOffset;

  @Option(
      names = "--max-residue",
      paramLabel = "N",
      order = Headings.COUNTING + 14,
      description =
          "Fail if more reversals than this stay open, which bounds memory. Default: 1e7.")
  @Nullable Long maxResidue;

  /** Throws IllegalArgumentException for a value out of range. */
  Counting.Builder counting() {
    Counting.Builder counting = Counting.builder().preparation(preparation());
    if (gate != null) {
      try {
        counting =
            gate.endsWith("%")
                ? counting.gateShare(Values.number(gate.substring(0, gate.length() - 1)) / 100)
                : counting.gate(Values.number(gate));
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException("--gate: " + e.getMessage(), e);
      }
    }
    return maxResidue != null ? counting.maxResidue(maxResidue) : counting;
  }

  /** States in a table what makes the count differ from an exact one. */
  void explain(Report report) {
    if (gate != null) {
      report.footer(
          "Cycles up to a range of "
              + gate
              + (gate.endsWith("%") ? " of the span" : "")
              + " are left out.");
    }
    if (classes != null) {
      report.footer("Samples are snapped to " + classes + " classes.");
    }
    if (signal.scale != null) {
      report.footer("Samples are multiplied by " + Cells.exact(signal.scale) + ".");
    }
  }

  private Preparation preparation() {
    Preparation.Builder preparation = signal.preparation();
    if (classes != null && classWidth != null && classOffset != null) {
      preparation.classes(new Classes(classes, classWidth, classOffset));
    } else if (classWidth != null || classOffset != null) {
      throw new IllegalArgumentException(
          "give --classes alone, or with both --class-width and --class-offset");
    } else if (classes != null) {
      preparation.classes(classes);
    }
    return preparation.build();
  }
}
