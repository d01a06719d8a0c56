package dev.rainflow.archive;

import dev.rainflow.CountingMethod;
import dev.rainflow.Cycle;
import dev.rainflow.RainflowCount;
import dev.rainflow.Spectrum;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers a query in one pass over a channel's fragments. Its caller holds a transaction. */
final class Scan {
  private static final int MOST_LISTED_GAPS = 100_000;

  private final FragmentTable table;
  private final Query query;
  private final Consumer<PeriodCount> periods;
  private final Marks marks;
  private final long window;
  private final long start;
  private final long end;
  private final Chain total;
  private final Chain joined;
  private final Chain alone;
  private Books books;
  private @Nullable Fragment previous;
  private Spectrum earlier = Spectrum.of(List.of());

  /** Why stored data has been left out since the previous fragment, if any has. */
  private Gap.@Nullable Cause skipped;

  /** The figures of the period that is being read. */
  private static final class Books {
    final long from;
    final long to;
    final List<Gap> gaps = new ArrayList<>();
    final Map<Double, Map<Double, Double>> matrix = new TreeMap<>();
    long windows;
    long samples;
    long duration;
    long covered;
    long gapCount;
    long joinedGaps;
    long splitGaps;
    long leftOut;

    Books(long from, long to) {
      this.from = from;
      this.to = to;
    }
  }

  Scan(FragmentTable table, Query query, Consumer<PeriodCount> periods)
      throws SQLException, IOException {
    this.table = table;
    this.query = query;
    this.periods = periods;
    marks = new Marks(MarkValues.all(table.database(), table.channel()));
    window = table.channel().windowing().micros();
    start = query.from != null ? Micros.ceil(query.from, window) : table.firstTime();
    end = query.to != null ? Micros.ceil(query.to, window) : endOfData();
    if (start >= end) {
      throw new IllegalArgumentException(
          ("channel "
                  + query.channel
                  + ": no window starts in that period; the archive has windows of ")
              + (Micros.seconds(window)
                  + " s from "
                  + Micros.instant(table.firstTime())
                  + " to "
                  + Micros.instant(table.endTime())));
    }
    total = new Chain(query, null, _ -> {});
    joined = new Chain(query, total, this::addToMatrix);
    alone = new Chain(query, joined, _ -> {});
    books = booksFrom(start);
  }

  void run() throws SQLException, IOException {
    table.visit(books.from, end, this::take);
    while (books.from < end) {
      endPeriod();
    }
  }

  /** A last sample that is due just past the end of its window must not open one more period. */
  private long endOfData() throws SQLException, IOException {
    return Math.min(table.endTime(), Micros.floor(table.lastStart(), window) + window);
  }

  private Books booksFrom(long from) {
    return new Books(
        from, Math.min(end, Micros.ceil(query.nextPeriod(Micros.floor(from, window)), window)));
  }

  private void take(FragmentTable.Row row) throws IOException {
    Fragment fragment = row.fragment();
    boolean excluded =
        marks.excludes(fragment.first, row.intact() ? fragment.last : fragment.first);
    if (!excluded) {
      table.checked(row);
    }
    while (fragment.first >= books.to && books.to < end) {
      endPeriod();
    }
    if (excluded || marks.breakBetween(fragment.first, fragment.last)) {
      books.leftOut += fragment.end - fragment.first;
      skipped = excluded ? Gap.Cause.EXCLUSION : Gap.Cause.BREAK;
      return;
    }
    Fragment before = previous;
    if (before == null
        || Micros.floor(before.first, window) != Micros.floor(fragment.first, window)) {
      alone.endRun();
      books.windows++;
    }
    if (before == null && isEdgeGap(fragment.first - start, fragment)) {
      addEdgeGap(start, fragment.first);
    }
    boolean joins = before != null && bridge(before, fragment);
    if (query.counts) {
      alone.add(fragment.count(), joins);
    }
    books.samples += fragment.samples;
    books.duration += fragment.last - fragment.first;
    books.covered += Math.min(fragment.end, books.to) - fragment.first;
    previous = fragment;
    skipped = null;
  }

  /** Books the time between two fragments, and returns whether their residues are joined. */
  private boolean bridge(Fragment before, Fragment next) {
    boolean broken = marks.breakBetween(before.last, next.first);
    boolean seamless = skipped == null && before.leadsInto(next);
    long due = Math.min(before.end, next.first);
    boolean samePeriod = before.first >= books.from;
    long coveredUntil = seamless ? next.first : due;
    books.covered +=
        samePeriod
            ? coveredUntil - Math.min(before.end, books.to)
            : Math.max(0, coveredUntil - books.from);
    if (seamless && !broken) {
      books.duration += samePeriod ? next.first - before.last : 0;
      return true;
    }
    boolean joins = !broken && next.first - due <= query.maxGap;
    books.joinedGaps += joins ? 1 : 0;
    books.splitGaps += joins ? 0 : 1;
    Gap.Cause cause = broken ? Gap.Cause.BREAK : causeOfGap();
    addGap(new GapValues(Micros.instant(due), next.first(), cause, joins, false));
    return joins;
  }

  /** Less than a step is no gap, since samples need not fall on a window's start. */
  private boolean isEdgeGap(long length, Fragment neighbour) {
    return length >= (skipped != null ? 1 : neighbour.end - neighbour.last);
  }

  private void addEdgeGap(long from, long to) {
    addGap(new GapValues(Micros.instant(from), Micros.instant(to), causeOfGap(), false, true));
  }

  private Gap.Cause causeOfGap() {
    return skipped != null ? skipped : Gap.Cause.NO_DATA;
  }

  private void addGap(Gap gap) {
    if (books.gapCount++ < MOST_LISTED_GAPS) {
      books.gaps.add(gap);
    }
  }

  private void addToMatrix(RainflowCount run) {
    if (table.channel().windowing().classes().isPresent()
        && query.method == CountingMethod.FOUR_POINT) {
      for (Cycle cell : run.matrix(query.residue).spectrum().cycles()) {
        books
            .matrix
            .computeIfAbsent(Math.min(cell.from(), cell.to()), _ -> new TreeMap<>())
            .merge(Math.max(cell.from(), cell.to()), cell.count(), Double::sum);
      }
    }
  }

  private void endPeriod() {
    Fragment last = previous;
    if (books.to == end && (last == null || isEdgeGap(end - last.end, last))) {
      addEdgeGap(last == null ? start : last.end, end);
    }
    Spectrum ofWindows = alone.take();
    Spectrum ofPeriod = joined.take();
    Spectrum cumulated = total.sum();
    List<Cycle> matrix = new ArrayList<>();
    books.matrix.forEach((low, row) ->
        row.forEach((high, count) -> matrix.add(new Cycle(low, high, count, -1, -1))));
    periods.accept(
        new PeriodCountValues(
            query.channel,
            table.channel().unit(),
            Micros.instant(books.from),
            Micros.instant(books.to),
            books.windows,
            books.samples,
            Micros.seconds(books.duration),
            (double) books.covered / (double) (books.to - books.from),
            ofPeriod,
            ofWindows,
            earlier,
            cumulated,
            List.copyOf(matrix),
            List.copyOf(books.gaps),
            books.gapCount,
            books.joinedGaps,
            books.splitGaps,
            Micros.seconds(books.leftOut)));
    earlier = cumulated;
    books = booksFrom(books.to);
  }
}
