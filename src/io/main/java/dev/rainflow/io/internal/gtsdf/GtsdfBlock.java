package dev.rainflow.io.internal.gtsdf;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.hdf5.Hdf5File;
import dev.rainflow.io.internal.hdf5.Hdf5Values;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of rows with a scaling and a clock of its own.
 *
 * @param ticks each row's time in steps since the start; the row's number if there are none
 */
record GtsdfBlock(
    String name,
    StoredArray data,
    @Nullable StoredArray gains,
    @Nullable StoredArray offsets,
    @Nullable StoredArray ticks,
    double start,
    double step) {

  static GtsdfBlock read(Hdf5File file, Node node, Remarks remarks) throws IOException {
    String name = node.getName();
    if (!(node instanceof Group group && Hdf5Values.child(group, "data") instanceof Dataset dataset)
        || dataset.getDimensionsAsLong().length != 2) {
      throw file.error(name, "it has no matrix named data");
    }
    StoredArray data = file.grid(dataset, name + "/data");
    long channels = data.length(Axis.INNER);
    if (channels < 1 || channels > Limits.CHANNELS) {
      throw file.error(
          name, "it has " + channels + " channels; 1 to " + Limits.CHANNELS + " can be read");
    }
    StoredArray ticks = vector(file, group, "time", data.length(Axis.OUTER));
    if (ticks == null && Hdf5Values.attribute(group, "time_step") == null) {
      remarks.assume(
          "a block states no time step, so it is 1 s (", option("--rate"), " overrides this)");
    }
    return new GtsdfBlock(
        name,
        data,
        vector(file, group, "gains", channels),
        vector(file, group, "offsets", channels),
        ticks,
        Hdf5Values.number(group, "time_start", 0),
        Hdf5Values.number(group, "time_step", 1));
  }

  long rows() {
    return data.length(Axis.OUTER);
  }

  int channels() {
    return (int) data.length(Axis.INNER);
  }

  /** Returns the stored value that marks a missing one: an integer type's largest, or NaN. */
  double missingMark() {
    return switch (data.coding().type()) {
      case I8 -> Byte.MAX_VALUE;
      case U8 -> 0xff;
      case I16 -> Short.MAX_VALUE;
      case U16 -> 0xffff;
      case I24 -> 0x7f_ffff;
      case U24 -> 0xff_ffff;
      case I32 -> Integer.MAX_VALUE;
      case U32 -> 0x1p32 - 1;
      case I64 -> 0x1p63;
      case U64 -> 0x1p64;
      case F16, F32, F64 -> Double.NaN;
    };
  }

  /** Returns the reader of a vector, whichever way it stands. */
  static RowReader lane(StoredArray vector) throws IOException {
    Axis along = vector.length(Axis.OUTER) == 1 ? Axis.INNER : Axis.OUTER;
    return vector.lanes(along, new int[] {0}, new RowSpan(0, vector.length(along)));
  }

  /** Returns the gains or offsets, one for each channel. */
  double[] perChannel(@Nullable StoredArray vector, double absent) throws IOException {
    double[] values = new double[channels()];
    if (vector == null) {
      Arrays.fill(values, absent);
    } else {
      try (RowReader reader = lane(vector)) {
        reader.read(new double[][] {values});
      }
    }
    return values;
  }

  private static @Nullable StoredArray vector(Hdf5File file, Group group, String name, long length)
      throws IOException {
    Node node = Hdf5Values.child(group, name);
    if (node == null) {
      return null;
    }
    String place = group.getName() + "/" + name;
    if (node instanceof Dataset dataset && dataset.getSize() == length) {
      StoredArray grid = file.grid(dataset, place);
      if (grid.length(Axis.OUTER) == 1 || grid.length(Axis.INNER) == 1) {
        return grid;
      }
    }
    throw file.error(place, "it is no vector of " + length + " numbers, as the block's data need");
  }
}
