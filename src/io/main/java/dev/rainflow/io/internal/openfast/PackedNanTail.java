package dev.rainflow.io.internal.openfast;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.binary.RowExtent;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Remarks;
import java.io.IOException;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the end of a run that diverged. OpenFAST packs NaN as the greatest integer, which also
 * stands for a channel's maximum. So the sign is a leap to that integer, which lasts to the end.
 */
final class PackedNanTail {
  private static final int BLOCK_BYTES = 1 << 16;

  private PackedNanTail() {}

  static void report(BinaryFile file, RowExtent data, List<Column> channels, Remarks remarks)
      throws IOException {
    int width = channels.size();
    List<Integer> flat = new ArrayList<>();
    if (data.rows() > 3) {
      ShortBuffer last = rows(file, data, data.rows() - 2, 2);
      for (int channel = 0; channel < width; channel++) {
        if (last.get(channel) == Short.MAX_VALUE && last.get(width + channel) == Short.MAX_VALUE) {
          flat.add(channel);
        }
      }
    }
    // Blocks go backwards and overlap by a row, so that a value comes with the one before it.
    for (long end = data.rows() - 2; end > 1 && !flat.isEmpty(); ) {
      int count = (int) Math.min(end, 2 + BLOCK_BYTES / data.rowBytes());
      ShortBuffer block = rows(file, data, end - count, count);
      for (int i = flat.size() - 1; i >= 0; i--) {
        int channel = flat.get(i);
        int at = (count - 1) * width + channel;
        while (at >= width && block.get(at) == Short.MAX_VALUE) {
          at -= width;
        }
        if (at >= width) {
          flat.remove(/* index */ i);
          // A channel that saturates arrives at its own pace, and a switch was at rest before.
          int pace = Math.abs(block.get(at) - block.get(at - width));
          if (pace > 0 && Short.MAX_VALUE - block.get(at) > 4 * pace) {
            remarks.note(
                "channel '"
                    + channels.get(channel).name()
                    + "' leaps to its greatest value at sample "
                    + (end - count + at / width + 1)
                    + " and stays there, which is how OpenFAST packs NaN; if the run diverged, ",
                option("--to"),
                " leaves that end out");
            return;
          }
        }
      }
      end -= count - 1;
    }
  }

  private static ShortBuffer rows(BinaryFile file, RowExtent data, long first, int count)
      throws IOException {
    long start = data.start() + first * data.rowBytes();
    return file.read(start, count * data.rowBytes(), "a block of rows").asShortBuffer();
  }
}
