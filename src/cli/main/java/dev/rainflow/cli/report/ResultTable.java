package dev.rainflow.cli.report;

import dev.rainflow.cli.output.CellText;
import dev.rainflow.cli.output.RecordedResults;
import dev.rainflow.cli.output.ResultWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command's results as a table. What all rows have in common stands above it, once. */
final class ResultTable {
  private static final int DIGITS = 6;
  private static final int ROOMY_COLUMNS = 9;
  private static final List<String> OFTEN_COMMON =
      ResultWriter.header(
          "file,x,y,group,samples,duration,method,residue,mean_stress,curve,basis,from,to,"
              + "windows,gaps_joined,gaps_split,coverage,hours");
  private static final Map<String, String> HEADINGS =
      Map.of(
          "del", "DEL",
          "des", "DES [MPa]",
          "dem", "DEM [Nm]",
          "neq", "Neq",
          "duration", "duration [s]",
          "direction", "direction [°]",
          "depth", "depth [mm]",
          "delta_k", "ΔK [MPa √mm]",
          "largest_share", "largest cycle's share",
          "lffd_factor", "LFFD factor");

  private final RecordedResults results;
  private final Html html = new Html();

  private ResultTable(RecordedResults results) {
    this.results = results;
  }

  static String of(RecordedResults results) {
    ResultTable table = new ResultTable(results);
    table.write(table.writeCommon());
    return table.html.list("sentences", results.sentences()).toString();
  }

  /** Returns the columns that are left for the table. */
  private List<Integer> writeCommon() {
    List<Integer> left = new ArrayList<>();
    html.raw("<dl class=\"common\">");
    for (int column = 0; column < results.columns().size(); column++) {
      List<@Nullable Object> cells = cellsOf(column);
      if (cells.stream().allMatch(cell -> cell == null || cell.equals(""))) {
        continue;
      }
      if (OFTEN_COMMON.contains(results.columns().get(column))
          && cells.stream().allMatch(cell -> Objects.equals(cell, cells.getFirst()))) {
        html.raw("<div>").element("dt", heading(column));
        html.element("dd", CellText.forPeople(cells.getFirst(), DIGITS)).raw("</div>");
      } else {
        left.add(column);
      }
    }
    html.raw("</dl>\n");
    return left;
  }

  private void write(List<Integer> columns) {
    html.raw("<div class=\"scrolls\" tabindex=\"0\"><table");
    html.raw(columns.size() > ROOMY_COLUMNS ? " class=\"dense\">" : ">").raw("<thead><tr>");
    for (int column : columns) {
      boolean numeric = cellsOf(column).stream().anyMatch(CellText::isNumber);
      html.raw(numeric ? "<th class=\"number\">" : "<th>").text(heading(column)).raw("</th>");
    }
    html.raw("</tr></thead><tbody>\n");
    for (List<@Nullable Object> row : results.rows()) {
      html.raw("<tr>");
      columns.forEach(column -> writeCell(results.columns().get(column), row.get(column)));
      html.raw("</tr>\n");
    }
    html.raw("</tbody></table></div>\n");
    if (results.leftOut() > 0) {
      html.element("p", results.leftOut() + " more rows are in the command's output alone.");
    }
  }

  private void writeCell(String column, @Nullable Object cell) {
    html.raw("<td class=\"" + column + (CellText.isNumber(cell) ? " number\"" : "\""));
    if (cell instanceof Double number) {
      html.raw(" title=\"" + CellText.exact(number) + "\"");
    }
    html.raw(">").text(CellText.forPeople(cell, DIGITS)).raw("</td>");
  }

  private List<@Nullable Object> cellsOf(int column) {
    List<@Nullable Object> cells = new ArrayList<>();
    results.rows().forEach(row -> cells.add(row.get(column)));
    return cells;
  }

  private String heading(int column) {
    String name = results.columns().get(column);
    return HEADINGS.getOrDefault(name, name.replace('_', ' ').replaceFirst("\\bdel\\b", "DEL"));
  }
}
