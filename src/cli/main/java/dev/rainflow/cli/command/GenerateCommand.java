package dev.rainflow.cli.command;

import dev.rainflow.cli.option.HelpSections;
import dev.rainflow.cli.option.OutputOptions;
import dev.rainflow.cli.option.UsageException;
import dev.rainflow.cli.option.WaveOptions;
import dev.rainflow.cli.output.Destination;
import dev.rainflow.cli.output.OutputFailure;
import dev.rainflow.cli.output.Terminal;
import dev.rainflow.cli.signals.CsvSampleWriter;
import dev.rainflow.cli.signals.RawSampleWriter;
import dev.rainflow.cli.signals.SampleWriter;
import dev.rainflow.cli.signals.SyntheticSignal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = {
      "Seeded test signals, as CSV or raw binary.",
      "The same flags give the same digits on every machine."
    },
    footer = {
      "",
      "Example:",
      "  rainflow generate --kind sine --amplitude 50 --duration 10 -o sine.csv"
    })
public final class GenerateCommand extends Subcommand {
  private static final int ROWS = 1024;
  private static final double MAX_SAMPLES = 1e15;

  @Mixin WaveOptions wave = new WaveOptions();

  @Option(
      names = "--samples",
      paramLabel = "N",
      order = HelpSections.OWN + 10,
      description = "Samples per channel. Default: 1000.")
  @Nullable Long samples;

  @Option(
      names = "--duration",
      paramLabel = "SECONDS",
      order = HelpSections.OWN + 11,
      description = "The time of the last sample, in place of --samples; the first is at 0.")
  @Nullable Double duration;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = HelpSections.OUTPUT,
      description =
          "csv, with a time column; or raw f64, f32, i32 or i16, little-endian and "
              + "interleaved. Default: by the extension of -o, or else csv.")
  SampleWriter.@Nullable Format format;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      order = HelpSections.OUTPUT + 2,
      description = "Round the samples in CSV to 0 to 15 decimals. Default: every digit.")
  @Nullable Integer decimals;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = HelpSections.OUTPUT + 1,
      description =
          "Write to this file, which appears whole or not at all. Default: standard output.")
  @Nullable Path file;

  @Override
  public int run(Terminal terminal) throws IOException {
    List<SyntheticSignal> signals = UsageException.ifRefused(wave::signals);
    long rows = rows();
    SampleWriter writer = writer();
    wave.aliasing().ifPresent(terminal::note);
    try (Destination destination = Destination.of(file, terminal)) {
      double[][] block = new double[signals.size()][ROWS];
      for (long first = 0; first < rows; first += ROWS) {
        for (int channel = 0; channel < block.length; channel++) {
          signals.get(channel).read(first, block[channel]);
        }
        try {
          writer.write(first, block, (int) Math.min(ROWS, rows - first), destination.stream());
        } catch (IOException e) {
          throw new OutputFailure(e);
        }
      }
      destination.commit();
    }
    return DONE;
  }

  private long rows() {
    if (samples != null && duration != null) {
      throw new UsageException("give --samples or --duration, not both");
    }
    double rows =
        duration != null
            ? (duration < 0 ? 0 : Math.rint(duration * wave.rate) + 1)
            : samples != null ? samples.doubleValue() : 1000;
    if (!(rows >= 1 && rows <= MAX_SAMPLES)) {
      throw new UsageException(
          (duration != null ? "--duration must make" : "--samples must be")
              + " from 1 to 1e15 samples");
    }
    return (long) rows;
  }

  private SampleWriter writer() {
    SampleWriter.Format named = formatOfFile();
    SampleWriter.Format chosen = format != null ? format : named;
    if (decimals != null && chosen != SampleWriter.Format.CSV) {
      throw new UsageException("--decimals is for CSV only");
    }
    if (decimals != null && (decimals < 0 || decimals > 15)) {
      throw new UsageException("--decimals must be from 0 to 15, not " + decimals);
    }
    return chosen == SampleWriter.Format.CSV
        ? new CsvSampleWriter(wave.rate, decimals)
        : new RawSampleWriter(chosen);
  }

  private SampleWriter.Format formatOfFile() {
    String name = String.valueOf(file).toUpperCase(Locale.ROOT);
    for (SampleWriter.Format each : SampleWriter.Format.values()) {
      if (name.endsWith("." + each.name())) {
        return each;
      }
    }
    String wayOut = "end its name in .csv, .f64, .f32, .i32 or .i16";
    if (name.endsWith(".JSON")) {
      throw new UsageException(file + ": generate cannot write JSON; " + wayOut);
    }
    OutputOptions.refuseOtherFormat(file, wayOut);
    return SampleWriter.Format.CSV;
  }
}
