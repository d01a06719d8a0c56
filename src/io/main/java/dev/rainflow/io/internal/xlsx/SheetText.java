package dev.rainflow.io.internal.xlsx;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.GeneratedText;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.text.input.Line;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Iterator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet as tab-separated text, with a line for every row, so that row and line numbers agree. */
final class SheetText extends GeneratedText {
  private static final int MAX_ROWS = 1 << 20;

  private final String file;
  private final String place;
  private final Remarks remarks;
  private final SerialDates dates;
  private final BitSet uncalculated;
  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private int lastRow;
  private boolean sawEmptyFormula;

  SheetText(String file, Sheet sheet, boolean from1904, BitSet uncalculated, Remarks remarks)
      throws IOException {
    this.file = file;
    this.place = "sheet " + Line.quote(sheet.getName());
    this.remarks = remarks;
    this.dates = new SerialDates(from1904);
    this.uncalculated = uncalculated;
    this.stream = LibraryCalls.guard(file, place, sheet::openStream);
    this.rows = stream.iterator();
  }

  /**
   * Returns the columns whose formulas were all saved as 0, as libraries do that calculate none.
   */
  static BitSet uncalculatedColumns(Sheet sheet, Remarks remarks) throws IOException {
    BitSet zeros = new BitSet();
    BitSet others = new BitSet();
    try (Stream<Row> all = sheet.openStream()) {
      all.flatMap(Row::stream)
          .filter(
              cell -> cell != null && cell.getType() == CellType.FORMULA && cell.getValue() != null)
          .forEach(cell ->
              (cell.getValue() instanceof BigDecimal saved && saved.signum() == 0 ? zeros : others)
                  .set(cell.getColumnIndex()));
    }
    zeros.andNot(others);
    if (!zeros.isEmpty()) {
      remarks.note(
          "the formulas in column "
              + zeros.stream()
                  .limit(20)
                  .mapToObj(CellAddress::convertNumToColString)
                  .collect(Collectors.joining(", "))
              + " were never calculated, so their values are missing; open the workbook, recalculate and save it first");
    }
    return zeros;
  }

  @Override
  protected @Nullable String nextPiece() throws IOException {
    String where = place + ", after row " + lastRow;
    String text = LibraryCalls.guard(file, where, () -> rows.hasNext() ? lines(rows.next()) : "");
    return text.isEmpty() ? null : text;
  }

  @Override
  public void close() {
    stream.close();
  }

  private String lines(Row row) throws RecordingException {
    // The library counts rows that state no number from 0.
    int number = row.getRowNum() == lastRow ? lastRow + 1 : row.getRowNum();
    if (number <= lastRow || number > MAX_ROWS) {
      throw new RecordingException(
          file, place + ": row " + number + " cannot follow row " + lastRow + "; it is corrupt");
    }
    StringBuilder text = new StringBuilder().repeat('\n', number - lastRow - 1);
    lastRow = number;
    int column = 0;
    for (Cell cell : row) {
      String content = cell == null ? "" : content(cell);
      if (cell != null && !content.isEmpty()) {
        text.repeat('\t', cell.getColumnIndex() - column).append(content);
        column = cell.getColumnIndex();
      }
    }
    return text.append('\n').toString();
  }

  private String content(Cell cell) {
    if (cell.getType() == CellType.FORMULA && uncalculated.get(cell.getColumnIndex())) {
      // Like a spreadsheet's own errors, this is read as a missing value.
      return "#UNCALCULATED!";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      String stamp = dates.spell(cell, number.doubleValue());
      // Without a decimal mark it reads the same whichever one numbers stored as text have.
      return stamp != null
          ? stamp
          : number.unscaledValue() + (number.scale() == 0 ? "" : "E" + -(long) number.scale());
    }
    String raw = cell.getRawValue() == null ? "" : cell.getRawValue();
    String text = cell.getValue() == null ? raw : cell.getText();
    if (text.isEmpty() && cell.getType() == CellType.FORMULA && !sawEmptyFormula) {
      sawEmptyFormula = true;
      remarks.note(
          "formulas without a saved value, as in "
              + cell.getAddress()
              + ", are taken as empty; a spreadsheet program saves their values");
    }
    String flat = text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ').strip();
    return flat.isEmpty() ? "" : '"' + flat.replace("\"", "\"\"") + '"';
  }
}
