package dev.rainflow.archive.internal.store;

import dev.rainflow.archive.Mark;
import dev.rainflow.archive.internal.time.Micros;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Is hidden, so that a later release can add to {@link Mark}. */
public record MarkValues(long id, String channel, Instant from, Optional<Instant> to, String reason)
    implements Mark {
  public static List<Mark> all(Database database, ChannelRow channel)
      throws SQLException, IOException {
    return startingIn(database, channel, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** Returns the marks that start from one time to another, both included, in order. */
  public static List<Mark> startingIn(Database database, ChannelRow channel, long first, long last)
      throws SQLException, IOException {
    return database.list(
        "SELECT id, from_time, to_time, reason FROM marks WHERE channel = ? AND from_time BETWEEN ? AND ? ORDER BY from_time, id",
        row -> {
          long end = row.getLong(3);
          Optional<Instant> to =
              row.wasNull() ? Optional.empty() : Optional.of(Micros.instant(end));
          return new MarkValues(
              row.getLong(1), channel.name(), Micros.instant(row.getLong(2)), to, row.getString(4));
        },
        channel.id(),
        first,
        last);
  }

  /** Marking the same again returns the first mark. */
  public static Mark insert(
      Database database, ChannelRow channel, long from, @Nullable Long to, String reason)
      throws SQLException, IOException {
    Optional<Instant> end = Optional.ofNullable(to).map(Micros::instant);
    for (Mark known : startingIn(database, channel, from, from)) {
      if (known.to().equals(end)) {
        return known;
      }
    }

    database.execute("INSERT INTO marks VALUES (NULL, ?, ?, ?, ?)", channel.id(), from, to, reason);
    return new MarkValues(
        database.number("SELECT last_insert_rowid()"),
        channel.name(),
        Micros.instant(from),
        end,
        reason);
  }

  public static void delete(Database database, Mark mark) throws SQLException {
    database.execute("DELETE FROM marks WHERE id = ?", mark.id());
  }
}
