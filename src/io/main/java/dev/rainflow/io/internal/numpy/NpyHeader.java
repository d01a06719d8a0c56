package dev.rainflow.io.internal.numpy;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.Literals;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.spi.NumberType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The header of an array.
 *
 * @param descr the type as Python writes it: a string, or a list of fields
 * @param lengths the shape without its axes of length 1
 */
record NpyHeader(Object descr, boolean fortranOrder, List<Long> lengths, long dataStart) {
  static final String SIGNATURE = "\u0093NUMPY";

  private static final int MAX_BYTES = 4 << 20;
  private static final int LENGTH_AT = 8;
  private static final long MAX_LENGTH = 1L << 42;

  static NpyHeader read(ArrayBytes bytes) throws IOException {
    byte[] start = bytes.read(0, LENGTH_AT + Integer.BYTES);
    if (!new String(start, StandardCharsets.ISO_8859_1).startsWith(SIGNATURE)) {
      throw bytes.error(
          "byte 0: not a NumPy array; for the output of tofile() give ", option("--raw"));
    }
    int version = start[SIGNATURE.length()];
    if (version < 1 || version > 3) {
      throw bytes.error("byte 6: version " + version + " of the NumPy format is not supported");
    }
    NumberType counter = version == 1 ? NumberType.U16 : NumberType.U32;
    long length =
        (long) counter.get(ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN), LENGTH_AT);
    if (length > MAX_BYTES) {
      throw bytes.error("byte 8: the header takes " + length + " bytes; the limit is " + MAX_BYTES);
    }
    int textAt = LENGTH_AT + counter.bytes();
    String text =
        new String(
            bytes.read(textAt, (int) length),
            version == 3 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
    Object parsed;
    try {
      parsed = Literals.parse(text);
    } catch (IllegalArgumentException e) {
      throw bytes.error(Message.from(e));
    }
    if (parsed instanceof Map<?, ?> entries
        && entries.containsKey("descr")
        && entries.get("fortran_order") instanceof Boolean fortranOrder
        && entries.get("shape") instanceof List<?> shape) {
      return new NpyHeader(
          entries.get("descr"), fortranOrder, lengths(shape, bytes), textAt + length);
    }
    throw bytes.error("byte " + textAt + ": the header lacks descr, fortran_order or shape");
  }

  static List<Long> lengths(List<?> shape, ArrayBytes bytes) throws RecordingException {
    List<Long> lengths = new ArrayList<>();
    for (Object axis : shape) {
      if (!(axis instanceof Long length) || length > MAX_LENGTH) {
        throw bytes.error("the header is corrupt: a shape holds something that is no length");
      }
      if (length != 1) {
        lengths.add(length);
      }
    }
    return lengths;
  }
}
