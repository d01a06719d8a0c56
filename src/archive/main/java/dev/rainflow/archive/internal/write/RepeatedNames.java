package dev.rainflow.archive.internal.write;

import dev.rainflow.archive.internal.store.Database;
import dev.rainflow.io.internal.message.Refusal;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps gauges of one name apart. Such a channel is called by its column, as in {@code strain #3},
 * but columns move. So the archive keeps where the namesakes first stood, and matches later ones by
 * their order.
 */
public final class RepeatedNames {
  private static final String TABLE = "repeated_names";

  private RepeatedNames() {}

  /**
   * Returns what the archive calls a channel.
   *
   * @param namesakes the numbers of the source's columns that share its name; empty if none does
   * @throws IllegalArgumentException if their order does not tell which gauge it is
   */
  public static String storedName(Database database, String name, List<Integer> namesakes)
      throws SQLException, IOException {
    if (namesakes.isEmpty()) {
      return name;
    }
    String stem = stemOf(name);
    List<Integer> stored = recorded(database, stem);
    if (stored.isEmpty()) {
      // An earlier release kept no such record, and may have stored only some of them.
      stored = storedChannels(database, stem);
      if (namesakes.containsAll(stored)) {
        return name;
      }
    }
    int shared = Math.min(stored.size(), namesakes.size());
    if (stored.subList(0, shared).equals(namesakes.subList(0, shared))) {
      return name;
    }
    if (stored.size() != namesakes.size()) {
      throw new Refusal(
          "its name is in the columns "
              + namesakes
              + ", and was in "
              + stored
              + " in earlier files, so it is unknown which gauge is which; give each column a name of its own");
    }
    return stem + stored.get(namesakes.indexOf(Integer.valueOf(name.substring(stem.length()))));
  }

  /**
   * Returns a source's channels under the archive's names, and records where new namesakes stand.
   */
  static List<ChannelCounts> match(Database database, List<ChannelCounts> channels)
      throws SQLException, IOException {
    List<ChannelCounts> matched = new ArrayList<>();
    for (ChannelCounts data : channels) {
      String name;
      try {
        name = storedName(database, data.name(), data.namesakes());
      } catch (Refusal e) {
        throw data.refusal(e.wording());
      }
      if (name.equals(data.name())
          && !data.namesakes().isEmpty()
          && data.namesakes().size() > recorded(database, stemOf(name)).size()) {
        database.execute(
            "CREATE TABLE IF NOT EXISTS "
                + TABLE
                + " (stem TEXT NOT NULL, number INTEGER NOT NULL, PRIMARY KEY (stem, number))");
        for (int number : data.namesakes()) {
          database.execute(
              "INSERT OR IGNORE INTO " + TABLE + " VALUES (?, ?)", stemOf(name), number);
        }
      }
      matched.add(data.withName(name));
    }
    return matched;
  }

  /** Returns a name without its column's number: {@code strain #}. */
  private static String stemOf(String name) {
    return name.substring(0, name.lastIndexOf('#') + 1);
  }

  private static List<Integer> recorded(Database database, String stem)
      throws SQLException, IOException {
    return database.has(TABLE)
        ? database.list(
            "SELECT number FROM " + TABLE + " WHERE stem = ? ORDER BY number",
            row -> row.getInt(1),
            stem)
        : List.of();
  }

  private static List<Integer> storedChannels(Database database, String stem)
      throws SQLException, IOException {
    // The colon follows the digits.
    return database
        .list(
            "SELECT name FROM channels WHERE name > ? AND name < ?",
            row -> row.getString(1).substring(stem.length()),
            stem,
            stem + ":")
        .stream()
        .filter(rest -> rest.matches("\\d{1,9}"))
        .map(Integer::valueOf)
        .sorted()
        .toList();
  }
}
