package dev.rainflow.cli.command.archive;

import dev.rainflow.analysis.Detail;
import dev.rainflow.archive.Archive;
import dev.rainflow.archive.PeriodDamage;
import dev.rainflow.archive.Query;
import dev.rainflow.archive.StoredChannel;
import dev.rainflow.cli.command.PageOutput;
import dev.rainflow.cli.option.CurveOptions;
import dev.rainflow.cli.option.StressOptions;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.Terminal;
import dev.rainflow.fatigue.MeanStressCorrection;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "archive damage",
    description = "The Palmgren-Miner sum of a period, with the slow cycles that span its windows.",
    footer = {
      "",
      "Example:",
      "  rainflow archive damage tower.db --curve dnv-2016:air:D --by year"
    })
public final class ArchiveDamageCommand extends PeriodResultCommand {
  @Mixin CurveOptions curve = new CurveOptions();
  @Mixin StressOptions stress = new StressOptions();

  /** Known only to be refused, since a shared settings table would otherwise lose it quietly. */
  @Option(names = "--mean-stress", hidden = true)
  String meanStress = "none";

  @Override
  List<String> resultColumns() {
    return List.of(
        "curve",
        "damage",
        "damage_windows",
        "lffd_factor",
        "damage_scaled",
        "life_years",
        "damage_cumulated",
        "damage_increment",
        "damage_low",
        "damage_high",
        "gaps_joined",
        "gaps_split");
  }

  @Override
  void check() {
    super.check();
    detail();

    if (!meanStress.equals("none")) {
      throw new IllegalArgumentException(
          "an archive's histograms keep no means, so --mean-stress cannot be applied");
    }
  }

  @Override
  String pageTitle() {
    return "Damage from an archive";
  }

  @Override
  void draw(Archive archive, String name, PageOutput charts) throws IOException {
    Detail detail = detail();
    new PeriodChart(this, archive, name)
        .addDamage(period -> PeriodDamage.of(period, detail, rescale.preparation()), charts);
  }

  @Override
  void print(Archive archive, String name, ResultWriter report, Terminal terminal)
      throws IOException {
    StoredChannel channel = archive.channel(name);
    Detail detail = detail();
    // A unit that does not fit is told before the long read.
    var _ = detail.modelNoting(name, channel.unit(), rescale.preparation(), terminal::note);
    boolean divided = by != Query.By.TOTAL;
    report.footer(
        "damage is as measured, and lies from damage_low to damage_high; damage_windows has each window counted alone.");
    report.footer(
        "damage_scaled is divided by the coverage, and gives the life. A year has 365 days.");
    eachPeriod(
        archive,
        channel,
        report,
        terminal,
        period -> {
          PeriodDamage damage = PeriodDamage.of(period, detail, rescale.preparation());
          printRow(
              report,
              period,
              detail.model().curve().name(),
              damage.damage(),
              damage.alone(),
              damage.lffdFactor(),
              damage.scaled(),
              damage.lifeYears().orElse(Double.NaN),
              divided ? damage.cumulated() : null,
              divided ? damage.increment() : null,
              damage.bounds().lower(),
              damage.bounds().upper(),
              period.joinedGaps(),
              period.splitGaps());
        });
    if (divided) {
      report.footer("The increments include the cycles that span periods, and sum to the total.");
    }
    curve.explain(name, detail, report);
    stress.explain(report);
    rescale.explain(report);
  }

  private Detail detail() {
    return curve
        .detail(MeanStressCorrection.NONE, stress.conversion())
        .orElseThrow(() ->
            new IllegalArgumentException(
                "name an S-N curve, such as --curve dnv-2016:air:D; damage --list-curves shows them"));
  }
}
