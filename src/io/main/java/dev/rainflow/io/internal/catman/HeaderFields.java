package dev.rainflow.io.internal.catman;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Names;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the fields of a catman header in turn. */
final class HeaderFields {
  private final BinaryFile file;
  private final ByteBuffer bytes;

  HeaderFields(BinaryFile file, long length) throws IOException {
    this.file = file;
    this.bytes = file.read(0, length, "the header");
  }

  int position() {
    return bytes.position();
  }

  ByteBuffer take(int length) throws RecordingException {
    if (length < 0 || length > bytes.remaining()) {
      throw error("a field of " + length + " bytes does not fit in the header, which is corrupt");
    }
    ByteBuffer field = bytes.slice(bytes.position(), length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.position(bytes.position() + length);
    return field;
  }

  int i16() throws RecordingException {
    return take(Short.BYTES).getShort();
  }

  int i32() throws RecordingException {
    return take(Integer.BYTES).getInt();
  }

  /** Reads a length that may use all of its 16 bits, and skips or keeps that many bytes. */
  ByteBuffer counted() throws RecordingException {
    return take(i16() & 0xffff);
  }

  String string() throws RecordingException {
    ByteBuffer text = counted();
    return Names.field(text, 0, text.limit());
  }

  RecordingException error(String problem) {
    return file.error(bytes.position(), problem);
  }
}
