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
      order = 102,
      description = "Also write the weighted range-mean (Markov) matrix, and give its DEL.")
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
