package dev.rainflow;

/**
 * How one sample is stored. In a memory segment it is little-endian, unless a {@link SampleLayout}
 * says otherwise; a buffer has a byte order of its own.
 */
public enum SampleType {
  /** IEEE 754 double precision. */
  FLOAT64(8),
  /** IEEE 754 single precision. */
  FLOAT32(4),
  /** Signed 32-bit integers. */
  INT32(4),
  /** Signed 16-bit integers. */
  INT16(2),
  /** Signed 8-bit integers. */
  INT8(1),
  /** Unsigned 8-bit integers. */
  UINT8(1),
  /** Unsigned 16-bit integers. */
  UINT16(2),
  /** Signed 24-bit integers, packed in three bytes. */
  INT24(3),
  /** Unsigned 24-bit integers, packed in three bytes. */
  UINT24(3),
  /** Unsigned 32-bit integers. */
  UINT32(4),
  /** Signed 64-bit integers. Beyond 2<sup>53</sup> each is counted as the nearest double. */
  INT64(8),
  /** Unsigned 64-bit integers. Beyond 2<sup>53</sup> each is counted as the nearest double. */
  UINT64(8);

  private final int byteSize;

  SampleType(int byteSize) {
    this.byteSize = byteSize;
  }

  /** Returns the size of one sample in bytes. */
  public int byteSize() {
    return byteSize;
  }
}
