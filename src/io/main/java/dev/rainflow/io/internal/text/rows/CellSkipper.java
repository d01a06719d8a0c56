package dev.rainflow.io.internal.text.rows;

import dev.rainflow.io.internal.text.cell.Dialect;
import dev.rainflow.io.internal.text.cell.NumberScanner;
import dev.rainflow.io.internal.text.input.Line;

/**
 * Finds where a cell ends without reading it, just where {@link Dialect#split} would. Each method
 * returns that position, or {@link ChunkParser#ODD} if only the slow path can tell.
 */
final class CellSkipper {
  private static final int ODD = ChunkParser.ODD;

  private CellSkipper() {}

  static int skip(byte[] bytes, int from, int delimiter) {
    if (bytes[from] == '"') {
      return quoted(bytes, from);
    }
    if (delimiter == ' ') {
      return betweenBlanks(bytes, from);
    }
    int at = from + isMinus(bytes[from]);
    for (int c; (c = bytes[at]) != delimiter; at++) {
      if (c <= '\r' && (c == '\n' || c == '\r')) {
        break;
      }
    }
    return at;
  }

  /** Skips a cell unless it could show which decimal mark the file has. */
  static int skipWhole(byte[] bytes, int from, int delimiter) {
    int at = from + isMinus(bytes[from]);
    while ((char) (bytes[at] - '0') < 10) {
      at++;
    }
    if (bytes[at] == delimiter || Line.isEnd(bytes[at])) {
      return at;
    }
    int end = skip(bytes, from, delimiter);
    for (; at < end; at++) {
      if (bytes[at] == '.' || bytes[at] == ',' || bytes[at] < 0) {
        return ODD;
      }
    }
    return end;
  }

  private static int quoted(byte[] bytes, int from) {
    for (int at = from + 1; !Line.isEnd(bytes[at]); at++) {
      if (bytes[at] == '"' && bytes[++at] != '"') {
        return at;
      }
    }
    return ODD;
  }

  /** Between blanks, "10:00 AM" is one cell and "1.5-2.5" are two. */
  private static int betweenBlanks(byte[] bytes, int from) {
    if (bytes[from] > '9' && isHalfOfDay(bytes, from)) {
      return ODD;
    }
    for (int at = from + isMinus(bytes[from]); ; at++) {
      int c;
      while ((c = bytes[at]) > '-') {
        at++;
      }
      if (c == ' ') {
        return at;
      }
      if (c >= '+' && (bytes[at - (at > from ? 1 : 0)] | 0x21) == 'e') {
        continue; // The sign of an exponent, after E, e, D or d.
      }
      if (c == '\t' || c == '\n' || c == '\r') {
        return at;
      }
      if (Line.isFiller(bytes[at]) || (c == '-' && startsFraction(bytes, at + 1))) {
        return ODD;
      }
    }
  }

  private static boolean isHalfOfDay(byte[] bytes, int at) {
    int first = bytes[at] | 0x20;
    return (first == 'a' || first == 'p') && (bytes[at + 1] | 0x20) == 'm' && bytes[at + 2] <= ' ';
  }

  private static boolean startsFraction(byte[] bytes, int from) {
    int at = from;
    while (NumberScanner.isDigit(bytes[at])) {
      at++;
    }
    return bytes[at] == '.';
  }

  /** Returns 1 or 0 without a branch, since a load's sign is as good as random. */
  private static int isMinus(int c) {
    return (((c & 0xff) ^ '-') - 1) >>> 31;
  }
}
