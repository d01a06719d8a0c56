package dev.rainflow.io.internal.catman;

import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * All that stands before the data of a catman file.
 *
 * @param dataEnd where the writer says that the data end, or -1
 */
record CatmanHeader(long dataStart, long dataEnd, List<CatmanChannel> channels) {
  private static final int FIRST_VERSION = 5006;
  private static final int LAST_VERSION = 5012;
  private static final int STRINGS_AT = 6;

  /** The comment, and 32 in reserve. */
  private static final int STRINGS = 33;

  /** Returns whether a known version is followed by strings that end before the data. */
  static boolean fits(ByteBuffer head) {
    if (head.limit() < STRINGS_AT
        || head.getShort(0) < FIRST_VERSION
        || head.getShort(0) > LAST_VERSION) {
      return false;
    }
    int at = STRINGS_AT;
    for (int i = 0; i < STRINGS && at + Short.BYTES <= head.limit(); i++) {
      at += Short.BYTES + Short.toUnsignedInt(head.getShort(at));
    }
    return at + Short.BYTES <= head.limit()
        && head.getShort(at) >= 0
        && at < head.getInt(Short.BYTES);
  }

  static CatmanHeader read(BinaryFile file, Remarks remarks) throws IOException {
    int dataStart = file.read(Short.BYTES, Integer.BYTES, "the header").getInt();
    HeaderFields fields = new HeaderFields(file, dataStart);
    int version = fields.take(STRINGS_AT).getShort();
    fields.counted();
    long dataEnd = FortranNumbers.count(fields.string());
    for (int i = 2; i < STRINGS; i++) {
      fields.counted();
    }
    int count = fields.i16();
    fields.take(Integer.BYTES);
    ByteBuffer lengthOffsets = fields.take(count * Integer.BYTES);
    int reduction = fields.i32();
    if (reduction > 1) {
      remarks.note(
          "it was reduced by a factor of "
              + reduction
              + " when it was saved, so peaks may be lost");
    }
    List<CatmanChannel> channels = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      // The file's own table of offsets shows whether an older version has the same layout.
      if (lengthOffsets.getInt() != fields.position() + Short.BYTES && version < LAST_VERSION) {
        throw fields.error(
            "the layout of this file of version "
                + version
                + " is not supported; save it again with a newer catman");
      }
      channels.add(CatmanChannel.read(fields));
    }
    return new CatmanHeader(dataStart, dataEnd, channels);
  }
}
