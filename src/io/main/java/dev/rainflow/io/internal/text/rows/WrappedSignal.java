package dev.rainflow.io.internal.text.rows;

import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One signal that was written several values to a line: all cells of a table, row after row. */
public record WrappedSignal(Table lines) implements Table {
  @Override
  public List<Column> columns() {
    return List.of(Column.numbers("", ""));
  }

  @Override
  public Clock clock() {
    return lines.clock();
  }

  @Override
  public OptionalLong rows() {
    return OptionalLong.empty();
  }

  @Override
  public RowReader read(int[] columns) throws IOException {
    int width = lines.columns().size();
    RowReader reader = lines.read(IntStream.range(0, width).toArray());
    double[][] block = new double[width][RowReader.blockRows(width)];
    return new RowReader() {
      // Where the block's values are, as row * width + column, without the ends of short lines.
      private final int[] cells = new int[width * block[0].length];

      private int count;
      private int first;
      private int next;

      @Override
      public int read(double[][] into) throws IOException {
        while (next == count) {
          if (!readLines()) {
            return 0;
          }
        }
        for (first = next; next < count && next - first < into[0].length; next++) {
          into[0][next - first] = block[cells[next] % width][cells[next] / width];
        }
        return next - first;
      }

      private boolean readLines() throws IOException {
        int rows = reader.read(block);
        count = 0;
        next = 0;
        for (int row = 0; row < rows; row++) {
          int filled = width;
          while (filled > 0 && RowReader.isEmpty(block[filled - 1][row])) {
            filled--;
          }
          for (int column = 0; column < filled; column++) {
            cells[count++] = row * width + column;
          }
        }
        return rows > 0;
      }

      @Override
      public @Nullable String place(int row) {
        return reader.place(cells[first + row] / width);
      }

      @Override
      public @Nullable Object whyMissing(int slot, int row) {
        return reader.whyMissing(cells[first + row] % width, cells[first + row] / width);
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }
}
