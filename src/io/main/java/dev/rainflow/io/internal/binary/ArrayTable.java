package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Arrays of one length, side by side. Their file does not say which of them is time. */
public final class ArrayTable extends SeekableTable {
  /** A preview takes so many columns at a time, so that it never holds the buffers of all. */
  private static final int PREVIEW_COLUMNS = 16;

  /** One array. */
  public interface Part {
    List<Column> columns();

    /** Returns whether threads may read spans at once. Otherwise each span is all of the rows. */
    boolean readsSpans();

    /** Returns a reader that fills every block but the last. */
    RowReader read(int[] columns, RowSpan span) throws IOException;
  }

  private final List<? extends Part> parts;
  private final int[] widths;

  public ArrayTable(List<? extends Part> parts, long rows) {
    super(
        parts.stream().flatMap(part -> part.columns().stream()).toList(), new Clock.Guess(), rows);
    this.parts = parts;
    this.widths = parts.stream().mapToInt(part -> part.columns().size()).toArray();
  }

  @Override
  public double[][] preview(int[] chosen) throws IOException {
    int wanted =
        (int)
            Math.min(
                rows().orElseThrow(), Math.min(PREVIEW_ROWS, RowReader.blockRows(chosen.length)));
    double[][] preview = new double[chosen.length][wanted];
    for (int from = 0; from < chosen.length && wanted > 0; from += PREVIEW_COLUMNS) {
      int to = Math.min(chosen.length, from + PREVIEW_COLUMNS);
      try (RowReader reader = read(Arrays.copyOfRange(chosen, from, to))) {
        reader.read(Arrays.copyOfRange(preview, from, to));
      }
    }
    return preview;
  }

  @Override
  public boolean readsSpans() {
    return parts.stream().allMatch(Part::readsSpans);
  }

  @Override
  public boolean storesSamples() {
    return true;
  }

  @Override
  public RowReader read(int[] chosen, RowSpan span) throws IOException {
    JoinedReader joined = new JoinedReader();
    int next = 0;
    int end = 0;
    for (int i = 0; i < widths.length; i++) {
      int first = end;
      int from = next;
      end += widths[i];
      while (next < chosen.length && chosen[next] < end) {
        next++;
      }
      if (next > from) {
        joined.add(
            parts
                .get(i)
                .read(
                    Arrays.stream(chosen, from, next).map(column -> column - first).toArray(),
                    span),
            next - from);
      }
    }
    return joined;
  }
}
