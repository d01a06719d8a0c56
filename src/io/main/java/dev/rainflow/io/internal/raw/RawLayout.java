package dev.rainflow.io.internal.raw;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.SampleLayout;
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
    return switch (type) {
      case FLOAT64 -> plain(NumberType.F64);
      case FLOAT32 -> plain(NumberType.F32);
      case INT8 -> plain(NumberType.I8);
      case UINT8 -> plain(NumberType.U8);
      case INT16 -> plain(NumberType.I16);
      case UINT16 -> plain(NumberType.U16);
      case INT32 -> plain(NumberType.I32);
      case UINT32 -> plain(NumberType.U32);
      case INT64 -> plain(NumberType.I64);
      case UINT64 -> plain(NumberType.U64);
      case INT24, UINT24 -> new ThreeByteCoding(SampleLayout.of(type).withOrder(order));
    };
  }

  private Coding plain(NumberType number) {
    return new Coding.Plain(number, order);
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
