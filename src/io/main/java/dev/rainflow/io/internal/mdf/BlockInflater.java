package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.BinaryFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** Inflates DZ blocks, one at a time, into arrays that it reuses. */
final class BlockInflater {
  /** So many rows are put back together at once, while they stay in the cache. */
  private static final int TILE_ROWS = 256;

  private final BinaryFile file;
  private byte[] plain = {};
  private byte[] spare = {};

  BlockInflater(BinaryFile file) {
    this.file = file;
  }

  byte[] bytes() {
    return plain;
  }

  void unpack(DataBlock data) throws IOException {
    int length = (int) data.length();
    plain = plain.length >= length ? plain : new byte[length];
    if (!inflate(data, length)) {
      throw file.error(data.block(), "the DZ block's compressed data are corrupt");
    }
    if (data.columns() > 1 && data.columns() < length) {
      transpose((int) data.columns(), length);
    }
  }

  private boolean inflate(DataBlock data, int length) throws IOException {
    try (InputStream stream = file.inflate(data.start(), data.stored())) {
      return stream.readNBytes(plain, 0, length) == length && stream.read() < 0;
    } catch (ZipException | EOFException corrupt) {
      return false;
    }
  }

  private void transpose(int columns, int length) {
    byte[] from = plain;
    byte[] to = spare.length >= length ? spare : new byte[length];
    int rows = length / columns;
    for (int first = 0; first < rows; first += TILE_ROWS) {
      int end = Math.min(rows, first + TILE_ROWS);
      for (int column = 0; column < columns; column++) {
        for (int row = first; row < end; row++) {
          to[row * columns + column] = from[column * rows + row];
        }
      }
    }
    System.arraycopy(from, rows * columns, to, rows * columns, length - rows * columns);
    plain = to;
    spare = from;
  }
}
