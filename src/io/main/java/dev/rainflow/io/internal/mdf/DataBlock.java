package dev.rainflow.io.internal.mdf;

/**
 * One DT or DZ block's share of a data group's bytes.
 *
 * @param stored the bytes in the file, from {@code start}
 * @param length the bytes once they are unpacked
 * @param columns the row width that was transposed before packing; 0 or 1 for none
 */
record DataBlock(long block, long start, long stored, long length, boolean packed, long columns) {
  static DataBlock plain(long block, long length) {
    return new DataBlock(block, block + MdfBlock.HEADER, length, length, false, 0);
  }
}
