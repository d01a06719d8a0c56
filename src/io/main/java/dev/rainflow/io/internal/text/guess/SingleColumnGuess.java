package dev.rainflow.io.internal.text.guess;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.ReadOptions.Decimal;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Numerals;
import dev.rainflow.io.internal.text.cell.QuotedLines;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells whether lines such as "12,5" or "1 234" are one number each, or two. */
final class SingleColumnGuess {
  /** So many lines that can only be several numbers end the search. */
  private static final int ENOUGH = 8;

  private final Dialect dialect;
  private final List<Row> rows = new ArrayList<>();
  private @Nullable Row above;
  private int splitOnly;

  SingleColumnGuess(List<Line> lines, Dialect dialect) {
    this.dialect = dialect;
    QuotedLines quoted = new QuotedLines(dialect);
    for (int i = 0; i < lines.size() && splitOnly <= rows.size() + ENOUGH; i++) {
      quoted.add(lines.get(i));
      for (Row row; (row = quoted.poll()) != null; ) {
        add(row);
      }
    }
  }

  private void add(Row row) {
    if (CellType.of(row.line.text().strip()) == CellType.NUMBER && !endsInDelimiter(row)) {
      rows.add(row);
    } else if (row.values > 0 && row.texts == 0 && row.cells.size() > 1) {
      splitOnly++;
    } else if (rows.isEmpty() && row.filled > 0) {
      above = row;
    }
  }

  boolean isLone(String file, ReadOptions options, Remarks remarks) throws RecordingException {
    Row split = null;
    int whole = 0;
    boolean paddedWithZeros = false;
    for (Row row : rows) {
      split = split == null && row.filled > 1 ? row : split;
      whole += row.filled == 1 ? 1 : 0;
      String second = row.cell(1);
      paddedWithZeros |= row.cell(0).equals("-0");
      paddedWithZeros |= second.length() > 1 && second.startsWith("0") && second.charAt(1) != '.';
    }
    if (split == null || splitOnly > rows.size() / 10 || (splitOnly > 0 && !paddedWithZeros)) {
      return false;
    }
    if (options.decimal().orElse(null) == Decimal.COMMA) {
      return true;
    }
    boolean named = above != null && !above.isComment;
    boolean twoNames = above != null && above.filled == split.cells.size();
    // "Force, kN" may be one name.
    boolean nameAndUnit =
        above != null
            && HeaderUnits.isUnit(above.cell(1))
            && (paddedWithZeros || above.line.text().contains(", "));
    if (twoNames && !(nameAndUnit && !dialect.isBlanks()) && (named || !paddedWithZeros)) {
      return false;
    }
    if (countsUp()) {
      return false;
    }
    if (paddedWithZeros || whole > 1) {
      return true;
    }
    String cell = Line.quote(split.line.text().strip());
    if (named && above != null && above.filled == 1) {
      remarks.note(
          cell + " is read as one number, since the header has one name; see ",
          option("--delimiter"));
      return true;
    }
    if (dialect.isBlanks() && whole == 0) {
      return false;
    }
    throw new ReadFailure(
        file,
        dialect.place(split.number()) + ": " + cell + " can be one number or two; give ",
        TextOptions.delimiter(dialect.delimiter()),
        " for two, or ",
        TextOptions.delimiter(';'),
        " for one");
  }

  private static boolean endsInDelimiter(Row row) {
    return row.filled < row.cells.size();
  }

  /** A first part that rises evenly is a counter or time. */
  private boolean countsUp() {
    double step = rows.size() < 4 ? 0 : first(1) - first(0);
    for (int i = 1; i < rows.size(); i++) {
      if (first(i) - first(i - 1) != step || rows.get(i).filled < 2) {
        return false;
      }
    }
    return step > 0;
  }

  private double first(int row) {
    return Numerals.parse(rows.get(row).cell(0), '.');
  }
}
