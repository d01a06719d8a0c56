package dev.rainflow.cli.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Tables of results as the sheets of an .xlsx file. They stream, so each must be finished before
 * the next gets rows. Text is stored as text, and there are no formulas.
 */
public final class ResultWorkbook {
  private static final int MAX_CELL_CHARS = 32_767;
  private static final int ROWS_HELD = 1000;

  /** Excel reads _x0041_ as the character of that number. */
  private static final Pattern CHARACTER_CODE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final OutputStream out;
  private final Workbook workbook;

  public ResultWorkbook(Destination destination) {
    out = new BufferedOutputStream(destination.stream());
    workbook = new Workbook(out, "Rainflow", null);
  }

  /** Adds a sheet that others will follow. */
  public ResultWriter sheet(String name, List<String> columns) {
    return new ResultSheet(name, columns, false);
  }

  /** Adds the sheet whose finish completes the file. */
  public ResultWriter lastSheet(String name, List<String> columns) {
    return new ResultSheet(name, columns, true);
  }

  private final class ResultSheet extends ResultWriter {
    private final Worksheet sheet;
    private final boolean isLast;
    private int row;

    ResultSheet(String name, List<String> columns, boolean isLast) {
      super(columns);
      this.isLast = isLast;
      sheet = workbook.newWorksheet(name);
      sheet.freezePane(0, 1);
      for (int column = 0; column < columns.size(); column++) {
        sheet.value(0, column, asText(columns.get(column)));
        sheet.style(0, column).bold().set();
      }
    }

    @Override
    void write(@Nullable Object[] cells) throws IOException {
      if (++row == Worksheet.MAX_ROWS) {
        throw new IOException(
            "a sheet holds 1,048,575 rows below its headings, and there are more; write .csv");
      }
      for (int column = 0; column < cells.length; column++) {
        Object cell = cells[column] instanceof Share share ? share.value() : cells[column];
        if (cell instanceof Double number && number.isInfinite()) {
          sheet.value(row, column, CellText.exact(number));
        } else if (cell instanceof Number number) {
          sheet.value(row, column, number);
        } else if (cell instanceof String text && text.length() > MAX_CELL_CHARS) {
          throw new IOException(
              ("the " + columns.get(column) + " in row " + row)
                  + " is longer than the 32,767 characters of a cell; write .csv");
        } else if (cell instanceof String text && !text.isEmpty()) {
          sheet.value(row, column, asText(text));
        }
      }
      if (row % ROWS_HELD == 0) {
        sheet.flush();
      }
    }

    @Override
    void end() throws IOException {
      sheet.finish();
      if (isLast) {
        workbook.finish();
        out.flush();
      }
    }
  }

  private static String asText(String text) {
    return CHARACTER_CODE.matcher(CellText.escape(text, "\t\n")).replaceAll("_x005F_");
  }
}
