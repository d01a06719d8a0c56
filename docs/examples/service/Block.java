package service;

import dev.rainflow.SampleType;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/**
 * Samples as a sensor posts them.
 *
 * @param rate samples a second
 * @param first the position of the first sample, which is its time multiplied by the rate
 * @param gap whether the signal is broken before the first sample
 * @param checksum tells a retry from another block at the same position
 */
record Block(int rate, long first, boolean gap, MemorySegment samples, long checksum) {
  static final int MAX_BYTES = 1 << 20;
  static final SampleType TYPE = SampleType.FLOAT64;

  private static final int MAX_RATE = 10_000;
  private static final double MAX_VALUE = 1e100;
  private static final Pattern QUERY =
      Pattern.compile("rate=([1-9]\\d{0,8})&first=(\\d{1,15})(&gap=true)?");
  private static final ValueLayout.OfDouble SAMPLE =
      ValueLayout.JAVA_DOUBLE_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  static Block parse(String query, byte[] body) throws Refusal {
    Matcher fields = QUERY.matcher(query);
    if (!fields.matches() || Integer.parseInt(fields.group(1)) > MAX_RATE) {
      throw new Refusal(
          400,
          "the query is rate=HZ&first=POSITION, then &gap=true after an outage; the rate is a"
              + " whole number from 1 to %s, and the position has up to 15 digits"
                  .formatted(MAX_RATE));
    }
    if (body.length == 0 || body.length % Double.BYTES != 0) {
      throw new Refusal(
          400, "the block has " + body.length + " bytes, but needs one or more samples of 8 bytes");
    }
    long first = Long.parseLong(fields.group(2));
    MemorySegment samples = MemorySegment.ofArray(body);
    for (int i = 0; i < body.length / Double.BYTES; i++) {
      double value = samples.getAtIndex(SAMPLE, i);
      if (Double.isNaN(value) || Math.abs(value) > MAX_VALUE) {
        throw new Refusal(
            422,
            "sample %s of the block, at position %s, is %s and not a number within %s of 0"
                .formatted(i, first + i, value, MAX_VALUE));
      }
    }
    CRC32C crc = new CRC32C();
    crc.update(body);
    return new Block(
        Integer.parseInt(fields.group(1)), first, fields.group(3) != null, samples, crc.getValue());
  }

  /** Returns the position after the last sample. */
  long end() {
    return first + samples.byteSize() / Double.BYTES;
  }

  MemorySegment between(long from, long to) {
    return samples.asSlice((from - first) * Double.BYTES, (to - from) * Double.BYTES);
  }
}
