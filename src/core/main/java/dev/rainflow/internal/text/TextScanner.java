package dev.rainflow.internal.text;

import dev.rainflow.internal.ffi.Kernel;
import dev.rainflow.internal.stubs.rfc_h;
import dev.rainflow.internal.stubs.rfc_text_column;
import dev.rainflow.internal.stubs.rfc_text_h;
import dev.rainflow.internal.stubs.rfc_text_lines;
import dev.rainflow.internal.stubs.rfc_text_table;
import java.lang.foreign.Arena;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Reads the ordinary rows of a table of text in C, and leaves all other lines to its caller. Many
 * threads may use one scanner, each with lines of its own. Its memory lives as long as its arena.
 */
public final class TextScanner {
  /** A window's text and the places of its cells stay in the first cache. */
  private static final int MIN_WINDOW = 1 << 14;

  private static final int MAX_WINDOW = 1 << 18;

  /** A wide table needs a longer window, to hold some dozens of rows. */
  private static final int WINDOW_PER_CELL = 512;

  private final MemorySegment table;
  private final int kernel;
  private final int slots;

  /** Needs {@link #isAvailable}. */
  public TextScanner(LineRule rule, Arena arena) {
    kernel = Kernel.chosen().id();
    int count = rule.cells().size();
    int lastSlot = -1;
    MemorySegment columns = rfc_text_column.allocateArray(count, arena);
    for (int i = 0; i < count; i++) {
      CellRule cell = rule.cells().get(i);
      MemorySegment column = rfc_text_column.asSlice(columns, i);
      rfc_text_column.kind(column, cell.kindCode());
      rfc_text_column.slot(column, cell.slot());
      rfc_text_column.adds(column, cell.adds() ? 1 : 0);
      rfc_text_column.required(column, cell.required() ? 1 : 0);
      rfc_text_column.origin(column, cell.origin());
      lastSlot = Math.max(lastSlot, cell.slot());
    }
    slots = lastSlot + 1;
    for (String start : rule.remarkStarts()) {
      if (start.length() != 3) {
        throw new IllegalArgumentException("'" + start + "' is not three letters");
      }
    }
    table = rfc_text_table.allocate(arena);
    rfc_text_table.columns(table, columns);
    rfc_text_table.column_count(table, count);
    rfc_text_table.min_cells(table, rule.minCells());
    rfc_text_table.max_cells(table, rule.maxCells());
    rfc_text_table.delimiter(table, rule.delimiterCode());
    rfc_text_table.mark(table, rule.markCode());
    rfc_text_table.date_order(table, rule.dateOrderCode());
    rfc_text_table.remark_starts(table, arena.allocateFrom(String.join("", rule.remarkStarts())));
    rfc_text_table.empty(table, rule.empty());
  }

  /** Loads the native library, and returns whether it is there and has this scanner. */
  public static boolean isAvailable() {
    try {
      var _ = Kernel.chosen();
    } catch (IllegalStateException e) {
      return false; // Text can be read without it, and whatever counts will give the reason.
    }
    try (Arena arena = Arena.ofConfined()) {
      for (GroupLayout struct : structs()) {
        if (rfc_h.rfc_layout(arena.allocateFrom(struct.name().orElseThrow()))
            != struct.byteSize()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the structs of rfc_text.h. */
  public static List<GroupLayout> structs() {
    return List.of(rfc_text_column.layout(), rfc_text_table.layout(), rfc_text_lines.layout());
  }

  /** Makes room for so many bytes of text, and for the margin that the scanner reads after them. */
  public static ByteBuffer allocateText(int bytes, Arena arena) {
    return arena.allocate((long) bytes + rfc_text_h.RFC_TEXT_MARGIN()).asByteBuffer();
  }

  /** Makes room for so many lines of a table, of whose cells so many slots are filled. */
  public static ParsedLines allocateLines(int capacity, int cells, int slots, Arena arena) {
    int window = Math.clamp((long) WINDOW_PER_CELL * cells, MIN_WINDOW, MAX_WINDOW);
    return new ParsedLines(capacity, slots, window, arena);
  }

  /** Scans the lines from one byte up to another, or as many of them as there is room for. */
  public void scan(ByteBuffer text, int from, int to, ParsedLines lines) {
    MemorySegment bytes =
        MemorySegment.ofBuffer(
            text.duplicate().clear().limit(Math.addExact(to, rfc_text_h.RFC_TEXT_MARGIN())));
    MemorySegment struct = lines.struct(slots);
    int left = rfc_text_h.rfc_scan_text(table, bytes, from, to, lines.window(), kernel, struct);
    if (left < 0) {
      throw new IllegalArgumentException("cannot scan bytes " + from + " to " + to);
    }
    lines.setScanned(rfc_text_lines.count(struct), left, rfc_text_lines.finite(struct) != 0);
  }
}
