package dev.rainflow.archive.internal.write;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.archive.internal.store.Database;
import dev.rainflow.archive.internal.store.FragmentTable;
import dev.rainflow.archive.internal.store.FragmentValues;
import dev.rainflow.archive.internal.store.SourceRow;
import dev.rainflow.archive.internal.time.Micros;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Remark;
import java.io.File;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Adds one channel's fragments to those that are stored. Its caller holds a transaction. */
final class FragmentMerge {
  private static final Message REPLACE = option("--replace");

  final List<ArchiveWriter.LostRest> lostRests = new ArrayList<>();

  private final ChannelCounts data;
  private final long source;
  private final boolean replace;
  private final List<Remark> notes = new ArrayList<>();
  private final List<FragmentTable.Row> removed = new ArrayList<>();
  private final Set<Long> replacedInPart = new HashSet<>();

  FragmentMerge(ChannelCounts data, long source, boolean replace) {
    this.data = data;
    this.source = source;
    this.replace = replace;
  }

  /**
   * Stores what is new.
   *
   * @param displaced the sources that have lost data in this transaction, as they were before it
   */
  AddedValues into(Database database, ChannelAdmission admission, Map<Long, SourceRow> displaced)
      throws SQLException, IOException {
    if (data.fragments().isEmpty()) {
      return new AddedValues(
          data.name(), Optional.empty(), Optional.empty(), 0, 0, 0, 0, List.of());
    }
    FragmentTable table = new FragmentTable(database, admission.admit(data, notes::add));
    List<FragmentValues> given = replace ? data.fragments() : Corrections.uncorrected(table, data);
    if (given.size() < data.fragments().size()) {
      note("a part of it has been replaced since it was first added, and that correction is kept");
    }
    List<FragmentValues> fresh = displace(table, given, displaced);
    for (FragmentValues fragment : fresh) {
      table.insert(fragment, data.scale(), source);
    }
    List<FragmentValues> gone = removed.stream().map(FragmentTable.Row::fragment).toList();
    if (!lostRests.isEmpty()) {
      Corrections.record(table, gone, data);
    }
    if (!fresh.isEmpty()) {
      admission.follow(table.channel(), data, notes::add);
    }
    data.stepLimit().markBreaks(table, data, replace, notes::add);
    long window = table.channel().window();
    return new AddedValues(
        data.name(),
        Optional.of(Micros.instant(data.first())),
        Optional.of(Micros.instant(data.last())),
        fresh.stream().map(each -> Micros.floor(each.first(), window)).distinct().count(),
        samples(fresh),
        samples(data.fragments()) - samples(fresh),
        samples(gone),
        List.copyOf(notes));
  }

  /** Returns the sources that have given way, but for those of which only an excerpt was meant. */
  Set<Long> replacedSources() {
    return removed.stream()
        .map(FragmentTable.Row::source)
        .filter(id -> !replacedInPart.contains(id))
        .collect(Collectors.toSet());
  }

  void note(Object... parts) {
    notes.add(data.note(parts));
  }

  /** Removes the stored fragments that give way, and returns the given ones that none holds. */
  private List<FragmentValues> displace(
      FragmentTable table, List<FragmentValues> given, Map<Long, SourceRow> displaced)
      throws SQLException, IOException {
    List<FragmentTable.Row> stored =
        table.list(Micros.floor(data.first(), table.channel().window()), data.last() + 1);
    BitSet known = new BitSet();
    int from = 0;
    for (FragmentTable.Row row : stored) {
      FragmentValues old = row.fragment();
      while (from < given.size() && given.get(from).last() < old.first()) {
        from++;
      }
      int to = from;
      while (to < given.size() && given.get(to).first() <= old.last()) {
        to++;
      }
      List<FragmentValues> shared = given.subList(from, to);
      boolean sameSource = row.source() == source;
      boolean covered = old.first() >= data.first() && old.last() <= data.last();
      boolean grew = sameSource && row.equals(stored.getLast()) && to < given.size();
      if ((replace && covered)
          ? (sameSource || from < to)
          : (from < to && givesWay(table, row, shared, grew))) {
        SourceRow earlier = displaced.get(row.source());
        if (earlier == null) {
          earlier = SourceRow.of(table.database(), row.source());
          displaced.put(row.source(), earlier);
        }
        if (replace && !covered) {
          loseRest(row, earlier);
        }
        table.delete(row);
        removed.add(row);
      } else {
        known.set(from, to);
      }
    }
    return IntStream.range(0, given.size())
        .filter(i -> !known.get(i))
        .mapToObj(given::get)
        .toList();
  }

  /**
   * Decides between a stored fragment and the given ones that share its time.
   *
   * @param grew whether it was the end of this source, which now goes on
   */
  private boolean givesWay(
      FragmentTable table, FragmentTable.Row row, List<FragmentValues> shared, boolean grew)
      throws SQLException, IOException {
    FragmentValues old = row.fragment();
    long first = shared.getFirst().first();
    if (row.intact() && Overlap.isInsideOneStamp(old, shared, replace)) {
      throw data.refusal(
          "its rows at " + Micros.instant(first),
          " share their time stamp with stored ones, and may repeat or continue them; add files"
              + " that are split inside a stamp as one, or trim repeated rows with ",
          option("--from"),
          " or ",
          option("--to"));
    }
    Overlap overlap =
        replace && (row.source() == source || !row.intact())
            ? Overlap.DIFFERENT
            : Overlap.of(table.checked(row), shared);
    if (overlap == Overlap.SAME) {
      if (first == data.first() && Overlap.hasOneStamp(old)) {
        note(
            "its first "
                + old.samples()
                + " rows equal stored ones of the same time stamp, and are taken to repeat them");
      }
      return false;
    }
    if (overlap == Overlap.PART) {
      // One sample at an end has been compared exactly.
      boolean atEnd =
          first == shared.getLast().last() && (first == old.first() || first == old.last());
      return !atEnd && partGivesWay(old, SourceRow.of(table.database(), row.source()).name());
    }
    if (replace) {
      return true;
    }
    if (overlap == Overlap.LAST_DIFFERS && grew) {
      note(
          "the sample at "
              + Micros.instant(old.last())
              + " was the file's last and has changed as the file grew; the new value is taken");
      return true;
    }
    boolean touches = first == old.last() || shared.getLast().last() == old.first();
    Message wayOut =
        Message.of(
            touches || Overlap.hasOneStamp(old)
                ? "; add files that are split inside a repeated time stamp as one, or else"
                : ";",
            " check the times and the scale, or give ",
            REPLACE);
    throw overlap == Overlap.UNCUT
        ? new ChannelRefusal(
            data.name(),
            Message.of(
                "it overlaps the stored data " + old.period() + ", which was cut at other times",
                wayOut),
            true)
        : data.refusal("it differs from the stored data " + old.period(), wayOut);
  }

  /** The given part may equal the stored samples or mend them; their count does not tell. */
  private boolean partGivesWay(FragmentValues old, String itsSource) {
    if (!replace) {
      note(
          "it shares a part of the stored data "
              + old.period()
              + ", which is kept; only its ends and extremes could be compared");
    } else if (!new File(itsSource).isFile()) {
      throw data.refusal(
          "it covers only a part of the stored data "
              + old.period()
              + ", which can only be replaced whole, and the rest"
              + " cannot be read from "
              + itsSource
              + " again; add a file that covers all of that time");
    }
    return replace;
  }

  private void loseRest(FragmentTable.Row row, SourceRow earlier) {
    replacedInPart.add(row.source());
    Remark advice =
        data.note(
            "the stored data " + row.fragment().period(),
            " is removed whole, though this file covers only a part of it; add the file that has the rest again, without ",
            REPLACE,
            " (it was " + earlier.name() + ")");
    lostRests.add(
        new ArchiveWriter.LostRest(
            earlier.name(), row.source() == source ? null : earlier.stamp(), advice));
  }

  private static long samples(List<FragmentValues> fragments) {
    return fragments.stream().mapToLong(FragmentValues::samples).sum();
  }
}
