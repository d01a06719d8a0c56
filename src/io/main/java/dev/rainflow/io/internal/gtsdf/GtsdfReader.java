package dev.rainflow.io.internal.gtsdf;

import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.grid.StoredArray.Lanes;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass through the blocks. */
final class GtsdfReader implements RowReader {
  private final Iterator<GtsdfBlock> blocks;
  private final int[] channels;
  private final boolean withTime;
  private Pass pass;

  GtsdfReader(List<GtsdfBlock> all, int[] chosen) throws IOException {
    blocks = all.iterator();
    withTime = chosen.length > 0 && chosen[chosen.length - 1] == all.getFirst().channels();
    channels = Arrays.copyOf(chosen, chosen.length - (withTime ? 1 : 0));
    pass = new Pass(blocks.next());
  }

  @Override
  public int read(double[][] into) throws IOException {
    while (pass.row == pass.block.rows()) {
      if (!blocks.hasNext()) {
        return 0;
      }
      pass = new Pass(blocks.next());
    }
    return pass.read(into);
  }

  @Override
  public @Nullable String whyMissing(int chosenColumn, int row) {
    boolean marked = chosenColumn < channels.length && !Double.isNaN(pass.block.missingMark());
    return marked ? pass.block.name() + " marks the value as missing" : null;
  }

  private final class Pass {
    private final GtsdfBlock block;
    private final Lanes data;
    private final @Nullable Lanes ticks;
    private final double[] gains;
    private final double[] offsets;
    private long row;

    Pass(GtsdfBlock block) throws IOException {
      this.block = block;
      data = block.data().lanes(Axis.OUTER, channels);
      StoredArray stored = block.ticks();
      ticks = stored == null ? null : GtsdfBlock.lane(stored);
      gains = block.perChannel(block.gains(), 1);
      offsets = block.perChannel(block.offsets(), 0);
    }

    int read(double[][] into) throws IOException {
      int count = (int) Math.min(into[0].length, block.rows() - row);
      data.read(row, count, into, 0);
      double missing = block.missingMark();
      for (int k = 0; k < channels.length; k++) {
        double[] values = into[k];
        double gain = gains[channels[k]];
        double offset = offsets[channels[k]];
        for (int i = 0; i < count; i++) {
          values[i] = values[i] == missing ? Double.NaN : values[i] * gain + offset;
        }
      }
      if (withTime) {
        double[] times = into[channels.length];
        if (ticks != null) {
          ticks.read(row, count, into, channels.length);
        }
        for (int i = 0; i < count; i++) {
          times[i] = (ticks != null ? times[i] : (double) (row + i)) * block.step() + block.start();
        }
      }
      row += count;
      return count;
    }
  }
}
