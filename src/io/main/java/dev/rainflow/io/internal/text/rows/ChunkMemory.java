package dev.rainflow.io.internal.text.rows;

import dev.rainflow.internal.text.ParsedLines;
import dev.rainflow.internal.text.TextScanner;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The chunks of one pass and their buffers: native ones if the scanner is to read them, and else on
 * the heap. One thread may use it.
 */
final class ChunkMemory implements AutoCloseable {
  /** The bytes of a cell with its delimiter: few files have less, and no row of numbers can. */
  private static final int USUAL_CELL_BYTES = 6;

  private static final int LEAST_CELL_BYTES = 2;

  private final RowPlan plan;
  private final int chunkBytes;
  private final @Nullable Arena arena;
  private final Deque<TextChunk> spare = new ArrayDeque<>();
  private int capacity;
  private @Nullable NativeColumns columns;
  private @Nullable TextScanner scanner;
  private int scannersMark = -1;

  @SuppressWarnings("MustBeClosedChecker") // close() does.
  ChunkMemory(RowPlan plan, int chunkBytes, boolean isNative) {
    this.plan = plan;
    this.chunkBytes = chunkBytes;
    arena = isNative ? Arena.ofShared() : null;
    capacity = linesOf(USUAL_CELL_BYTES);
  }

  /** Returns a chunk with room for so many bytes and a line end. */
  TextChunk take(int bytes) {
    TextChunk chunk = spare.isEmpty() ? new TextChunk() : spare.pop();
    if (chunk.buffer == null) {
      chunk.buffer =
          arena == null
              ? ByteBuffer.allocate(chunkBytes + 1)
              : TextScanner.allocateText(chunkBytes + 1, arena);
    }
    chunk.text = bytes <= chunkBytes ? chunk.buffer : ByteBuffer.allocate(bytes + 1);
    if (chunk.lines.capacity() < capacity) {
      int slots = plan.chosen.length;
      chunk.lines =
          arena == null
              ? new ParsedLines(capacity, slots)
              : TextScanner.allocateLines(capacity, plan.fields.length, slots, arena);
    }
    return chunk;
  }

  void giveBack(TextChunk chunk) {
    spare.push(chunk);
  }

  /** Gives the chunks that are taken from now on as many lines as there can be rows. */
  void expectShortLines() {
    capacity = linesOf(LEAST_CELL_BYTES);
  }

  /** Returns the scanner for the decimal mark as it is known by now, if there is one. */
  @Nullable TextScanner scanner(int mark) {
    if (arena != null && mark != scannersMark) {
      scanner = new TextScanner(ScannerRules.of(plan, mark), arena);
      scannersMark = mark;
    }
    return scanner;
  }

  /** Returns native columns for blocks of so many rows, if the chunks are native too. */
  @Nullable NativeColumns columns(int rows) {
    if (arena != null && columns == null) {
      columns = new NativeColumns(plan.chosen.length, rows, arena);
    }
    return columns;
  }

  @Override
  public void close() {
    if (arena != null && arena.scope().isAlive()) {
      arena.close();
    }
  }

  /** An odd number, so that the columns do not all fall on the same lines of a cache. */
  private int linesOf(int cellBytes) {
    return (chunkBytes / (cellBytes * Math.max(1, plan.fields.length)) + 4) | 1;
  }
}
