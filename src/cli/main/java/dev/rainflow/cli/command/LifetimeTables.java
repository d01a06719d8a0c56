package dev.rainflow.cli.command;

import dev.rainflow.Histogram;
import dev.rainflow.analysis.LifetimeResult;
import dev.rainflow.cli.output.ResultWriter;
import dev.rainflow.cli.output.Share;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two tables that lifetime gives on request. */
final class LifetimeTables {
  static final List<String> FILE_COLUMNS =
      ResultWriter.header("channel,group,file,occurrences,hours,m,damage_share");
  static final List<String> MATRIX_COLUMNS =
      ResultWriter.header("channel,unit,group,range_low,range_high,mean_low,mean_high,count");

  private LifetimeTables() {}

  /** A share without an m is that of the damage on the curve. */
  static void printFiles(LifetimeResult result, ResultWriter report) {
    if (result.damage().isPresent()) {
      for (LifetimeResult.Part part : result.parts()) {
        printFile(result, part, null, part.damageShare().orElse(Double.NaN), report);
      }
    }
    List<Double> slopes = result.loads().stream().map(LifetimeResult.Load::m).toList();
    for (Double m : slopes.stream().distinct().toList()) {
      for (LifetimeResult.Part part : result.parts()) {
        printFile(result, part, m, part.loadShares().get(slopes.indexOf(m)), report);
      }
    }
    report.footer("A share is of the damage: with the slope m, or else on the S-N curve.");
  }

  private static void printFile(
      LifetimeResult result,
      LifetimeResult.Part part,
      @Nullable Double m,
      double share,
      ResultWriter report) {
    report.row(
        result.channel(),
        result.group(),
        part.file(),
        part.occurrences(),
        part.hours(),
        m,
        new Share(share));
  }

  static void printMatrix(LifetimeResult result, ResultWriter report) {
    for (Histogram.Cell cell : result.matrix().map(Histogram::cells).orElse(List.of())) {
      Histogram.Bin range = cell.bins().getFirst();
      Histogram.Bin mean = cell.bins().getLast();
      report.row(
          result.channel(),
          result.unit(),
          result.group(),
          range.low(),
          range.high(),
          mean.low(),
          mean.high(),
          cell.count());
    }
  }
}
