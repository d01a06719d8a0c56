package dev.rainflow.io.internal.mat;

import dev.rainflow.io.internal.grid.StoredArray.Lanes;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** Arrays of equal length, side by side. */
final class MatTable implements Table {
  /** A preview takes so many columns at a time, so that it never holds the chunks of all. */
  private static final int PREVIEW_COLUMNS = 16;

  private final List<MatArray> arrays;
  private final List<Column> columns = new ArrayList<>();
  private final int[] firstColumns;
  private final long rows;

  MatTable(List<MatArray> arrays, List<Column> unreadable) {
    this.arrays = arrays;
    firstColumns = new int[arrays.size()];
    for (int i = 0; i < firstColumns.length; i++) {
      firstColumns[i] = columns.size();
      for (int channel = 0; channel < arrays.get(i).channels(); channel++) {
        columns.add(arrays.get(i).column(channel));
      }
    }
    columns.addAll(unreadable);
    rows = arrays.isEmpty() ? 0 : arrays.getFirst().rows();
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public Clock clock() {
    return new Clock.Guess();
  }

  @Override
  public OptionalLong rows() {
    return arrays.isEmpty() ? OptionalLong.empty() : OptionalLong.of(rows);
  }

  @Override
  public double[][] preview(int[] chosen) throws IOException {
    int wanted = (int) Math.min(rows, Math.min(PREVIEW_ROWS, RowReader.blockRows(chosen.length)));
    double[][] preview = new double[chosen.length][wanted];
    for (int from = 0; from < chosen.length; from += PREVIEW_COLUMNS) {
      int to = Math.min(chosen.length, from + PREVIEW_COLUMNS);
      lanes(Arrays.copyOfRange(chosen, from, to)).read(0, wanted, preview, from);
    }
    return preview;
  }

  @Override
  public RowReader read(int[] chosen) throws IOException {
    Lanes lanes = lanes(chosen);
    return new RowReader() {
      private long row;

      @Override
      public int read(double[][] into) throws IOException {
        int count = (int) Math.min(into[0].length, rows - row);
        if (count > 0) {
          lanes.read(row, count, into, 0);
        }
        row += count;
        return count;
      }
    };
  }

  private Lanes lanes(int[] chosen) throws IOException {
    record Part(Lanes lanes, int before) {}
    List<Part> parts = new ArrayList<>();
    for (int from = 0, to = 0; from < chosen.length; from = to) {
      int found = Arrays.binarySearch(firstColumns, chosen[from]);
      int index = found >= 0 ? found : -found - 2;
      MatArray array = arrays.get(index);
      int firstColumn = firstColumns[index];
      while (to < chosen.length && chosen[to] < firstColumn + array.channels()) {
        to++;
      }
      int[] own = Arrays.stream(chosen, from, to).map(column -> column - firstColumn).toArray();
      parts.add(new Part(array.grid().lanes(array.along(), own), from));
    }
    return (start, count, into, first) -> {
      for (Part part : parts) {
        part.lanes().read(start, count, into, first + part.before());
      }
    };
  }
}
