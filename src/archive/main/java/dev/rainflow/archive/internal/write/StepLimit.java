package dev.rainflow.archive.internal.write;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.archive.Mark;
import dev.rainflow.archive.internal.store.Database;
import dev.rainflow.archive.internal.store.FragmentTable;
import dev.rainflow.archive.internal.store.FragmentValues;
import dev.rainflow.archive.internal.store.MarkIndex;
import dev.rainflow.archive.internal.store.MarkValues;
import dev.rainflow.archive.internal.time.Micros;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import java.io.IOException;
import java.io.Serializable;
import java.sql.SQLException;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The largest step that a channel can really make from one sample to the next. A lasting step
 * beyond it, such as a gauge's new zero, is stored as a break.
 *
 * @param limit in the unit of the counts; 0 for none
 * @param lastingSteps the first time after each such step inside the source
 */
public record StepLimit(double limit, List<Long> lastingSteps) implements Serializable {
  public static final StepLimit NONE = new StepLimit(0, List.of());

  /** The reason of the breaks that an add makes, by which a replacing add knows them. */
  private static final String REASON = "a lasting step, found while adding";

  /** The search for spikes drops up to 16 samples at a file's end. A longer gap is an outage. */
  private static final int MOST_ADJACENT_STEPS = 17;

  private static final Message OPTION = option("--max-step");

  /** Marks the lasting steps among and beside new fragments, which have been stored. */
  void markBreaks(FragmentTable table, ChannelCounts data, boolean replace, Consumer<Remark> notes)
      throws SQLException, IOException {
    Database database = table.database();
    NavigableSet<Long> breaks = new TreeSet<>(lastingSteps);
    if (limit > 0) {
      judgeBorders(table, data, breaks, notes);
    }
    if (breaks.isEmpty() && !replace) {
      return;
    }
    long end = data.fragments().getLast().end();
    for (Mark known :
        MarkValues.startingIn(
            database,
            table.channel(),
            data.first(),
            Math.max(end, breaks.isEmpty() ? end : breaks.last()))) {
      boolean stays = known.to().isPresent() || breaks.remove(Micros.of(known.from()));
      if (!stays && replace && known.reason().equals(REASON) && Micros.of(known.from()) <= end) {
        MarkValues.delete(database, known);
        notes.accept(
            data.note(
                "the break at " + known.from() + " was found in the old data, and is taken back"));
      }
    }
    for (long time : breaks) {
      MarkValues.insert(database, table.channel(), time, null, REASON);
    }
    if (!breaks.isEmpty()) {
      notes.accept(
          data.note(
              "a lasting step of more than ",
              OPTION,
              " is stored as a break " + places(breaks) + "; ",
              option("archive unmark", "removeMark(...)"),
              " takes a break back"));
    }
  }

  /** Compares the ends of neighbouring fragments, whichever files they came from. */
  private void judgeBorders(
      FragmentTable table, ChannelCounts data, Set<Long> breaks, Consumer<Remark> notes)
      throws SQLException, IOException {
    NavigableSet<Long> acrossGaps = new TreeSet<>();
    MarkIndex marks = new MarkIndex(table.database(), table.channel());
    FragmentValues before = null;
    double level = 0;
    for (FragmentTable.Row row : table.around(data.first(), data.last() + 1)) {
      FragmentValues next = row.fragment();
      if (!row.intact() || marks.excludes(next.first(), next.last())) {
        continue;
      }
      // A residue begins with its signal's first value, and ends with the last.
      double[] residue = next.count().residue();
      // The margin is for the rounding of a scale.
      double leap = Math.abs(residue[0] - level) / (1 + 1e-9);
      if (before != null && leap > limit && !breaks.contains(next.first())) {
        long steps = before.leadsInto(next, false) ? 1 : Math.round(before.stepsTo(next));
        boolean marked = marks.breakBetween(before.last(), next.first());
        if (steps <= MOST_ADJACENT_STEPS
            && leap > limit * (double) steps
            && next.first() >= data.first()) {
          breaks.add(next.first());
        } else if (!marked) {
          acrossGaps.add(next.first());
        }
      }
      before = next;
      level = residue[residue.length - 1];
    }
    if (!acrossGaps.isEmpty()) {
      notes.accept(
          data.note(
              "the level moves by more than ",
              OPTION,
              " across a gap, "
                  + places(acrossGaps)
                  + "; that counts as a load, so if it is a new zero, mark it with ",
              option("archive break", "addBreak(...)")));
    }
  }

  private static String places(NavigableSet<Long> times) {
    return (times.size() == 1 ? "at " : times.size() + " times, first at ")
        + Micros.instant(times.first());
  }
}
