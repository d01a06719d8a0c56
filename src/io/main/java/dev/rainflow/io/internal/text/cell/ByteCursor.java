package dev.rainflow.io.internal.text.cell;

/** A position in bytes that go on to a line end, past which it never moves. */
final class ByteCursor {
  byte[] bytes = {'\n'};
  int at;

  /** The length of the last number read. */
  int digits;

  /** Reads up to nine digits, and passes over further ones. */
  int number() {
    int start = at;
    int value = 0;
    for (; NumberScanner.isDigit(bytes[at]); at++) {
      value = at - start < 9 ? 10 * value + bytes[at] - '0' : value;
    }
    digits = at - start;
    return value;
  }

  int peek() {
    return bytes[at];
  }

  boolean take(int c) {
    if (bytes[at] != c) {
      return false;
    }
    at++;
    return true;
  }

  /** Takes a character only if a digit follows it. */
  boolean takeBeforeDigit(int c) {
    return bytes[at] == c && NumberScanner.isDigit(bytes[at + 1]) && take(c);
  }

  boolean isAtLetter() {
    return isLetter(bytes[at]);
  }

  /** Takes the first of some lower-case words that stands here whole, and returns its index. */
  int takeWord(String[] words) {
    for (int index = 0; index < words.length && isAtLetter(); index++) {
      String word = words[index];
      int same = 0;
      while (same < word.length() && (bytes[at + same] | 0x20) == word.charAt(same)) {
        same++;
      }
      if (same == word.length() && !isLetter(bytes[at + same])) {
        at += same;
        return index;
      }
    }
    return -1;
  }

  private static boolean isLetter(int c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }
}
