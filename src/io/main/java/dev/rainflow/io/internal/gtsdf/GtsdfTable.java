package dev.rainflow.io.internal.gtsdf;

import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The blocks of a file, joined. Uneven times come as a last column, so channels keep their numbers.
 */
final class GtsdfTable extends DescribedTable {
  /** HAWC2 starts its second block one step late, though no row is missing. */
  private static final double TOLERATED_STEPS = 1.25;

  private final List<GtsdfBlock> blocks;

  private GtsdfTable(List<Column> columns, Clock clock, long rows, List<GtsdfBlock> blocks) {
    super(columns, clock, rows);
    this.blocks = blocks;
  }

  static GtsdfTable of(List<Column> channels, List<GtsdfBlock> blocks, Remarks remarks) {
    GtsdfBlock first = blocks.getFirst();
    boolean even = first.step() > 0 && Double.isFinite(first.step());
    double stepsOff = 0;
    long before = 0;
    for (GtsdfBlock block : blocks) {
      even &= block.ticks() == null;
      for (long row : new long[] {0, block.rows()}) {
        double elapsed = block.start() - first.start() + (double) row * block.step();
        stepsOff = Math.max(stepsOff, Math.abs(elapsed / first.step() - (double) (before + row)));
      }
      before += block.rows();
    }

    if (even && stepsOff <= TOLERATED_STEPS) {

      if (stepsOff > 0.01) {
        remarks.assume(
            "the blocks join to within about one time step, so the rows are taken as evenly spaced");
      }
      return new GtsdfTable(channels, new Clock.Even(first.start(), first.step()), before, blocks);
    }
    List<Column> columns = new ArrayList<>(channels);
    columns.add(Column.of("time", "s", Kind.TIME));
    return new GtsdfTable(columns, new Clock.FromColumn(channels.size()), before, blocks);
  }

  @Override
  public RowReader read(int[] chosen) throws IOException {
    return new GtsdfReader(blocks, chosen);
  }
}
