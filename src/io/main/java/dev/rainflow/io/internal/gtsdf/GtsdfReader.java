package dev.rainflow.io.internal.gtsdf;

import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.spi.ColumnReader;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass through the blocks. */
final class GtsdfReader implements ColumnReader {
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
  public int read(SampleColumn[] into, int rows) throws IOException {
    while (pass.row == pass.block.rows()) {
      if (!blocks.hasNext()) {
        return 0;
      }
      close();
      pass = new Pass(blocks.next());
    }
    return pass.read(into, rows);
  }

  @Override
  public void close() throws IOException {
    try (RowReader _ = pass.ticks) {
      pass.data.close();
    }
  }

  @Override
  public @Nullable String whyMissing(int chosenColumn, int row) {
    boolean marked = chosenColumn < channels.length && !Double.isNaN(pass.block.missingMark());
    return marked ? pass.block.name() + " marks the value as missing" : null;
  }

  private final class Pass {
    private final GtsdfBlock block;
    private final RowReader data;
    private final @Nullable RowReader ticks;
    private final double[] gains;
    private final double[] offsets;
    private long row;

    Pass(GtsdfBlock block) throws IOException {
      this.block = block;
      data = block.data().lanes(Axis.OUTER, channels, new RowSpan(0, block.rows()));
      StoredArray stored = block.ticks();
      ticks = stored == null ? null : GtsdfBlock.lane(stored);
      gains = block.perChannel(block.gains(), 1);
      offsets = block.perChannel(block.offsets(), 0);
    }

    int read(SampleColumn[] into, int rows) throws IOException {
      int count = (int) Math.min(rows, block.rows() - row);
      if (channels.length > 0) {
        data.read(into, rows);
      }
      double missing = block.missingMark();
      for (int k = 0; k < channels.length; k++) {
        // The mark is a type's largest value, and floats have none.
        if (!Double.isNaN(missing)
            && into[k].firstOutside(0, count, -Double.MAX_VALUE, Math.nextDown(missing)) < count) {
          double[] values = into[k].editable(count);
          for (int i = 0; i < count; i++) {
            values[i] = values[i] == missing ? Double.NaN : values[i];
          }
        }
        into[k].scale(count, gains[channels[k]], offsets[channels[k]]);
      }
      if (withTime) {
        SampleColumn column = into[channels.length];
        if (ticks != null) {
          ticks.read(new SampleColumn[] {column}, rows);
        }
        double[] times = ticks != null ? column.editable(count) : column.writable(count);
        for (int i = 0; i < count; i++) {
          times[i] = (ticks != null ? times[i] : (double) (row + i)) * block.step() + block.start();
        }
      }
      row += count;
      return count;
    }
  }
}
