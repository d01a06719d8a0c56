package dev.rainflow.internal.text;

import dev.rainflow.internal.stubs.rfc_text_h;
import dev.rainflow.internal.stubs.rfc_text_lines;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Where lines of text start, and the values of those that are rows, column by column. The scanner
 * fills them in native memory; its caller adds the rows that it left.
 */
public final class ParsedLines {
  private final int capacity;
  private final int slots;
  private final DoubleBuffer values;
  private final IntBuffer starts;
  private final ByteBuffer left;
  private final @Nullable MemorySegment struct;
  private final int window;
  private int count;
  private int leftCount;
  private boolean allFinite;

  /** Makes room on the heap, which needs no native library and cannot be scanned into. */
  public ParsedLines(int capacity, int slots) {
    this.capacity = capacity;
    this.slots = slots;
    values = DoubleBuffer.allocate(Math.multiplyExact(capacity, slots));
    starts = IntBuffer.allocate(capacity + 1);
    left = ByteBuffer.allocate(capacity);
    struct = null;
    window = 0;
  }

  ParsedLines(int capacity, int slots, int window, Arena arena) {
    this.capacity = capacity;
    this.slots = slots;
    this.window = window;
    MemorySegment doubles = arena.allocate((long) Double.BYTES * capacity * slots, Double.BYTES);
    MemorySegment ints = arena.allocate(Integer.BYTES * (capacity + 1L), Integer.BYTES);
    MemorySegment flags = arena.allocate(capacity);
    values = doubles.asByteBuffer().order(ByteOrder.nativeOrder()).asDoubleBuffer();
    starts = ints.asByteBuffer().order(ByteOrder.nativeOrder()).asIntBuffer();
    left = flags.asByteBuffer();
    long scratchBytes =
        (long) rfc_text_h.RFC_TEXT_SCRATCH_FACTOR() * (window + rfc_text_h.RFC_TEXT_MARGIN());
    struct = rfc_text_lines.allocate(arena);
    rfc_text_lines.values(struct, doubles);
    rfc_text_lines.starts(struct, ints);
    rfc_text_lines.left(struct, flags);
    rfc_text_lines.scratch(struct, arena.allocate(scratchBytes, Integer.BYTES));
    rfc_text_lines.capacity(struct, capacity);
  }

  public int capacity() {
    return capacity;
  }

  public int count() {
    return count;
  }

  /** Returns false if a value may be NaN or infinite. */
  public boolean allFinite() {
    return allFinite;
  }

  /** Returns where a line starts; for the count, where the next line would. */
  public int start(int line) {
    return starts.get(line);
  }

  /** Returns the first line without values from one line up to another, or else that other. */
  public int nextLeft(int from, int to) {
    int line = leftCount == 0 ? to : from;
    while (line < to && left.get(line) == 0) {
      line++;
    }
    return line;
  }

  /** Copies one slot's values, of lines that all have them. */
  public void copy(int slot, int line, DoubleBuffer into, int at, int lines) {
    into.put(at, values, slot * capacity + line, lines);
  }

  /** Forgets all lines. The next one starts at this byte. */
  public void clear(int start) {
    count = 0;
    leftCount = 0;
    allFinite = true;
    starts.put(0, start);
  }

  /** Adds a line without values, given where the next one starts. */
  public void addLeft(int next) {
    left.put(count++, (byte) 1);
    starts.put(count, next);
    leftCount++;
  }

  /** Gives values to a line that was left. */
  public void fill(int line, double[] row) {
    for (int slot = 0; slot < slots; slot++) {
      values.put(slot * capacity + line, row[slot]);
      allFinite &= Double.isFinite(row[slot]);
    }
    left.put(line, (byte) 0);
    leftCount--;
  }

  /** Returns the struct, if the scanner can safely write so many slots to it. */
  MemorySegment struct(int slotsWritten) {
    if (struct == null || slotsWritten > slots) {
      throw new IllegalArgumentException("these lines were not made for this scanner");
    }
    return struct;
  }

  int window() {
    return window;
  }

  void setScanned(int count, int leftCount, boolean allFinite) {
    this.allFinite = allFinite;
    this.count = count;
    this.leftCount = leftCount;
  }
}
