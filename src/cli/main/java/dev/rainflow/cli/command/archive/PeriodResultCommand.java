package dev.rainflow.cli.command.archive;

import dev.rainflow.archive.PeriodCount;
import dev.rainflow.cli.command.PageOptions;
import dev.rainflow.cli.command.PageOutput;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.Share;
import dev.rainflow.cli.output.Terminal;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A command that gives a load or a damage for each period, and can draw them. */
abstract class PeriodResultCommand extends PeriodCountCommand {
  @Mixin RescaleOptions rescale = new RescaleOptions();
  @Mixin PageOptions page = new PageOptions();

  /** Returns the columns that follow those of the period. */
  abstract List<String> resultColumns();

  abstract String pageTitle();

  @Override
  final List<String> columns() {
    return Stream.concat(
            Stream.of("channel", "from", "to", "windows", "coverage"), resultColumns().stream())
        .toList();
  }

  @Override
  void check() {
    super.check();
    rescale.preparation();
  }

  @Override
  final PageOutput openPage(Terminal terminal) throws IOException {
    return page.open(pageTitle(), this, terminal, List.of(store));
  }

  final void printRow(ResultWriter report, PeriodCount period, @Nullable Object... results) {
    Stream<Object> common =
        Stream.of(
            period.channel(),
            text(period.from()),
            text(period.to()),
            period.windows(),
            new Share(period.coverage()));
    report.row(Stream.concat(common, Arrays.stream(results)).toArray());
  }
}
