package dev.rainflow.archive.internal.write;

import dev.rainflow.archive.internal.store.Digest;
import dev.rainflow.archive.internal.store.FragmentTable;
import dev.rainflow.archive.internal.store.FragmentValues;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Remembers the fragments that an excerpt has replaced in part. The archive keeps no samples, so
 * they go whole, and their file must be added again for the rest. It is then known by their
 * digests, and what the excerpt corrected is passed over.
 */
final class Corrections {
  private static final String TABLE = "corrections";

  /** A removed fragment, and the first and last time of the data that it gave way to. */
  record Correction(long first, long last, long digest, long byFirst, long byLast) {}

  private Corrections() {}

  static void record(FragmentTable table, List<FragmentValues> removed, ChannelCounts by)
      throws SQLException {
    table
        .database()
        .execute(
            "CREATE TABLE IF NOT EXISTS "
                + TABLE
                + " (channel INTEGER NOT NULL, first_time INTEGER NOT NULL,"
                + " last_time INTEGER NOT NULL, digest INTEGER NOT NULL, by_first INTEGER NOT NULL, by_last INTEGER NOT NULL,"
                + " PRIMARY KEY (channel, first_time, digest, by_first, by_last))");
    for (FragmentValues old : removed) {
      if (old.digest() != null) {
        table
            .database()
            .execute(
                "INSERT OR IGNORE INTO " + TABLE + " VALUES (?, ?, ?, ?, ?, ?)",
                table.channel().id(),
                old.first(),
                old.last(),
                old.digest(),
                by.first(),
                by.last());
      }
    }
  }

  /** Returns those whose removed fragment began in a period. */
  static List<Correction> startingIn(FragmentTable table, long from, long to)
      throws SQLException, IOException {
    return !table.database().has(TABLE)
        ? List.of()
        : table
            .database()
            .list(
                "SELECT first_time, last_time, digest, by_first, by_last FROM "
                    + TABLE
                    + " WHERE channel = ? AND first_time >= ? AND first_time < ?",
                row ->
                    new Correction(
                        row.getLong(1),
                        row.getLong(2),
                        row.getLong(3),
                        row.getLong(4),
                        row.getLong(5)),
                table.channel().id(),
                from,
                to);
  }

  /** Returns a source's fragments without those that have been corrected. */
  static List<FragmentValues> uncorrected(FragmentTable table, ChannelCounts data)
      throws SQLException, IOException {
    List<Correction> corrections = startingIn(table, data.first(), data.last() + 1);
    if (corrections.isEmpty()) {
      return data.fragments();
    }
    NavigableMap<Long, FragmentValues> all = new TreeMap<>();
    data.fragments().forEach(each -> all.put(each.first(), each));
    NavigableMap<Long, FragmentValues> left = new TreeMap<>(all);
    for (Correction each : corrections) {
      List<FragmentValues> same =
          List.copyOf(all.subMap(each.first, true, each.last, true).values());
      if (Objects.equals(Digest.of(same), each.digest)) {
        same.stream()
            .filter(it -> it.first() >= each.byFirst && it.last() <= each.byLast)
            .forEach(it -> left.remove(it.first()));
      }
    }
    return List.copyOf(left.values());
  }
}
