package dev.rainflow.io.internal.parquet;

import dev.rainflow.SampleLayout;
import dev.rainflow.SampleType;
import dev.rainflow.io.internal.column.SampleColumn;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Hands out a column's values across the ends of its pages: as stored, where they all are so. */
final class ColumnCursor {
  private final ColumnPages pages;
  private final PageBuffer block;
  private final @Nullable SampleLayout layout;

  /**
   * The rows of the current page that are behind. Before the first page, those to pass over in it.
   */
  private int used;

  ColumnCursor(ColumnPages pages, PageBuffer block, long firstRow) throws IOException {
    this.pages = pages;
    this.block = block;
    SampleType type = pages.sampleType();
    layout = type == null ? null : SampleLayout.of(type);
    used = pages.seek(firstRow);
  }

  void read(SampleColumn into, int count) throws IOException {
    turnPage();

    int done = 0;
    if (layout != null) {
      int width = layout.type().byteSize();
      ByteBuffer joined = block.sized(count * width);
      for (ByteBuffer page; (page = pages.stored()) != null; turnPage()) {
        int some = Math.min(count - done, pages.rows() - used);
        ByteBuffer part = page.slice(used * width, some * width);
        used += some;
        done += some;
        if (done == count) {
          into.store(
              MemorySegment.ofBuffer(some == count ? part : joined.put(part).flip()), layout);
          return;
        }
        joined.put(part);
      }
      // A page with nulls, or in a rare encoding, makes doubles of the rows before it too.
      into.store(MemorySegment.ofBuffer(joined.flip()), layout);
      into.doubles(0, done);
    }
    read(into.writable(count), done, count);
  }

  void read(double[] into, int from, int to) throws IOException {
    for (int done = from; done < to; ) {
      turnPage();
      int some = Math.min(to - done, pages.rows() - used);
      pages.copy(used, into, done, some);
      used += some;
      done += some;
    }
  }

  private void turnPage() throws IOException {
    while (used >= pages.rows()) {
      used -= pages.rows();
      pages.next();
    }
  }
}
