package dev.rainflow.analysis.internal.table;

import dev.rainflow.fatigue.GeometryFactor;
import dev.rainflow.io.RecordingException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads geometry factors from a {@link UserTable} with the columns depth, in mm, and y. */
public final class GeometryTable {
  private GeometryTable() {}

  /**
   * Returns the factor, which is linear between the rows.
   *
   * @throws RecordingException unless there are two rows or more, with rising depths and positive y
   */
  public static GeometryFactor read(Path file) throws IOException {
    UserTable table = UserTable.read(file, "y");
    String depth =
        table.columns().stream()
            .filter(column -> column.matches("(depth|a)(_?[\\[(]?mm[\\])]?)?"))
            .findFirst()
            .orElseThrow(
                () -> new RecordingException(table.name(), "there is no column 'depth', in mm"));
    List<UserTable.Row> rows = table.rows();
    double[] depths = new double[rows.size()];
    double[] factors = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      depths[i] = number(rows.get(i), depth);
      factors[i] = number(rows.get(i), "y");
    }
    try {
      return GeometryFactor.table(depths, factors);
    } catch (IllegalArgumentException e) {
      throw new RecordingException(table.name(), String.valueOf(e.getMessage()), e);
    }
  }

  private static double number(UserTable.Row row, String column) throws RecordingException {
    return row.number(column)
        .orElseThrow(() -> row.error("there is no " + column + "; each row needs a depth and a y"));
  }
}
