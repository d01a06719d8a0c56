package dev.rainflow.io.internal.raw;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.SampleType;
import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.nio.ByteOrder;

/** Rows of one sample per channel, from byte {@code start} to the end. */
record RawLayout(SampleType type, ByteOrder order, int channels, long start) {
  static RawLayout of(SampleType type, ReadOptions options) {
    ByteOrder order = options.bigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return new RawLayout(type, order, options.interleave(), options.skipBytes());
  }

  int rowBytes() {
    return channels * type.byteSize();
  }

  Coding coding() {
    return new Coding.Plain(NumberType.of(type), order);
  }

  /** Returns the whole rows in a source of this size, and reports bytes that are left over. */
  long rows(long size, Source source, Remarks remarks) throws RecordingException {
    if (size < start) {
      throw source.error(
          option("--skip-bytes"), " " + start + " is more than its " + size + " bytes");
    }
    long rows = (size - start) / rowBytes();
    if ((size - start) % rowBytes() != 0) {
      remarks.truncated(
          Message.of(
              "at byte " + size + ", inside row " + (rows + 1) + " (or ",
              option("--raw"),
              ", ",
              option("--interleave"),
              " or ",
              option("--skip-bytes"),
              " is wrong: they make rows of " + rowBytes() + " bytes)"),
          rows + " rows");
    }
    return rows;
  }
}
