package dev.rainflow.io.internal.text.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.NumberScanner;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.TextLayout;
import dev.rainflow.io.internal.text.cell.TextLayout.Style;
import dev.rainflow.io.internal.text.input.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;

/** Judges by the lines before it whether a last line without a line end was cut off. */
final class CutOffCheck {
  /** So many cells of one shape show that a program wrote them to a pattern. */
  private static final int PATTERN = 16;

  /** Enough to find those among missing values and remarks. */
  private static final int KEPT_LINES = 4 * PATTERN;

  /** Wide rows are kept only as far as a pattern needs them. */
  private static final int KEPT_BYTES = 1 << 16;

  /** So many cells of one shape raise a doubt about one that differs. */
  private static final int HINT = 4;

  private final TextLayout layout;
  private final Deque<byte[]> kept = new ArrayDeque<>();
  private long keptBytes;

  CutOffCheck(TextLayout layout) {
    this.layout = layout;
  }

  /** Keeps the last whole lines of a chunk, since the next may hold nothing but the last line. */
  void keepEndOf(TextChunk chunk) {
    int ended = chunk.endedLines();
    int first = ended;
    while (first > 0
        && isWanted(ended - first, chunk.lines.start(ended) - chunk.lines.start(first))) {
      first--;
    }
    for (int index = first; index < ended; index++) {
      kept.add(chunk.bytesOf(index));
      keptBytes += kept.getLast().length;
      while (!isWanted(kept.size() - 1, keptBytes - kept.getFirst().length)) {
        keptBytes -= kept.remove().length;
      }
    }
  }

  /** Returns whether the line that ends a chunk was cut off. If not, says how sure that is. */
  boolean isCutOff(TextChunk chunk, Line line, Remarks remarks) {
    keepEndOf(chunk);
    Row last = new Row(line, layout.dialect());
    List<Row> before = new ArrayList<>();
    for (byte[] earlier : kept) {
      Row row = new Row(Line.decode(0, earlier, 0, earlier.length), layout.dialect());
      if (!row.isComment && row.startsAsData(layout.fields())) {
        before.add(row);
      }
    }
    if (!before.isEmpty() && startsAsRow(last)) {
      int column = last.cells.size() - 1;
      List<String> above = valuesAbove(before, column);
      String cell = last.cell(column);
      if (endsInZeros(chunk)
          || lacksCells(last, before)
          || lacksValue(last, before)
          || breaksPattern(last, above)) {
        return true;
      }
      if (last.type(column).isValue() && mayLackDigits(cell, above)) {
        remarks.note(
            layout.dialect().place(line.number())
                + " is the last and has no line end; if the file was cut off, "
                + Line.quote(cell)
                + " lacks digits");
        return false;
      }
    }
    remarks.assume("the last line has no line end, and is taken as complete");
    return false;
  }

  /**
   * Compares the rows with the number in a header, and returns whether the file was cut off. A
   * writer that was stopped also leaves fewer, so that is sure only if the last line is unfinished.
   */
  boolean lacksRows(long rows, long promised, TextChunk last, Remarks remarks) {
    if (rows < promised && !last.lacksLastLineEnd()) {
      remarks.note(
          "the file may be cut off: it has "
              + rows
              + " rows, where its header implies "
              + promised);
    }
    return rows < promised && last.lacksLastLineEnd();
  }

  private static boolean isWanted(int laterLines, long laterBytes) {
    return laterLines < KEPT_LINES
        && laterBytes < (laterLines < PATTERN ? Limits.LINE_BYTES : KEPT_BYTES);
  }

  private boolean startsAsRow(Row last) {
    return last.filled > 0
        && !last.isComment
        && (last.cells.size() > 1 ? last.startsAsData(layout.fields()) : startsValue(last.cell(0)));
  }

  /** A power cut leaves zeros where data should be. One alone may end a program's string. */
  private static boolean endsInZeros(TextChunk chunk) {
    return chunk.length > 1
        && chunk.text.get(chunk.length - 1) == 0
        && chunk.text.get(chunk.length - 2) == 0;
  }

  private boolean lacksCells(Row last, List<Row> before) {
    int cells = last.cells.size();
    if (layout.style() == Style.WRAPPED) {
      return false;
    }
    // Even a trailing delimiter or a column of text counts, if it was always there.
    return cells < Math.min(layout.minCells(), before.getLast().cells.size())
        || (before.size() >= PATTERN && before.stream().allMatch(row -> row.cells.size() > cells));
  }

  private static boolean lacksValue(Row last, List<Row> before) {
    int column = last.cells.size() - 1;
    String cell = last.cell(column);
    if (last.type(column).isValue() || !startsValue(cell)) {
      return false;
    }
    // An empty cell or a lone dash may be a missing value, if a missing value came before.
    List<Row> near = before.subList(Math.max(0, before.size() - PATTERN), before.size());
    return cell.chars().anyMatch(NumberScanner::isDigit)
        ? near.stream().anyMatch(row -> row.type(column).isValue())
            && near.stream().noneMatch(row -> row.type(column) == last.type(column))
        : near.stream().allMatch(row -> row.type(column).isValue() || row.values == 0)
            && near.getLast().type(column).isValue();
  }

  /** Returns the latest values of a column, as many as make a pattern or fewer. */
  private static List<String> valuesAbove(List<Row> before, int column) {
    return before.reversed().stream()
        .filter(row -> row.type(column).isValue())
        .limit(PATTERN)
        .map(row -> row.cell(column))
        .toList();
  }

  private static boolean breaksPattern(Row last, List<String> above) {
    int column = last.cells.size() - 1;
    String cell = last.cell(column);
    if (above.size() < PATTERN || !last.type(column).isValue()) {
      return false;
    }
    if (last.type(column) == CellType.STAMP || CellType.of(above.getFirst()) == CellType.STAMP) {
      return cell.length() < shared(above, String::length);
    }
    return decimals(cell) < shared(above, CutOffCheck::decimals)
        || (exponent(cell) < shared(above, CutOffCheck::exponent) && !needsNoExponent(cell, above))
        || (decimals(cell) == 1 && above.stream().noneMatch(other -> decimals(other) == 1));
  }

  /** Many writers switch by size between 9.5e-05 and 0.000125, and no such mantissa starts so. */
  private static boolean needsNoExponent(String cell, List<String> above) {
    return cell.matches("[-+]?(0|\\d{4,})([.,]\\d+)?")
        && above.stream().allMatch(other -> other.matches("[-+]?[1-9]\\D.*"));
  }

  /** Few rows are as likely typed by hand, where a last line end is often left out. */
  private boolean mayLackDigits(String cell, List<String> above) {
    boolean fitsPattern =
        decimals(cell) > 0 && decimals(cell) == shared(above, CutOffCheck::decimals);
    boolean lacksDecimals =
        above.size() >= HINT && decimals(cell) < shared(above, CutOffCheck::decimals);
    boolean isShort =
        above.size() == PATTERN
            && above.stream().anyMatch(other -> unsignedLength(other) > unsignedLength(cell));
    return !fitsPattern && (layout.style() == Style.ENDED || lacksDecimals || isShort);
  }

  /** Returns the measure that all cells have, or 0 if they differ. */
  private static int shared(List<String> cells, ToIntFunction<String> measure) {
    int[] distinct = cells.stream().mapToInt(measure).distinct().toArray();
    return distinct.length == 1 ? distinct[0] : 0;
  }

  private static boolean startsValue(String cell) {
    return NumberScanner.startsValue((cell.replace("\"", "") + "0\n").getBytes(UTF_8), 0);
  }

  /** Returns the length of a number from its decimal mark on. */
  private static int decimals(String cell) {
    int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    return mark < 0 ? 0 : cell.length() - mark;
  }

  /** Returns the length of a number's exponent with its letter, and without its sign. */
  private static int exponent(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (Character.isLetter(cell.charAt(at))) {
        return 1 + unsignedLength(cell.substring(at + 1));
      }
    }
    return 0;
  }

  private static int unsignedLength(String number) {
    return number.length() - (number.startsWith("-") || number.startsWith("+") ? 1 : 0);
  }
}
