package dev.rainflow.internal.ffi;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.rainflow.internal.cycles.PowerSum;
import dev.rainflow.internal.stubs.rfc_cursor;
import dev.rainflow.internal.stubs.rfc_h;
import dev.rainflow.internal.stubs.rfc_power_sum;
import dev.rainflow.internal.stubs.rfc_totals;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/**
 * An rfc_totals, followed by its power sums and its residue. Between calls they live on the heap,
 * and for a call in the scratch, so an idle count is small. Only a deep residue has native memory
 * of its own, where it stays.
 */
public final class NativeTotals {
  private static final long MAX_SHALLOW_BYTES = 10 << 10;
  private static final int FIRST_CAPACITY = 64;

  private static final long CURSOR = rfc_totals.cursor$offset();
  private static final long POSITION = CURSOR + rfc_cursor.samples$offset();
  private static final long DEPTH = rfc_totals.residue_size$offset();
  private static final long SUMS = rfc_totals.sizeof();
  private static final long SUM_BYTES = rfc_power_sum.sizeof();
  private static final long PAIR_BYTES = 2L * Double.BYTES;

  private final Arena arena;
  private final StructImage image;

  /** The size of all but the residue. */
  private final long head;

  private MemorySegment deep = MemorySegment.NULL;
  private MemorySegment deepPairs = MemorySegment.NULL;

  public NativeTotals(Arena arena, int kernel, double gate, double[] exponents) {
    this.arena = arena;
    head = SUMS + exponents.length * SUM_BYTES;
    image = new StructImage(head + FIRST_CAPACITY * Double.BYTES);
    image.setInt(CURSOR + rfc_cursor.kernel$offset(), kernel);
    image.setDouble(rfc_totals.gate$offset(), gate);
    image.setLong(rfc_totals.sum_count$offset(), exponents.length);
    for (int i = 0; i < exponents.length; i++) {
      image.setDouble(SUMS + i * SUM_BYTES + rfc_power_sum.exponent$offset(), exponents[i]);
    }
  }

  /** Has the next feed add to these bins. */
  public void attachBins(MemorySegment bins) {
    image.setLong(rfc_totals.bins$offset(), bins.address());
    image.setLong(rfc_totals.bins_low$offset(), 0);
    image.setLong(rfc_totals.bins_high$offset(), 0);
  }

  /**
   * Returns where the next feed will put its pairs. One sample can close a whole residue, so a deep
   * one needs as much room for them.
   */
  public MemorySegment attachPairs(Scratch scratch) {
    MemorySegment pairs = scratch.pairs();
    if (isDeep()) {
      reserve(usedBytes());
      if (deepPairs.byteSize() < deep.byteSize()) {
        deepPairs = arena.allocate(deep.byteSize(), Double.BYTES);
      }
      pairs = deepPairs;
    }
    image.setLong(rfc_totals.pairs$offset(), pairs.address());
    image.setLong(rfc_totals.pair_capacity$offset(), pairs.byteSize() / PAIR_BYTES);
    image.setLong(rfc_totals.pair_count$offset(), 0);
    return pairs;
  }

  /** Calls rfc_feed_formatted once. Returns true if that stopped for lack of room. */
  public boolean feed(NativeSamples samples, long first, long count, Scratch scratch) {
    boolean wasDeep = isDeep();
    if (wasDeep) {
      reserve(usedBytes());
    }
    MemorySegment place = wasDeep ? deep : scratch.stack;
    image.setLong(rfc_totals.sums$offset(), place.address() + SUMS);
    image.setLong(rfc_totals.residue$offset(), place.address() + head);
    image.setLong(rfc_totals.residue_capacity$offset(), (place.byteSize() - head) / Double.BYTES);
    image.store(place, 0, wasDeep ? head : usedBytes());
    int status =
        rfc_h.rfc_feed_formatted(
            place, samples.data(), first, count, samples.format(), scratch.work);
    image.load(place, 0, image.byteSize());
    if (isDeep() && !wasDeep) {
      reserve(0);
      MemorySegment.copy(place, 0, deep, 0, usedBytes());
    } else if (!isDeep() && usedBytes() > image.byteSize()) {
      image.resize(Math.min(2 * usedBytes(), MAX_SHALLOW_BYTES));
      image.load(place, 0, usedBytes());
    }
    return NativeCodes.checked(status) == rfc_h.RFC_STACK_FULL()
        || status == rfc_h.RFC_OUTPUT_FULL();
  }

  public long position() {
    return image.getLong(POSITION);
  }

  public void skip(long count) {
    image.setLong(POSITION, position() + count);
  }

  /** Drops the residue, and makes the next sample the first of a stretch. */
  public void restart(long position) {
    image.setLong(DEPTH, 0);
    image.setLong(POSITION, position);
    image.setInt(CURSOR + rfc_cursor.started$offset(), 0);
    image.setInt(CURSOR + rfc_cursor.direction$offset(), 0);
  }

  /** Forgets the closed cycles. */
  public void clear() {
    image.setLong(rfc_totals.cycles$offset(), 0);
    image.setDouble(rfc_totals.largest$offset(), 0);
    for (long sum = SUMS; sum < head; sum += SUM_BYTES) {
      image.setDouble(sum + rfc_power_sum.reference$offset(), 0);
      image.setDouble(sum + rfc_power_sum.sum$offset(), 0);
      image.setDouble(sum + rfc_power_sum.carry$offset(), 0);
    }
  }

  public long cycles() {
    return image.getLong(rfc_totals.cycles$offset());
  }

  public double largest() {
    return image.getDouble(rfc_totals.largest$offset());
  }

  public PowerSum powerSum(int index) {
    long sum = SUMS + index * SUM_BYTES;
    return new PowerSum(
        image.getDouble(sum + rfc_power_sum.exponent$offset()),
        image.getDouble(sum + rfc_power_sum.reference$offset()),
        image.getDouble(sum + rfc_power_sum.sum$offset())
            + image.getDouble(sum + rfc_power_sum.carry$offset()));
  }

  public int binsLow() {
    return (int) image.getLong(rfc_totals.bins_low$offset());
  }

  public int binsHigh() {
    return (int) image.getLong(rfc_totals.bins_high$offset());
  }

  public int pairCount() {
    return (int) image.getLong(rfc_totals.pair_count$offset());
  }

  public long depth() {
    return image.getLong(DEPTH);
  }

  public Residue residue() {
    double[] values = new double[(int) depth()];
    if (values.length > 0 && isDeep()) {
      MemorySegment.copy(deep, JAVA_DOUBLE, head, values, 0, values.length);
    } else {
      for (int i = 0; i < values.length; i++) {
        values[i] = image.getDouble(head + (long) i * Double.BYTES);
      }
    }
    return new Residue(values, null);
  }

  private long usedBytes() {
    return head + depth() * Double.BYTES;
  }

  private boolean isDeep() {
    return usedBytes() > MAX_SHALLOW_BYTES;
  }

  /** Makes room for a feed above the residue, and keeps so many bytes, if there are any yet. */
  private void reserve(long kept) {
    long wanted = usedBytes() + 2L * rfc_h.RFC_HEADROOM() * Double.BYTES;
    if (deep.byteSize() < wanted) {
      MemorySegment old = deep;
      deep = arena.allocate(Math.max(wanted, 2 * old.byteSize()), Double.BYTES);
      MemorySegment.copy(old, 0, deep, 0, Math.min(kept, old.byteSize()));
    }
  }
}
