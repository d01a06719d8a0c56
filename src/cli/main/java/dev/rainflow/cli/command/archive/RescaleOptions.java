package dev.rainflow.cli.command.archive;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.archive.StoredChannel;
import dev.rainflow.cli.option.HelpSections;
import dev.rainflow.cli.output.CellText;
import dev.rainflow.cli.output.ResultWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A factor on stored counts, and the unit that results. */
final class RescaleOptions {
  @Option(
      names = "--scale",
      paramLabel = "K",
      order = HelpSections.SIGNAL + 6,
      description = "Multiply the stored ranges by this factor. Default: 1.")
  double scale = 1;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      order = HelpSections.SIGNAL + 7,
      description =
          "Name the unit after --scale, such as MPa; this converts nothing. Default: the "
              + "stored one, or none after scaling.")
  @Nullable String unit;

  /** Throws IllegalArgumentException for a value out of range. */
  Preparation preparation() {
    Preparation.Builder preparation = Preparation.builder().scale(scale);
    return (unit == null ? preparation : preparation.unit(unit)).build();
  }

  String unitOf(StoredChannel channel) {
    return unit != null ? unit : Math.abs(scale) == 1 ? channel.unit() : "";
  }

  void explain(ResultWriter report) {
    if (scale != 1) {
      report.footer("The stored ranges are multiplied by " + CellText.exact(scale) + ".");
    }
  }
}
