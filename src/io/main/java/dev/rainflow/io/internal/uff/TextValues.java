package dev.rainflow.io.internal.uff;

import dev.rainflow.io.internal.binary.FileCursor;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.regex.Pattern;

/** Reads the values of a function in text, which were counted when the file was opened. */
final class TextValues implements RowReader {
  private static final int BYTES_PER_VALUE = 21;
  private static final Pattern MISSING = Pattern.compile("(?i)[-+]?nan(\\(ind\\))?|\\*+");

  private final BinaryFile file;
  private final FileCursor cursor;
  private final ValueLine line;
  private final int[] chosen;
  private final double[] values;
  private long rowsLeft;
  private long lineStart;
  private int inLine;
  private int next;

  TextValues(BinaryFile file, FunctionHeader header, RowExtent extent, int[] chosen) {
    this.file = file;
    this.cursor = new FileCursor(file, extent.start(), extent.rows() * BYTES_PER_VALUE);
    this.line = new ValueLine(header);
    this.chosen = chosen;
    this.values = new double[header.isEven() ? 1 : 2];
    this.rowsLeft = extent.rows();
  }

  @Override
  public int read(double[][] into) throws IOException {
    int rows = (int) Math.min(into[0].length, rowsLeft);
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < values.length; i++) {
        values[i] = nextValue();
      }
      for (int i = 0; i < chosen.length; i++) {
        into[i][row] = values[chosen[i]];
      }
    }
    rowsLeft -= rows;
    return rows;
  }

  private double nextValue() throws IOException {
    while (next == inLine) {
      lineStart = cursor.position();
      String text = cursor.line();
      if (text == null) {
        throw file.error(lineStart, "the file changed while it was read");
      }
      inLine = line.split(text);
      next = 0;
    }
    String word = line.text(next++);
    double value = FortranNumbers.orNaN(word);
    if (Double.isNaN(value) && !MISSING.matcher(word).matches()) {
      throw file.error(
          lineStart, "'" + LibraryCalls.printable(word) + "' in this line is not a number");
    }
    return value;
  }
}
