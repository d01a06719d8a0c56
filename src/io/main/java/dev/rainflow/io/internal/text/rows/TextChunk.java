package dev.rainflow.io.internal.text.rows;

import dev.rainflow.io.internal.text.input.Line;
import java.util.Arrays;

/** Whole lines of text, and the values of those that are plain rows. It is used again and again. */
final class TextChunk {
  /** Holds a line end after {@link #length}, so that no scan needs a limit. */
  byte[] bytes = new byte[0];

  int length;
  boolean isLast;

  int lines;

  /** Has one more entry than there are lines. */
  int[] starts = new int[256];

  /** Marks the lines that need a closer look, and have no values here. */
  boolean[] odd = new boolean[256];

  /** Row after row. */
  double[] values = new double[0];

  void addLine(int next, boolean isOdd) {
    odd[lines++] = isOdd;
    if (lines == starts.length) {
      starts = Arrays.copyOf(starts, 2 * lines);
      odd = Arrays.copyOf(odd, 2 * lines);
    }
    starts[lines] = next;
  }

  Line line(int index, long number) {
    return Line.decode(number, bytes, starts[index], starts[index + 1]);
  }

  boolean lacksLastLineEnd() {
    return length > 0 && !Line.isEnd(bytes[length - 1]);
  }
}
