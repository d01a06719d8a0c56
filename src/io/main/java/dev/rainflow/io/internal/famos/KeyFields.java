package dev.rainflow.io.internal.famos;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.binary.HeaderLines;
import dev.rainflow.io.internal.spi.BinaryFile;

/** The comma-separated fields of one key, which are taken in order. */
final class KeyFields {
  private final BinaryFile file;
  private final long start;
  private final String name;
  private final String body;
  private int at;

  /** The body has a character per byte. */
  KeyFields(BinaryFile file, long start, String name, String body) {
    this.file = file;
    this.start = start;
    this.name = name;
    this.body = body;
  }

  long count() throws RecordingException {
    long count = FortranNumbers.count(word());
    if (count < 0) {
      throw corrupt();
    }
    return count;
  }

  double number() throws RecordingException {
    double number = FortranNumbers.orNaN(word());
    if (!Double.isFinite(number)) {
      throw corrupt();
    }
    return number;
  }

  /** Takes a length and that much text. imc's devices add quotes, which the length leaves out. */
  String text() throws RecordingException {
    long length = count();
    boolean quoted =
        body.startsWith("\"", at)
            && length + 1 < body.length() - at
            && body.charAt(at + (int) length + 1) == '"';
    String text = bytes(quoted ? length + 2 : length);
    return HeaderLines.name(quoted ? text.substring(1, text.length() - 1) : text);
  }

  /** Takes a field of known length, which may hold commas. */
  String bytes(long length) throws RecordingException {
    int from = Math.min(at, body.length());
    if (length > body.length() - from) {
      throw corrupt();
    }
    int to = from + (int) length;
    if (to < body.length() && body.charAt(to) != ',') {
      throw corrupt();
    }
    at = to + 1;
    return body.substring(from, to);
  }

  void skip(int fields) throws RecordingException {
    for (int i = 0; i < fields; i++) {
      word();
    }
  }

  RecordingException corrupt() {
    return file.error(start, "the key " + name + " is malformed; the file is corrupt");
  }

  private String word() throws RecordingException {
    int comma = body.indexOf(',', at);
    if (at > body.length()) {
      throw corrupt();
    }
    return bytes((comma < 0 ? body.length() : comma) - at);
  }
}
