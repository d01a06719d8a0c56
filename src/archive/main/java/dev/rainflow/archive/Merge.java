package dev.rainflow.archive;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Adds one channel's fragments to those that are stored. Its caller holds a transaction. */
final class Merge {
  /** Counting the file again, with the cuts that the archive has now, would mend this. */
  static final class Uncut extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    Uncut(String message) {
      super(message);
    }
  }

  /** The sources whose fragments have given way. */
  final Set<Long> displacedSources = new HashSet<>();

  private final ChannelWindows data;
  private final List<Fragment> given;
  private final long source;
  private final boolean replace;
  private final List<String> notes = new ArrayList<>();
  private final boolean[] known;
  private long replaced;

  Merge(ChannelWindows data, long source, boolean replace) {
    this.data = data;
    this.given = data.fragments();
    this.source = source;
    this.replace = replace;
    known = new boolean[given.size()];
  }

  /** Takes the names of all channels that come with this one. */
  Added into(Database database, List<String> companions) throws SQLException, IOException {
    if (given.isEmpty()) {
      return new AddedValues(
          data.name(), Optional.empty(), Optional.empty(), 0, 0, 0, 0, List.of());
    }
    FragmentTable table =
        new FragmentTable(database, ChannelRow.admit(database, data, companions, this::note));
    long window = data.windowing().micros();
    List<FragmentTable.Row> stored = new ArrayList<>();
    table.visit(
        Micros.floor(given.getFirst().first, window), given.getLast().last + 1, stored::add);
    int from = 0;
    for (FragmentTable.Row row : stored) {
      while (from < given.size() && given.get(from).last < row.fragment().first) {
        from++;
      }
      int to = from;
      while (to < given.size() && given.get(to).first <= row.fragment().last) {
        to++;
      }
      if (givesWay(table, row, from, to, row.equals(stored.getLast()))) {
        table.delete(row);
        displacedSources.add(row.source());
        replaced += row.fragment().samples;
      } else {
        Arrays.fill(known, from, to, true);
      }
    }

    return insertNew(table, window);
  }

  /** Decides between a stored fragment and the given ones that share its time. */
  private boolean givesWay(
      FragmentTable table, FragmentTable.Row row, int from, int to, boolean newest)
      throws IOException {
    Fragment old = row.fragment();
    boolean sameSource = row.source() == source;
    boolean covered = old.first >= given.getFirst().first && old.last <= given.getLast().last;
    if (replace && covered && (sameSource || from < to)) {
      return true;
    }
    if (from == to) {
      return false;
    }
    List<Fragment> shared = given.subList(from, to);
    if (row.intact() && Overlap.isInsideOneStamp(old, shared)) {
      throw new IllegalArgumentException(
          ("channel " + data.name() + ": its rows at " + shared.getFirst().first())
              + " share their time stamp with stored ones, and may repeat or continue them; add files"
              + " that are split inside a stamp as one, or trim repeated rows with --from or --to");
    }
    Overlap overlap =
        replace && (sameSource || !row.intact())
            ? Overlap.DIFFERENT
            : Overlap.of(table.checked(row), shared);
    String period = "from " + old.first() + " to " + old.last();
    if (overlap == Overlap.PART && shared.getFirst().first < shared.getLast().last) {
      note(
          "it shares a part of the stored data "
              + period
              + ", which is kept; only its ends and extremes could be compared");
    }
    if (overlap == Overlap.SAME && from == 0 && Overlap.hasOneStamp(old)) {
      note(
          "its first "
              + old.samples
              + " rows equal stored ones of the same time stamp, and are taken to repeat them");
    }
    if (overlap == Overlap.SAME || overlap == Overlap.PART) {
      return false;
    }
    if (replace) {
      note(
          "the stored data "
              + period
              + " is removed whole, though this file covers only a part of it; add the file that has the rest again");
      return true;
    }
    if (overlap == Overlap.LAST_DIFFERS && sameSource && newest && to < given.size()) {
      note(
          "the sample at "
              + old.last()
              + " was the file's last and has changed as the file grew; the new value is taken");
      return true;
    }
    boolean touches = shared.getFirst().first == old.last || shared.getLast().last == old.first;
    String wayOut =
        touches || Overlap.hasOneStamp(old)
            ? "; add files that are split inside a repeated time stamp as one, or else check the times and the scale, or give --replace"
            : "; check the times and the scale, or give --replace";
    throw overlap == Overlap.UNCUT
        ? new Uncut(
            "channel "
                + data.name()
                + ": it overlaps the stored data "
                + period
                + ", which was cut at other times"
                + wayOut)
        : new IllegalArgumentException(
            "channel " + data.name() + ": it differs from the stored data " + period + wayOut);
  }

  private Added insertNew(FragmentTable table, long window) throws SQLException {
    long windows = 0;
    long samples = 0;
    long passedOver = 0;
    long lastWindow = Long.MIN_VALUE;
    for (int i = 0; i < known.length; i++) {
      Fragment fragment = given.get(i);
      if (known[i]) {
        passedOver += fragment.samples;
      } else {
        table.insert(fragment, data.scale(), source);
        samples += fragment.samples;
        windows += Micros.floor(fragment.first, window) == lastWindow ? 0 : 1;
        lastWindow = Micros.floor(fragment.first, window);
      }
    }
    if (samples > 0) {
      table.channel().narrowExponents(table.database(), data.windowing(), this::note);
      table.channel().followCalibration(table.database(), data);
    }
    return new AddedValues(
        data.name(),
        Optional.of(given.getFirst().first()),
        Optional.of(given.getLast().last()),
        windows,
        samples,
        passedOver,
        replaced,
        List.copyOf(notes));
  }

  private void note(String sentence) {
    notes.add("channel " + data.name() + ": " + sentence);
  }
}
