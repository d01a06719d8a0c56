package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.spi.ColumnReader;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets readers side by side. They have equally many rows, and fill every block but the last. */
public final class JoinedReader implements ColumnReader {
  private record Part(RowReader reader, int columns) {}

  private final List<Part> parts = new ArrayList<>();

  /** Adds the reader of the next columns, which this one closes. */
  public void add(RowReader reader, int columns) {
    parts.add(new Part(reader, columns));
  }

  @Override
  public int read(SampleColumn[] into, int most) throws IOException {
    int rows = 0;
    int first = 0;
    for (Part part : parts) {
      rows = part.reader().read(Arrays.copyOfRange(into, first, first + part.columns()), most);
      first += part.columns();
    }
    return rows;
  }

  @Override
  public @Nullable Object whyMissing(int chosenColumn, int row) {
    int column = chosenColumn;
    for (Part part : parts) {
      if (column < part.columns()) {
        return part.reader().whyMissing(column, row);
      }
      column -= part.columns();
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    for (Part part : parts) {
      part.reader().close();
    }
  }
}
