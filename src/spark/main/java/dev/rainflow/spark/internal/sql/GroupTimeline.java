package dev.rainflow.spark.internal.sql;

import dev.rainflow.RainflowCount;
import dev.rainflow.Timeline;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an aggregate has seen of one group, as timelines of ranges that do not overlap.
 *
 * <p>One timeline would not do: with rows 1 to 3 in one partition or batch and rows 3 to 5 in
 * another, the two would overlap in part and could not be merged. So each position has a fixed
 * rank, and two ranges join only where their border ranks below both their outer ends. Ranges that
 * are made so from the same rows are always nested or apart, and n rows leave about 2 ln n.
 */
final class GroupTimeline {
  /** Streaming checkpoints hold these bytes, so neither their layout nor the ranks may change. */
  private static final byte FORMAT = 1;

  private final TreeMap<Long, Timeline> byStart = new TreeMap<>();

  /** The stored count that came for position 0, or no bytes. */
  private byte[] countAtZero = {};

  /** Counts a row, as far as it is new. */
  void add(long position, double[] samples, Supplier<Timeline> empty) {
    Timeline range = null;
    for (Timeline known : removeOverlapping(position, position + samples.length)) {
      range = range == null ? known : range.merge(known);
    }
    putJoined((range == null ? empty.get() : range).add(position, samples));
  }

  void add(byte[] storedCount) {
    RainflowCount count = RainflowCount.fromBytes(storedCount);
    Timeline timeline = Timeline.of(count);
    if (count.samples() > 0) {
      if (count.start() == 0) {
        noteCountAtZero(storedCount);
      }
      add(timeline);
    }
  }

  /**
   * Counts of separate recordings all start at 0, and all but the longest would pass for repeats.
   */
  private void noteCountAtZero(byte[] storedCount) {
    if (countAtZero.length == 0) {
      countAtZero = storedCount;
    } else if (storedCount.length > 0 && !Arrays.equals(countAtZero, storedCount)) {
      throw new IllegalArgumentException(
          "two different counts start at position 0, so they are no parts of one signal; merge"
              + " counts of rainflow_count, which have their rows' positions");
    }
  }

  /** Takes over a timeline that has no open holes. */
  private void add(Timeline range) {
    for (Timeline known : removeOverlapping(range.start(), range.end())) {
      range.merge(known);
    }
    putJoined(range);
  }

  void addAll(GroupTimeline other) {
    noteCountAtZero(other.countAtZero);
    // Spark may go on using the other, so its timelines are copied.
    other.byStart.values().forEach(range -> add(copyOf(range)));
  }

  /** Returns the stored count of all, or null if there is no sample. */
  byte @Nullable [] storedCount() {
    List<Timeline> ranges = new ArrayList<>(byStart.values());
    return ranges.isEmpty() ? null : merged(ranges).count().toBytes();
  }

  byte[] toBytes() {
    List<byte[]> blocks =
        Stream.concat(Stream.of(countAtZero), byStart.values().stream().map(Timeline::toBytes))
            .toList();
    long size = 1 + blocks.stream().mapToLong(block -> Integer.BYTES + (long) block.length).sum();
    ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(size)).put(FORMAT);
    for (byte[] block : blocks) {
      bytes.putInt(block.length).put(block);
    }
    return bytes.array();
  }

  static GroupTimeline fromBytes(byte[] stored) {
    ByteBuffer bytes = ByteBuffer.wrap(stored);
    if (bytes.get() != FORMAT) {
      throw new IllegalArgumentException("the aggregate's state is of a newer version of Rainflow");
    }
    GroupTimeline group = new GroupTimeline();
    group.countAtZero = nextBlock(bytes);
    while (bytes.hasRemaining()) {
      Timeline timeline = Timeline.fromBytes(nextBlock(bytes));
      group.byStart.put(timeline.start(), timeline);
    }
    return group;
  }

  private static byte[] nextBlock(ByteBuffer bytes) {
    byte[] block = new byte[bytes.getInt()];
    bytes.get(block);
    return block;
  }

  /** In halves, since a merge takes time for each hole on both sides. */
  private static Timeline merged(List<Timeline> ranges) {
    int half = ranges.size() / 2;
    return half == 0
        ? copyOf(ranges.getFirst())
        : merged(ranges.subList(0, half)).merge(merged(ranges.subList(half, ranges.size())));
  }

  private static Timeline copyOf(Timeline range) {
    return Timeline.fromBytes(range.toBytes());
  }

  private List<Timeline> removeOverlapping(long from, long to) {
    Map.Entry<Long, Timeline> before = byStart.lowerEntry(from);
    boolean reaches = before != null && before.getValue().end() > from;
    SortedMap<Long, Timeline> overlapping =
        byStart.subMap(before != null && reaches ? before.getKey() : from, to);
    List<Timeline> removed = new ArrayList<>(overlapping.values());
    overlapping.clear();
    return removed;
  }

  private void putJoined(Timeline range) {
    Map.Entry<Long, Timeline> before = byStart.lowerEntry(range.start());
    Timeline after = byStart.get(range.end());
    if (before != null && joins(before.getValue(), range)) {
      putJoined(Objects.requireNonNull(byStart.remove(before.getKey())).merge(range));
    } else if (after != null && joins(range, after)) {
      byStart.remove(after.start());
      putJoined(range.merge(after));
    } else {
      byStart.put(range.start(), range);
    }
  }

  private static boolean joins(Timeline first, Timeline second) {
    return first.end() == second.start()
        && rank(first.end()) < Math.min(rank(first.start()), rank(second.end()));
  }

  /** Scrambles a position one to one. */
  private static long rank(long position) {
    long bits = position;
    for (int round = 0; round < 3; round++) {
      bits = (bits ^ (bits >>> 32)) * 0x9e3779b97f4a7c15L;
    }
    return bits;
  }
}
