package dev.rainflow.io.internal.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** What a .npy file has before its rows of little-endian doubles. */
public final class NpyPreamble {
  private static final int ALIGNMENT = 64;
  private static final int SIGNATURE_AND_VERSION = 8;

  private NpyPreamble() {}

  public static byte[] ofColumn(long rows) {
    return of("'<f8'", rows);
  }

  /** Takes the names of the fields, which differ and have no control characters. */
  public static byte[] ofRecords(List<String> names, long rows) {
    return of(
        names.stream()
            .map(name -> "('" + name.replace("\\", "\\\\").replace("'", "\\'") + "', '<f8')")
            .collect(Collectors.joining(", ", "[", "]")),
        rows);
  }

  private static byte[] of(String type, long rows) {
    String text = "{'descr': " + type + ", 'fortran_order': False, 'shape': (" + rows + ",), }";
    byte[] header = text.getBytes(StandardCharsets.UTF_8);
    // Version 1 is Latin-1 and counts its length in two bytes; version 3 is UTF-8, with four.
    boolean first = header.length == text.length() && header.length < Short.MAX_VALUE;
    int start = SIGNATURE_AND_VERSION + (first ? Short.BYTES : Integer.BYTES);
    int size = Math.ceilDiv(start + header.length + 1, ALIGNMENT) * ALIGNMENT;
    ByteBuffer bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put((byte) 0x93).put("NUMPY".getBytes(StandardCharsets.US_ASCII));
    bytes.putShort((short) (first ? 1 : 3)).putInt(size - start).position(start);
    bytes.put(header);
    while (bytes.remaining() > 1) {
      bytes.put((byte) ' ');
    }
    return bytes.put((byte) '\n').array();
  }
}
