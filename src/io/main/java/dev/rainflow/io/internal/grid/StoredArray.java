package dev.rainflow.io.internal.grid;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stored array of numbers with two axes, whose lanes along either can be read in pieces. */
public interface StoredArray {
  /** In storage, the index of the inner axis varies fastest. */
  enum Axis {
    OUTER,
    INNER;

    public Axis other() {
      return this == OUTER ? INNER : OUTER;
    }
  }

  long length(Axis axis);

  Coding.Plain coding();

  /** Returns whether threads may read spans of it at once. */
  boolean readsSpans();

  /**
   * Reads a span of lanes that run along an axis, chosen by their rising indexes on the other. The
   * reader fills every block but the last.
   */
  RowReader lanes(Axis along, int[] indexes, RowSpan span) throws IOException;

  /** Returns the two axes of an array that remain when those of length 1 go; null if more do. */
  static int @Nullable [] twoAxes(long[] dimensions) {
    List<Integer> axes = new ArrayList<>();
    int spare = dimensions.length - 2;
    for (int axis = 0; axis < dimensions.length; axis++) {
      if (spare > 0 && dimensions[axis] == 1) {
        spare--;
      } else {
        axes.add(axis);
      }
    }
    return axes.size() == 2 ? new int[] {axes.get(0), axes.get(1)} : null;
  }
}
