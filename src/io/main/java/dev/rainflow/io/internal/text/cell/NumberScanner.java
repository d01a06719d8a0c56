package dev.rainflow.io.internal.text.cell;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** Reads a plain number from bytes in one scan, exactly rounded. One thread may use it. */
public final class NumberScanner {
  /** As a decimal mark, admits whole numbers only. No byte equals it. */
  public static final int NO_MARK = 256;

  private static final int MAX_LONG_DIGITS = 18;
  private static final int MAX_EXPONENT = 100_000;
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private byte[] respelled = new byte[0];

  /**
   * Stores the number at a position, and returns its end, or -1 if there is none. The bytes must go
   * on to a line end.
   */
  public int scan(byte[] bytes, int from, int mark, double[] into, int index) {
    int at = from;
    int c = bytes[at];
    // A load's sign is as good as random, so it must not take a branch.
    int negative = (((c & 0xff) ^ '-') - 1) >>> 31;
    at += c == '+' ? 1 : negative;
    int first = at;
    long mantissa = 0;
    for (; (char) ((c = bytes[at]) - '0') < 10; at++) {
      mantissa = 10 * mantissa + c - '0';
    }
    int digits = at - first;
    int exponent = 0;
    if (c == mark) {
      int fraction = ++at;
      for (; (char) ((c = bytes[at]) - '0') < 10; at++) {
        mantissa = 10 * mantissa + c - '0';
      }
      exponent = fraction - at;
      digits -= exponent;
    }
    if (digits == 0) {
      return -1;
    }
    int letter = -1;
    if ((c | 0x21) == 'e') { // E, e, D or d
      letter = at++;
      boolean down = bytes[at] == '-';
      if (down || bytes[at] == '+') {
        at++;
      }
      int start = at;
      int power = 0;
      for (; (char) ((c = bytes[at]) - '0') < 10; at++) {
        power = Math.min(10 * power + c - '0', MAX_EXPONENT);
      }
      if (at == start) {
        return -1;
      }
      exponent += down ? -power : power;
    }
    double value;
    if (digits <= MAX_LONG_DIGITS
        && mantissa <= 1L << 53
        && Math.abs(exponent) < EXACT_POWERS.length) {
      // Both operands are exact, so the result is rounded once.
      value =
          exponent < 0
              ? (double) mantissa / EXACT_POWERS[-exponent]
              : (double) mantissa * EXACT_POWERS[exponent];
    } else {
      value = parseLongNumber(bytes, first, at, mark, letter);
    }
    into[index] =
        Double.longBitsToDouble(Double.doubleToRawLongBits(value) | (long) negative << 63);
    return at;
  }

  private double parseLongNumber(byte[] bytes, int from, int to, int mark, int letter) {
    int length = to - from;
    if (mark != ',' && (letter < 0 || (bytes[letter] | 0x20) == 'e')) {
      return JavaDoubleParser.parseDouble(bytes, from, length);
    }
    if (respelled.length < length) {
      respelled = new byte[2 * length];
    }
    for (int at = from; at < to; at++) {
      respelled[at - from] = at == letter ? (byte) 'e' : bytes[at] == ',' ? (byte) '.' : bytes[at];
    }
    return JavaDoubleParser.parseDouble(respelled, 0, length);
  }

  public static boolean startsValue(byte[] bytes, int from) {
    int at = bytes[from] == '-' || bytes[from] == '+' ? from + 1 : from;
    return isDigit(bytes[bytes[at] == '.' ? at + 1 : at]);
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
