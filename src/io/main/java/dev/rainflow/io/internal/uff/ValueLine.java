package dev.rainflow.io.internal.uff;

import java.util.Arrays;

/** Finds the values in a line of text: by the format's widths if they fit, and else by blanks. */
final class ValueLine {
  private static final int SINGLE_WIDTH = 13;
  private static final int DOUBLE_WIDTH = 20;

  private final int[] widths;
  private String line = "";
  private int[] ends = new int[8];
  private int count;

  ValueLine(FunctionHeader header) {
    int ordinate = header.isDouble() ? DOUBLE_WIDTH : SINGLE_WIDTH;
    widths = new int[] {header.isEven() ? ordinate : SINGLE_WIDTH, ordinate};
  }

  /** Takes the next line, and returns how many values it has. */
  int split(String text) {
    line = text.stripTrailing();
    if (!splitByWidths()) {
      count = 0;
      for (int at = 1; at <= line.length(); at++) {
        if (line.charAt(at - 1) > ' ' && (at == line.length() || line.charAt(at) <= ' ')) {
          add(at);
        }
      }
    }
    return count;
  }

  String text(int index) {
    return line.substring(index == 0 ? 0 : ends[index - 1], ends[index]).strip();
  }

  private boolean splitByWidths() {
    count = 0;
    for (int at = 0; at < line.length(); ) {
      int end = at + widths[count % 2];
      if (end > line.length() || line.charAt(end - 1) <= ' ') {
        return false;
      }
      while (line.charAt(at) <= ' ') {
        at++;
      }
      for (; at < end; at++) {
        if (line.charAt(at) <= ' ') {
          return false;
        }
      }
      add(end);
    }
    return true;
  }

  private void add(int end) {
    ends = count < ends.length ? ends : Arrays.copyOf(ends, 2 * count);
    ends[count++] = end;
  }
}
