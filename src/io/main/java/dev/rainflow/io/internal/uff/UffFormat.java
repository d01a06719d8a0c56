package dev.rainflow.io.internal.uff;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.binary.HeaderLines;
import dev.rainflow.io.internal.binary.SeriesList;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Universal File Format: datasets between lines of -1, of which 58 and 58b hold functions. */
public final class UffFormat implements Format {
  private static final Set<String> FIRST_DATASETS =
      Set.of(
          "15", "18", "55", "58", "58b", "82", "151", "164", "1858", "2411", "2412", "2414",
          "2420");

  @Override
  public String name() {
    return "UFF";
  }

  /** A line of -1 and one with a dataset's number could also begin a column of numbers. */
  @Override
  public Match recognise(Source source, ReadOptions options) {
    String start = HeaderLines.start(source);
    if (!start.startsWith("-1")) {
      return Match.NO;
    }
    List<String> lines = start.lines().map(String::strip).limit(9).toList();
    if (lines.size() < 2 || !lines.getFirst().equals("-1")) {
      return Match.NO;
    }
    boolean known = FIRST_DATASETS.contains(lines.get(1).split("\\s", 2)[0]);
    return known && lines.stream().anyMatch(line -> !line.matches("(?i)[-+.,\\de]*|nan"))
        ? Match.LAYOUT
        : Match.of(false, source, "uff", "unv", "uff58", "bunv");
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    SeriesList series = new SeriesList(source, remarks);
    List<UffFunction> functions = new UffDatasets(source, series, remarks).functions();
    Map<String, Integer> uses = new HashMap<>();
    functions.forEach(function -> uses.merge(function.header().title(), 1, Integer::sum));
    for (UffFunction function : functions) {
      FunctionHeader header = function.header();
      boolean ownTitle = !header.title().isEmpty() && uses.getOrDefault(header.title(), 0) == 1;
      String name = ownTitle ? header.title() : (header.title() + " " + header.response()).strip();
      String obstacle = function.obstacle();
      if (obstacle != null) {
        series.leaveOut(name, header.unit(), obstacle);
      } else {
        series.add(function.series(name, source.binary(), remarks));
      }
    }
    return series.contents();
  }
}
