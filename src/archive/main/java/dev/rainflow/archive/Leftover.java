package dev.rainflow.archive;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;

/**
 * Stored data that a replacing add may have been meant to remove, but has no samples for. It is
 * never deleted: a logger that reuses a file's name leaves the same trace, and its old samples may
 * be gone.
 *
 * @param own whether it came from the source that is being added
 * @param from its fragments begin from this time until just before {@code to}
 */
record Leftover(ChannelRow channel, long source, boolean own, long from, long to) {
  /**
   * Returns what the source stored earlier at other times, and what other sources have in the holes
   * of the new data or, if they have lost data to it, in the rest of its windows.
   */
  static List<Leftover> find(
      Database database, ChannelWindows data, long source, Set<Long> displacedSources)
      throws SQLException, IOException {
    ChannelRow channel = ChannelRow.find(database, data.name()).orElse(null);
    List<Leftover> found = new ArrayList<>();
    if (channel == null) {
      return found;
    }
    FragmentTable table = new FragmentTable(database, channel);
    List<Fragment> given = data.fragments();
    if (given.isEmpty()) {
      addOwn(table, source, Micros.MIN, Micros.MAX, found);
      return found;
    }
    long first = given.getFirst().first;
    long last = given.getLast().last;
    addOwn(table, source, Micros.MIN, first, found);
    addOwn(table, source, last + 1, Micros.MAX, found);

    List<FragmentTable.Row> rows = new ArrayList<>();
    long window = channel.windowing().micros();
    table.visit(Micros.floor(first, window), Micros.ceil(last + 1, window), rows::add);
    int next = 0;
    boolean goesOn = false;
    for (FragmentTable.Row row : rows) {
      Fragment old = row.fragment();
      while (next < given.size() && given.get(next).last < old.first) {
        next++;
      }
      boolean shared = next < given.size() && given.get(next).first <= old.last;
      boolean inHole = old.first > first && old.last < last;
      boolean left =
          !shared && row.source() != source && (inHole || displacedSources.contains(row.source()));
      if (left) {
        long from =
            goesOn && found.getLast().source == row.source() ? found.removeLast().from : old.first;
        found.add(new Leftover(channel, row.source(), false, from, old.first + 1));
      }
      goesOn = left;
    }
    return found;
  }

  private static void addOwn(
      FragmentTable table, long source, long from, long to, List<Leftover> found)
      throws SQLException, IOException {
    found.addAll(
        table
            .database()
            .list(
                "SELECT min(first_time), max(first_time) FROM fragments INDEXED BY fragments_by_source"
                    + " WHERE source = ? AND channel = ? AND first_time >= ? AND first_time < ? GROUP BY source",
                row ->
                    new Leftover(table.channel(), source, true, row.getLong(1), row.getLong(2) + 1),
                source,
                table.channel().id(),
                from,
                to));
  }

  /** Returns what to tell of it, unless all of it has been replaced or excluded. */
  Optional<String> describe(Database database) throws SQLException, IOException {
    Marks marks = new Marks(MarkValues.all(database, channel));
    LongSummaryStatistics times = new LongSummaryStatistics();
    new FragmentTable(database, channel)
        .visit(
            from,
            to,
            row -> {
              Fragment old = row.fragment();
              if (row.source() == source && !marks.excludes(old.first, old.last)) {
                times.accept(old.first);
                times.accept(old.last);
              }
            });
    if (times.getCount() == 0) {
      return Optional.empty();
    }
    String name =
        database
            .list("SELECT name FROM sources WHERE id = ?", row -> row.getString(1), source)
            .getFirst();
    return Optional.of(
        ("channel "
                + channel.name()
                + ": data that "
                + name
                + " stored earlier was not replaced, and still counts;")
            + (" if it is wrong, run archive exclude with --from " + Micros.instant(times.getMin()))
            + (" --to " + Micros.instant(times.getMax() + 1)));
  }
}
