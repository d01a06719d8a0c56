package dev.rainflow.io.internal.mdf;

import dev.rainflow.io.internal.spi.BinaryFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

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

  void unpack(DataBlock piece) throws IOException {
    int length = (int) piece.length();
    // One byte more shows a stream that is longer than its header says.
    plain = plain.length > length ? plain : new byte[length + 1];
    spare = spare.length >= piece.stored() ? spare : new byte[(int) piece.stored()];
    file.fill(ByteBuffer.wrap(spare, 0, (int) piece.stored()), piece.start(), "a DZ block");
    if (!inflate((int) piece.stored(), length)) {
      throw file.error(piece.block(), "the DZ block's compressed data are corrupt");
    }
    if (piece.columns() > 1 && piece.columns() < length) {
      transpose((int) piece.columns(), length);
    }
  }

  private boolean inflate(int stored, int length) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(spare, 0, stored);
      int have = 0;
      int count;
      do {
        count = inflater.inflate(plain, have, length + 1 - have);
        have += count;
      } while (count > 0 && have <= length && !inflater.finished());
      return inflater.finished() && have == length;
    } catch (DataFormatException corrupt) {
      return false;
    } finally {
      inflater.end();
    }
  }

  private void transpose(int columns, int length) {
    byte[] from = plain;
    byte[] to = spare.length > length ? spare : new byte[length + 1];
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
