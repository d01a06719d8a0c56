package dev.rainflow.io.internal.text.rows;

import dev.rainflow.internal.text.ParsedLines;
import dev.rainflow.internal.text.TextScanner;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.NumberScanner;
import dev.rainflow.io.internal.text.cell.StampScanner;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.input.Line;
import java.nio.ByteBuffer;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Parses the plain rows of a chunk, or those of them that the scanner in C has left, and marks all
 * other lines as odd. It keeps nothing from line to line, so chunks can be parsed side by side,
 * each by a parser of its own.
 *
 * <p>Which lines are odd depends on the chosen columns, and values must not. So a line may pass as
 * plain only if {@link SlowPathRows} would cut it into the same cells, take it as a row, and learn
 * nothing from it.
 */
final class ChunkParser {
  static final int ODD = -1;

  private final RowPlan plan;
  private final byte[] steps;
  private final int mark;
  private final int delimiter;
  private final boolean blanks;

  /** A tab, unless tabs end cells. */
  private final int padding;

  /** The column that must hold a value if this parser is to take a line, or -1. */
  private final int leading;

  /** Has a second look at odd lines, which often only start with a missing value. */
  private final @Nullable ChunkParser thorough;

  private final NumberScanner numbers = new NumberScanner();
  private final StampScanner stamps;
  private final StampScanner quotedStamps;
  private final double[] unused = new double[1];

  ChunkParser(RowPlan plan, int mark) {
    this(plan, mark, plan.quickSteps(mark), new ChunkParser(plan, mark, plan.thoroughSteps, null));
  }

  private ChunkParser(RowPlan plan, int mark, byte[] steps, @Nullable ChunkParser thorough) {
    Dialect dialect = plan.layout.dialect();
    this.plan = plan;
    this.steps = steps;
    this.thorough = thorough;
    this.leading = thorough == null ? -1 : plan.firstRead;
    this.delimiter = dialect.delimiter();
    this.mark = mark == delimiter ? NumberScanner.NO_MARK : mark;
    this.blanks = dialect.isBlanks();
    this.padding = delimiter == '\t' ? ' ' : '\t';
    this.stamps = new StampScanner(plan.layout.notation().dateOrder(), dialect);
    this.quotedStamps = new StampScanner(plan.layout.notation().dateOrder());
  }

  /** Returns the work of parsing a chunk's first lines. */
  Callable<TextChunk> task(TextChunk chunk, @Nullable TextScanner scanner) {
    // Not a lambda, which would add to the start-up of every command.
    return new Callable<>() {
      @Override
      public TextChunk call() {
        return parse(chunk, 0, scanner);
      }
    };
  }

  /** Parses as many lines from a byte on as there is room for. The scanner has the first go. */
  @SuppressWarnings("ByteBufferBackingArray") // A chunk on the heap has an array to itself.
  TextChunk parse(TextChunk chunk, int from, @Nullable TextScanner scanner) {
    if (scanner != null && chunk.text.isDirect()) {
      scanner.scan(chunk.text, from, chunk.length, chunk.lines);
      parseLeftLines(chunk.text, chunk.lines);
    } else {
      parseAllLines(chunk.text.array(), from, chunk.length, chunk.lines);
    }
    return chunk;
  }

  private void parseLeftLines(ByteBuffer text, ParsedLines lines) {
    double[] values = new double[plan.chosen.length];
    byte[] bytes = new byte[0];
    int count = lines.count();
    for (int line = lines.nextLeft(0, count);
        line < count;
        line = lines.nextLeft(line + 1, count)) {
      int length = lines.start(line + 1) - lines.start(line);
      bytes = bytes.length > length ? bytes : new byte[2 * length + 1];
      text.get(lines.start(line), bytes, 0, length);
      bytes[length] = '\n';
      if (plainRow(bytes, 0, values) != ODD) {
        lines.fill(line, values);
      }
    }
  }

  private void parseAllLines(byte[] bytes, int from, int length, ParsedLines lines) {
    double[] values = new double[plan.chosen.length];
    lines.clear(from);
    for (int at = from; at < length && lines.count() < lines.capacity(); ) {
      int end = plainRow(bytes, at, values);
      boolean odd = end == ODD;
      if (odd) {
        for (end = at; !Line.isEnd(bytes[end]); ) {
          end++;
        }
      }
      at = end == length ? end : Line.afterEnd(bytes, end, length);
      lines.addLeft(at);
      if (!odd) {
        lines.fill(lines.count() - 1, values);
      }
    }
  }

  private int plainRow(byte[] bytes, int from, double[] values) {
    int end = row(bytes, from, values);
    return end == ODD && thorough != null ? thorough.row(bytes, from, values) : end;
  }

  /** Returns the position of the line end, or ODD. */
  private int row(byte[] bytes, int from, double[] values) {
    byte[] steps = this.steps;
    int[] slots = plan.slots;
    boolean hasValue = false;
    int at = skipPadding(bytes, from);
    int column = 0;
    while (true) {
      int step = steps[column];
      int slot = slots[column];
      int end = step == RowPlan.NUMBER ? numbers.scan(bytes, at, mark, values, slot) : ODD;
      if (end != ODD) {
        hasValue = true;
      } else if (step == RowPlan.SKIP) {
        end = CellSkipper.skip(bytes, at, delimiter);
      } else if (step == RowPlan.SKIP_WHOLE) {
        end = CellSkipper.skipWhole(bytes, at, delimiter);
      } else {
        end = otherCell(bytes, at, column, values, slot);
        hasValue |= end > at && step <= RowPlan.GUARD;
      }
      if (end == ODD) {
        return ODD;
      }
      column++;
      at = bytes[end] == delimiter && !blanks ? end : skipPadding(bytes, end);
      if (Line.isEnd(bytes[at])) {
        break;
      }
      if (blanks ? at == end : bytes[at++] != delimiter) {
        return ODD;
      }
      at = skipPadding(bytes, at);
      if (column == steps.length) {
        for (column++; bytes[at] == delimiter; column++) {
          at = skipPadding(bytes, at + 1);
        }
        return hasValue && Line.isEnd(bytes[at]) && column <= plan.layout.maxCells() ? at : ODD;
      }
    }
    if (!hasValue || column < plan.layout.minCells()) {
      return ODD;
    }
    for (; column < steps.length; column++) {
      if (steps[column] <= RowPlan.STAMP_SUM) {
        values[slots[column]] = RowReader.EMPTY;
      }
    }
    return at;
  }

  private int otherCell(byte[] bytes, int at, int column, double[] values, int slot) {
    int step = steps[column];
    boolean empty = bytes[at] == delimiter || Line.isEnd(bytes[at]);
    boolean quoted = bytes[at] == '"';
    int start = quoted ? at + 1 : at;
    if (step >= RowPlan.VOID) {
      return step == RowPlan.VOID && empty ? at : ODD;
    }
    if (step == RowPlan.LABEL) {
      int end = CellSkipper.skip(bytes, at, delimiter);
      boolean isNumber = numbers.scan(bytes, at, mark, unused, 0) == end;
      return isNumber || (column == 0 && RowPlan.mayBeRemark(bytes, start, end)) ? ODD : end;
    }
    int end;
    if (step == RowPlan.NUMBER) {
      end = quoted ? numbers.scan(bytes, start, mark, values, slot) : ODD;
      end = end == ODD ? missing(bytes, start, empty, column, values, slot) : end;
    } else if (step == RowPlan.GUARD) {
      end =
          plan.fields[column].isStamp()
              ? (quoted ? quotedStamps : stamps).scan(bytes, start)
              : numbers.scan(bytes, start, mark, unused, 0);
      end = end == ODD ? missing(bytes, start, empty, column, unused, 0) : end;
    } else {
      end = stamp(quoted ? quotedStamps : stamps, bytes, start, column, values, slot);
    }
    if (end == ODD || !quoted) {
      return end;
    }
    return bytes[end] == '"' ? end + 1 : ODD;
  }

  private int missing(byte[] bytes, int at, boolean empty, int column, double[] values, int slot) {
    if (column == leading) {
      return ODD;
    }
    if (empty) {
      values[slot] = RowReader.EMPTY;
      return at;
    }
    values[slot] = Double.NaN;
    boolean saysNaN =
        (bytes[at] | 0x20) == 'n' && (bytes[at + 1] | 0x20) == 'a' && (bytes[at + 2] | 0x20) == 'n';
    return saysNaN ? at + 3 : ODD;
  }

  private int stamp(
      StampScanner scanner, byte[] bytes, int at, int column, double[] values, int slot) {
    TextField field = plan.fields[column];
    int end = scanner.scan(bytes, at);
    if (end == ODD || scanner.hasDate != (field.type() == TextField.Type.DATE)) {
      return ODD;
    }
    double earlierPart = steps[column] == RowPlan.STAMP_SUM ? values[slot] : 0;
    values[slot] = earlierPart + scanner.since(field.origin());
    return end;
  }

  private int skipPadding(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] == ' ' || bytes[at] == padding) {
      at++;
    }
    return at;
  }
}
