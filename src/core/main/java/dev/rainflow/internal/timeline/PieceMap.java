package dev.rainflow.internal.timeline;

import dev.rainflow.CycleLimitException;
import dev.rainflow.ResidueLimitException;
import dev.rainflow.Timeline.Hole;
import dev.rainflow.internal.codec.StoredCount;
import dev.rainflow.internal.count.Snapshot;
import dev.rainflow.internal.feed.ContextSettings;
import dev.rainflow.internal.feed.Resumption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/**
 * What a timeline holds: pieces by position, which never overlap. They end at holes and at the
 * borders of windows, until they are settled into the first. A call that throws changes nothing.
 */
public final class PieceMap {
  final ContextSettings settings;

  /** The count of no samples, which shows what all counts keep. */
  private final Snapshot empty;

  /** Its bytes, which are quick to compare. */
  final byte[] storedEmpty;

  final long windowLength;
  long watermark;
  long repeated;
  long late;
  private final TreeMap<Long, CountStack> pieces = new TreeMap<>();
  private long listedCycles;
  private long residueBound;

  /** Takes a window length of 0 for none. */
  public PieceMap(ContextSettings settings, Snapshot empty, long windowLength) {
    this(settings, empty, StoredCount.write(empty), windowLength);
  }

  PieceMap(ContextSettings settings, Snapshot empty, byte[] storedEmpty, long windowLength) {
    this.storedEmpty = storedEmpty;
    this.settings = settings;
    this.empty = empty;
    this.windowLength = windowLength;
  }

  public ContextSettings settings() {
    return settings;
  }

  public long windowLength() {
    return windowLength;
  }

  public long watermark() {
    return watermark;
  }

  public long repeated() {
    return repeated;
  }

  public long late() {
    return late;
  }

  public long start() {
    return pieces.isEmpty() ? 0 : pieces.firstKey();
  }

  public long end() {
    return pieces.isEmpty() ? 0 : pieces.lastEntry().getValue().to();
  }

  /** Returns the parts of a range that can still be filled. */
  public List<Hole> absent(long from, long to) {
    List<Hole> absent = new ArrayList<>();
    long next = Math.max(from, watermark);
    for (CountStack piece : touching(from, to)) {
      if (next < piece.from()) {
        absent.add(new Hole(next, piece.from()));
      }
      next = Math.max(next, piece.to());
    }
    if (next < to) {
      absent.add(new Hole(next, to));
    }
    return absent;
  }

  /** Returns how many of so many samples from a position lie in its window. */
  public long withinWindow(long position, long samples) {
    return windowLength == 0 ? samples : Math.min(samples, windowLength - position % windowLength);
  }

  /** Takes the counts of what was {@link #absent} of a block, in order, and tallies the rest. */
  public void add(long from, long to, List<Snapshot> counts) {
    List<CountStack> old = touching(from, to);
    List<CountStack> all = new ArrayList<>(old);
    long fresh = 0;
    for (Snapshot count : counts) {
      all.add(CountStack.of(count, false));
      fresh += count.samples();
    }
    long open = Math.clamp(watermark, from, to);
    long unknown = open - from;
    for (CountStack piece : old) {
      if (piece.hasHoles()) {
        unknown += Math.max(0, Math.min(to, piece.to()) - Math.max(open, piece.from()));
      }
    }
    all.sort((a, b) -> Long.compare(a.from(), b.from()));
    replace(old, joined(all));
    late += unknown;
    repeated += to - from - fresh - unknown;
  }

  /** Takes a count that lies after all that it holds, and returns this. */
  public PieceMap append(Snapshot count, boolean hasHoles) {
    Resumption.requireAlike(count, empty, "the count keeps %s, but the timeline needs %s");
    if (count.samples() > 0) {
      swap(List.of(), List.of(CountStack.of(count, hasHoles)));
    }
    return this;
  }

  public void merge(PieceMap other) {
    if (windowLength != other.windowLength) {
      throw new IllegalArgumentException(
          "timelines with windows of "
              + windowLength
              + " and "
              + other.windowLength
              + " samples cannot be merged");
    }
    if (!Arrays.equals(storedEmpty, other.storedEmpty)) {
      Resumption.requireAlike(empty, other.empty, "timelines that keep %s and %s cannot be merged");
    }
    List<CountStack> old = List.copyOf(pieces.values());
    List<CountStack> union = PieceRun.union(old, other.pieces.values());
    long twice =
        growth(union, old, CountStack::length)
            + growth(List.of(), other.pieces(), CountStack::length);
    replace(old, joined(union));
    repeated += other.repeated + twice;
    late += other.late;
    settle(other.watermark);
  }

  public void settle(long position) {
    watermark = Math.max(watermark, position);
    long horizon = horizon();
    if (horizon <= start()) {
      return;
    }
    List<CountStack> old = new ArrayList<>(pieces.headMap(horizon).values());
    List<CountStack> settled = new ArrayList<>();
    for (CountStack piece : old) {
      boolean joins = !settled.isEmpty() && piece.to() <= horizon;
      settled.add((joins ? settled.removeLast().followedBy(piece) : piece).settled());
    }
    swap(old, settled);
  }

  /** Returns the first position that is in no dropped window. */
  public long horizon() {
    return windowLength == 0 ? watermark : watermark - watermark % windowLength;
  }

  /** Returns the count of a range that cuts no piece. Its holes are missing samples. */
  public Snapshot count(long from, long to) {
    CountStack all = CountStack.of(empty.missingBetween(from, from), false);
    for (CountStack piece : pieces.subMap(from, to).values()) {
      all = all.followedBy(CountStack.of(countOf(piece), piece.hasHoles()));
    }
    return all.followedBy(CountStack.of(empty.missingBetween(to, to), false)).count();
  }

  Snapshot countOf(CountStack piece) {
    return piece.from() < horizon() ? piece.count().settled() : piece.count();
  }

  Collection<CountStack> pieces() {
    return pieces.values();
  }

  /** Returns the pieces that overlap a range, or end where it starts, or start where it ends. */
  private List<CountStack> touching(long from, long to) {
    List<CountStack> touching = new ArrayList<>();
    Map.Entry<Long, CountStack> entry = pieces.lowerEntry(from);
    if (entry != null && entry.getValue().to() >= from) {
      touching.add(entry.getValue());
    }
    for (entry = pieces.ceilingEntry(from);
        entry != null && entry.getKey() <= to;
        entry = pieces.higherEntry(entry.getKey())) {
      touching.add(entry.getValue());
    }
    return touching;
  }

  /** Joins the pieces that run into each other inside a window. */
  private List<CountStack> joined(List<CountStack> sorted) {
    List<CountStack> joined = new ArrayList<>();
    for (CountStack piece : sorted) {
      boolean joins =
          !joined.isEmpty()
              && joined.getLast().runsInto(piece)
              && (windowLength == 0 || piece.from() % windowLength != 0);
      joined.add(joins ? joined.removeLast().followedBy(piece) : piece);
    }
    return joined;
  }

  /** Swaps pieces, unless that grows the timeline past a limit. */
  private void replace(List<CountStack> old, List<CountStack> fresh) {
    long cycles = listedCycles + growth(old, fresh, CountStack::listedCycles);
    if (cycles > Math.max(listedCycles, settings.maxCycles)) {
      throw new CycleLimitException(cycles, settings.maxCycles, fresh.getLast().to());
    }
    if (residueBound + growth(old, fresh, CountStack::residueBound) > settings.maxResidue) {
      ToLongFunction<CountStack> exact = piece -> countOf(piece).exact().residueSize();
      long before = growth(List.of(), pieces.values(), exact);
      long after = before + growth(old, fresh, exact);
      if (after > Math.max(before, settings.maxResidue)) {
        throw new ResidueLimitException(after, settings.maxResidue, fresh.getLast().to());
      }
    }
    swap(old, fresh);
  }

  private void swap(List<CountStack> old, List<CountStack> fresh) {
    listedCycles += growth(old, fresh, CountStack::listedCycles);
    residueBound += growth(old, fresh, CountStack::residueBound);
    for (CountStack piece : old) {
      pieces.remove(piece.from());
    }
    for (CountStack piece : fresh) {
      pieces.put(piece.from(), piece);
    }
  }

  private static long growth(
      Collection<CountStack> old, Collection<CountStack> fresh, ToLongFunction<CountStack> size) {
    long growth = 0;
    for (CountStack piece : fresh) {
      growth += size.applyAsLong(piece);
    }
    for (CountStack piece : old) {
      growth -= size.applyAsLong(piece);
    }
    return growth;
  }
}
