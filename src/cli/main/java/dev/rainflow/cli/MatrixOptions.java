package dev.rainflow.cli;

import dev.rainflow.analysis.LifetimeSettings;
import dev.rainflow.cli.output.Report;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The weighted range-mean matrix of a lifetime. */
final class MatrixOptions {
  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      order = Headings.BINS,
      description =
          "Also write the life's range-mean (Markov) matrix to this file, as CSV unless it "
              + "ends in .json, and give its DEL as matrix_del.")
  @Nullable Path file;

  @Mixin BinOptions bins = new BinOptions();

  /** Throws IllegalArgumentException for a value out of range. */
  void applyTo(LifetimeSettings.Builder settings) {
    if (file != null) {
      bins.applyTo(settings);
    }
  }

  /** Returns where the matrix goes, in the format that its extension tells; or else in CSV. */
  OutputOptions output() {
    OutputOptions output = new OutputOptions();
    output.file = file;
    if (output.format() == Report.Format.TABLE) {
      output.format = Report.Format.CSV;
    }
    return output;
  }
}
