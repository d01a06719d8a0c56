package dev.rainflow.io.internal.grid;

import dev.rainflow.io.internal.binary.Coding;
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

  /** Reads chosen lanes, fastest from start to end. */
  interface Lanes {
    /** Writes values of the k-th chosen lane to the start of {@code into[first + k]}. */
    void read(long start, int count, double[][] into, int first) throws IOException;
  }

  long length(Axis axis);

  Coding.Plain coding();

  /** Chooses lanes that run along an axis, by their rising indexes on the other. */
  Lanes lanes(Axis along, int[] indexes) throws IOException;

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
