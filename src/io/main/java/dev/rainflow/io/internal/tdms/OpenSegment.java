package dev.rainflow.io.internal.tdms;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;

/** Checks a segment that is read to the end of the file because its own length is of no use. */
final class OpenSegment {
  private static final int SIGNATURE_BYTES = 12;

  /** So many zeros may well be space that was reserved and never written. */
  private static final int SUSPECT_ZEROS = 512;

  private OpenSegment() {}

  /** Fails if further segments follow, whose headers would otherwise pass for samples. */
  static void check(ReadWindow window, long segment, Remarks remarks) throws IOException {
    long end = window.file.size();
    long usedEnd = segment;
    for (long position = segment + 1; position < end; position++) {
      int length = (int) Math.min(SIGNATURE_BYTES, end - position);
      int at = window.load(position, length, ReadWindow.BYTES);
      byte first = window.buffer.get(at);
      usedEnd = first == 0 ? usedEnd : position + 1;
      if (first == 'T' && length == SIGNATURE_BYTES && LeadIn.beginsAt(window.buffer, at)) {
        throw window.file.error(
            segment,
            "this segment's length is corrupt, since another begins within it, at byte "
                + position);
      }
    }
    if (end - usedEnd >= SUSPECT_ZEROS) {
      remarks.note(
          "the last " + (end - usedEnd) + " bytes are zeros, which may never have been measured; ",
          option("--to"),
          " trims them");
    }
  }
}
