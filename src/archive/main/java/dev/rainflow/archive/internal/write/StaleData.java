package dev.rainflow.archive.internal.write;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.archive.internal.store.ChannelRow;
import dev.rainflow.archive.internal.store.Database;
import dev.rainflow.archive.internal.store.FragmentTable;
import dev.rainflow.archive.internal.store.FragmentValues;
import dev.rainflow.archive.internal.store.MarkIndex;
import dev.rainflow.archive.internal.store.SourceRow;
import dev.rainflow.archive.internal.time.Micros;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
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
record StaleData(ChannelRow channel, long source, boolean own, long from, long to) {
  /**
   * Returns what the source stored earlier at other times, and what other sources have in the holes
   * of the new data or, if they have lost data to it, in the rest of its windows.
   */
  static List<StaleData> find(
      Database database, ChannelCounts data, long source, Set<Long> displacedSources)
      throws SQLException, IOException {
    ChannelRow channel = ChannelRow.find(database, data.name()).orElse(null);
    List<StaleData> found = new ArrayList<>();
    if (channel == null) {
      return found;
    }
    FragmentTable table = new FragmentTable(database, channel);
    List<FragmentValues> given = data.fragments();
    if (given.isEmpty()) {
      addOwn(table, source, Micros.MIN, Micros.MAX, found);
      return found;
    }
    long first = data.first();
    long last = data.last();
    addOwn(table, source, Micros.MIN, first, found);
    addOwn(table, source, last + 1, Micros.MAX, found);

    long window = channel.window();
    int next = 0;
    boolean goesOn = false;
    for (FragmentTable.Row row :
        table.list(Micros.floor(first, window), Micros.ceil(last + 1, window))) {
      FragmentValues old = row.fragment();
      while (next < given.size() && given.get(next).last() < old.first()) {
        next++;
      }
      boolean shared = next < given.size() && given.get(next).first() <= old.last();
      boolean inHole = old.first() > first && old.last() < last;
      boolean left =
          !shared && row.source() != source && (inHole || displacedSources.contains(row.source()));
      if (left) {
        long from =
            goesOn && found.getLast().source == row.source()
                ? found.removeLast().from
                : old.first();
        found.add(new StaleData(channel, row.source(), false, from, old.first() + 1));
      }
      goesOn = left;
    }
    return found;
  }

  private static void addOwn(
      FragmentTable table, long source, long from, long to, List<StaleData> found)
      throws SQLException, IOException {
    found.addAll(
        table
            .database()
            .list(
                "SELECT min(first_time), max(first_time) FROM fragments INDEXED BY fragments_by_source"
                    + " WHERE source = ? AND channel = ? AND first_time >= ? AND first_time < ? GROUP BY source",
                row ->
                    new StaleData(
                        table.channel(), source, true, row.getLong(1), row.getLong(2) + 1),
                source,
                table.channel().id(),
                from,
                to));
  }

  /** Returns what to tell of it, unless all of it has been replaced or excluded. */
  Optional<Remark> describe(Database database) throws SQLException, IOException {
    MarkIndex marks = new MarkIndex(database, channel);
    LongSummaryStatistics times = new LongSummaryStatistics();
    new FragmentTable(database, channel)
        .visit(
            from,
            to,
            row -> {
              FragmentValues old = row.fragment();
              if (row.source() == source && !marks.excludes(old.first(), old.last())) {
                times.accept(old.first());
                times.accept(old.last());
              }
            });
    if (times.getCount() == 0) {
      return Optional.empty();
    }
    Instant start = Micros.instant(times.getMin());
    Instant end = Micros.instant(times.getMax() + 1);
    return Optional.of(
        Remark.on(
                "",
                Note.Kind.OTHER,
                "data that " + SourceRow.of(database, source).name(),
                " stored earlier was not replaced, and still counts; if it is wrong, ",
                option(
                    "run archive exclude with --from " + start + " --to " + end,
                    "call addExclusion(...) from " + start + " to " + end))
            .inChannel(channel.name()));
  }
}
