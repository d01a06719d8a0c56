package dev.rainflow.io.internal.mat;

import dev.rainflow.io.internal.binary.ByteSource;
import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.grid.FlatArray;
import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.NumberType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import us.hebi.matlab.mat.format.Mat5Type;

/** A cursor over a row of version 5 elements, each a tag of type and size, and its content. */
final class Elements {
  static final int TAG_BYTES = 8;

  private static final int SMALL_BYTES = 4 << 20;
  private static final int NAME_BYTES = 4096;

  private record Element(Mat5Type type, long start, long size) {}

  private final ByteSource bytes;
  private final ByteOrder order;
  private final long end;
  private long position;

  Elements(ByteSource bytes, ByteOrder order, long start, long end) {
    this.bytes = bytes;
    this.order = order;
    this.position = start;
    this.end = end;
  }

  boolean hasNext() {
    return position < end;
  }

  /** Returns the parts of the next element, which must be an array. */
  Elements nextArray() throws IOException {
    Element element = next();
    if (element.type() != Mat5Type.Matrix) {
      throw new IOException(
          "an element of type " + element.type() + " stands where an array belongs");
    }
    return new Elements(bytes, order, element.start(), element.start() + element.size());
  }

  /** Returns the content of an element that describes an array. */
  ByteBuffer nextSmall() throws IOException {
    return nextUpTo(SMALL_BYTES);
  }

  String nextText() throws IOException {
    ByteBuffer text = nextUpTo(NAME_BYTES);
    return Names.field(text, 0, text.remaining());
  }

  long[] nextDimensions() throws IOException {
    ByteBuffer content = nextUpTo(NAME_BYTES);
    long[] dimensions = new long[content.remaining() / Integer.BYTES];
    if (dimensions.length < 2) {
      throw new IOException("an array has fewer than two dimensions");
    }
    for (int i = 0; i < dimensions.length; i++) {
      dimensions[i] = Integer.toUnsignedLong(content.getInt());
    }
    return dimensions;
  }

  /** Returns an array's values, whose type may be narrower than its class. */
  StoredArray nextGrid(long columns, long rows) throws IOException {
    Element element = next();
    NumberType type =
        switch (element.type()) {
          case Int8 -> NumberType.I8;
          case UInt8 -> NumberType.U8;
          case Int16 -> NumberType.I16;
          case UInt16 -> NumberType.U16;
          case Int32 -> NumberType.I32;
          case UInt32 -> NumberType.U32;
          case Int64 -> NumberType.I64;
          case UInt64 -> NumberType.U64;
          case Single -> NumberType.F32;
          case Double -> NumberType.F64;
          default ->
              throw new IOException(
                  "an element of type " + element.type() + " stands where numbers belong");
        };
    if (Math.multiplyExact(rows, columns * type.bytes()) != element.size()) {
      throw new IOException(
          "an array of "
              + rows
              + " x "
              + columns
              + " has "
              + element.size()
              + " bytes of type "
              + element.type());
    }
    return new FlatArray(bytes, element.start(), new Coding.Plain(type, order), columns, rows);
  }

  private ByteBuffer nextUpTo(int limit) throws IOException {
    Element element = next();
    if (element.size() > limit) {
      throw new IOException(
          "a name or shape takes " + element.size() + " bytes; the limit is " + limit);
    }
    return read(element.start(), (int) element.size());
  }

  private Element next() throws IOException {
    if (end - position < TAG_BYTES) {
      throw new IOException("an array ends before its last part");
    }
    ByteBuffer tag = read(position, TAG_BYTES);
    int first = tag.getInt();
    // Up to four bytes of content may share the eight of the tag.
    boolean packed = first >>> 16 != 0;
    long size = packed ? first >>> 16 : Integer.toUnsignedLong(tag.getInt());
    long start = position + (packed ? 4 : TAG_BYTES);
    if (size > (packed ? 4 : end - start)) {
      throw new IOException("an element of " + size + " bytes does not fit in its array");
    }
    position += (start + size - position + 7) & ~7L;
    return new Element(Mat5Type.fromId(first & 0xffff), start, size);
  }

  private ByteBuffer read(long offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length).order(order);
    bytes.fill(buffer, offset);
    return buffer.flip();
  }
}
