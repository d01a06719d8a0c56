package dev.rainflow.io.internal.text.guess;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.ReadOptions.DateOrder;
import dev.rainflow.io.ReadOptions.Decimal;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.ReadFailure;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.cell.CellType;
import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.Notation;
import dev.rainflow.io.internal.text.cell.Numerals;
import dev.rainflow.io.internal.text.cell.Row;
import dev.rainflow.io.internal.text.cell.TextField;
import dev.rainflow.io.internal.text.input.Line;
import dev.rainflow.io.internal.text.input.TextOptions;
import java.util.List;

/** Settles the decimal mark from the numbers that can be read in one way only. */
final class DecimalGuess {
  /** So many numbers with three decimals or none, and never one or two, are no accident. */
  private static final int SUSPICIOUS = 10;

  private final Dialect dialect;
  private int points;
  private int commas;
  private boolean pointsGroup;
  private boolean commasGroup;
  private int ambiguous;
  private boolean amongWholeNumbers;
  private String example = "";
  private long exampleLine;

  DecimalGuess(List<Row> body, List<TextField> fields, Dialect dialect) {
    this.dialect = dialect;
    boolean[] hasWhole = new boolean[fields.size()];
    boolean[] hasAmbiguous = new boolean[fields.size()];
    for (Row row : body) {
      for (int column = 0; column < Math.min(row.filled, fields.size()); column++) {
        if (row.type(column) == CellType.NUMBER && fields.get(column).equals(TextField.NUMBER)) {
          String cell = row.cell(column);
          boolean whole = !cell.contains(".") && !cell.contains(",");
          hasWhole[column] |= whole;
          hasAmbiguous[column] |= !whole && isAmbiguous(cell, row);
          amongWholeNumbers |= hasWhole[column] && hasAmbiguous[column];
        }
      }
    }
  }

  Notation settle(DateOrder order, String file, ReadOptions options, Remarks remarks)
      throws RecordingException {
    if (options.decimal().isPresent()) {
      return new Notation(options.decimal().get(), true, order);
    }
    Decimal decimal = commas > points ? Decimal.COMMA : points > 0 ? Decimal.POINT : null;
    if (decimal == null && ambiguous > 0) {
      decimal = Notation.customary(example, dialect);
      boolean alwaysThreeDecimals = example.contains(".") && !amongWholeNumbers;
      if (decimal == null && alwaysThreeDecimals) {
        decimal = Decimal.POINT;
        remarks.note(
            Line.quote(example) + " is read with a decimal point; see ", option("--decimal"));
      }
      boolean mayGroup = amongWholeNumbers && ambiguous >= SUSPICIOUS && dialect.delimiter() != ',';
      if (decimal == null || mayGroup) {
        throw new ReadFailure(file, dialect.place(exampleLine) + ": ", Notation.ambiguity(example));
      }
    }
    if (decimal == Decimal.COMMA) {
      remarks.assume(
          "numbers have a decimal comma (",
          TextOptions.choice("--decimal", Decimal.POINT),
          " overrides this)");
    }
    return new Notation(decimal, decimal == Decimal.COMMA ? pointsGroup : commasGroup, order);
  }

  /** Counts what a number with a point or a comma shows, and returns whether that is nothing. */
  private boolean isAmbiguous(String cell, Row row) {
    if (Double.isNaN(Numerals.parse(cell, ','))) {
      points++;
      commasGroup |= cell.contains(",");
      return false;
    }
    if (Double.isNaN(Numerals.parse(cell, '.'))) {
      commas++;
      pointsGroup |= cell.contains(".");
      return false;
    }
    if (ambiguous++ == 0) {
      example = cell;
      exampleLine = row.number();
    }
    return true;
  }
}
