package dev.rainflow.archive.internal.store;

import java.io.IOException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table of sources.
 *
 * @param stamp null if it must be read again
 */
public record SourceRow(String name, @Nullable String stamp) {
  public static SourceRow of(Database database, long id) throws SQLException, IOException {
    return database
        .list(
            "SELECT name, stamp FROM sources WHERE id = ?",
            row -> new SourceRow(row.getString(1), row.getString(2)),
            id)
        .getFirst();
  }
}
