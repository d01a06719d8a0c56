package dev.rainflow.io.internal.binary;

import dev.rainflow.io.internal.spi.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Parses Python's literals, and so JSON, into Map, List (tuples too), String, Long and Boolean. Any
 * other word, such as null or a fraction, becomes {@link #OTHER}. Nothing is evaluated.
 */
public final class Literals {
  private static final Object OTHER = new Object();
  private static final Pattern WHOLE = Pattern.compile("\\d{1,18}L?");

  private final String text;
  private int at;

  private Literals(String text) {
    this.text = text;
  }

  /** Throws IllegalArgumentException, whose message says what is wrong with "the header". */
  public static Object parse(String text) {
    return new Literals(text).value(0);
  }

  private Object value(int depth) {
    if (depth > Limits.NESTING) {
      throw new IllegalArgumentException(
          "the header nests deeper than the limit of " + Limits.NESTING);
    }
    if (takes('{')) {
      return dictionary(depth);
    }
    if (takes('[') || takes('(')) {
      return sequence(text.charAt(at - 1) == '[' ? ']' : ')', depth);
    }
    // Python 2 marks its Unicode strings.
    if (text.startsWith("u'", at) || text.startsWith("u\"", at)) {
      at++;
    }
    return takes('\'') || takes('"') ? string(text.charAt(at - 1)) : word();
  }

  private Map<Object, Object> dictionary(int depth) {
    Map<Object, Object> entries = new HashMap<>();
    while (!takes('}')) {
      Object key = value(depth + 1);
      if (!takes(':')) {
        throw malformed();
      }
      entries.put(key, value(depth + 1));
      endItem('}');
    }
    return entries;
  }

  private List<Object> sequence(char close, int depth) {
    List<Object> items = new ArrayList<>();
    while (!takes(close)) {
      items.add(value(depth + 1));
      endItem(close);
    }
    return items;
  }

  private void endItem(char close) {
    if (!takes(',') && (at == text.length() || text.charAt(at) != close)) {
      throw malformed();
    }
  }

  private String string(char quote) {
    StringBuilder string = new StringBuilder();
    for (char c = nextChar(); c != quote; c = nextChar()) {
      string.appendCodePoint(c == '\\' ? escape() : c);
    }
    return string.toString();
  }

  private int escape() {
    char c = nextChar();
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'x' -> codePoint(2);
      case 'u' -> codePoint(4);
      case 'U' -> codePoint(8);
      default -> c;
    };
  }

  private int codePoint(int digits) {
    int code = 0;
    for (int i = 0; i < digits; i++) {
      int digit = Character.digit(nextChar(), 16);
      code = 16 * code + digit;
      if (digit < 0 || code > Character.MAX_CODE_POINT) {
        throw malformed();
      }
    }
    return code;
  }

  private Object word() {
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "+-.".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    String word = text.substring(start, at);
    if (word.equals("True") || word.equals("False")) {
      return word.equals("True");
    }
    if (word.isEmpty()) {
      throw malformed();
    }
    return WHOLE.matcher(word).matches() ? Long.valueOf(word.replace("L", "")) : OTHER;
  }

  /** Skips blanks, and then this character if it is next. */
  private boolean takes(char expected) {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private char nextChar() {
    if (at == text.length()) {
      throw malformed();
    }
    return text.charAt(at++);
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException("the header is corrupt at its character " + (at + 1));
  }
}
