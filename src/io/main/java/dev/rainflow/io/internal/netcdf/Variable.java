package dev.rainflow.io.internal.netcdf;

import dev.rainflow.io.internal.TimeUnits;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.hdf5.Hdf5Values;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.RowReader;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A vector or matrix, with what its attributes say. */
final class Variable {
  static final long NO_DIMENSION = -1;

  /** The path of its group, which is empty or ends in a slash. */
  final String group;

  final String name;
  final String unit;
  final String description;
  final StoredArray grid;
  final Unpacking unpacking;

  /** Whether it labels a dimension. */
  final boolean isCoordinate;

  final boolean isTime;
  final String calendar;

  /** The name of the variable that holds the edges of its cells, which are no loads. */
  final String bounds;

  /** SIMA's attributes. Without them the step is NaN. */
  final double start;

  final double step;
  final String stepUnit;

  private final long outerDimension;
  private final long innerDimension;

  Variable(Dataset dataset, String group, StoredArray grid) throws IOException {
    this.group = group;
    this.grid = grid;
    name = group + dataset.getName();
    unit = unitOf(dataset);
    description = firstText(dataset, "long_name", "description", "standard_name");
    unpacking = new Unpacking(dataset, grid.coding().type());
    isCoordinate = Hdf5Values.text(dataset, "CLASS").equals("DIMENSION_SCALE");
    calendar = Hdf5Values.text(dataset, "calendar");
    bounds = group + Hdf5Values.text(dataset, "bounds");
    boolean even =
        Hdf5Values.attribute(dataset, "start") != null
            && Hdf5Values.attribute(dataset, "delta") != null;
    start = even ? Hdf5Values.number(dataset, "start", 0) : 0;
    step = even ? Hdf5Values.number(dataset, "delta", 0) : Double.NaN;
    stepUnit = Hdf5Values.text(dataset, "xunit");
    long[] shape = dataset.getDimensionsAsLong();
    long[] dimensions = dimensions(dataset, shape.length);
    int[] axes = StoredArray.twoAxes(shape);
    outerDimension = axes == null ? NO_DIMENSION : dimensions[axes[0]];
    innerDimension = dimensions[axes == null ? 0 : axes[1]];
    isTime =
        grid.length(longerAxis().other()) == 1
            && (CfTime.isElapsed(unit)
                || Hdf5Values.text(dataset, "axis").equals("T")
                || Hdf5Values.text(dataset, "standard_name").equals("time")
                || TimeUnits.namesTime(dataset.getName(), unit));
  }

  static String unitOf(Dataset dataset) {
    return Names.unbracket(firstText(dataset, "units", "unit", "yunit"));
  }

  /** Returns the address of the dimension of an axis, or {@link #NO_DIMENSION}. */
  long dimension(Axis axis) {
    return axis == Axis.OUTER ? outerDimension : innerDimension;
  }

  /** SIMA stores a curve, such as a line's static shape, as a row of x and a row of y. */
  boolean isCurve() {
    return !stepUnit.isEmpty() && Double.isNaN(step) && grid.length(longerAxis().other()) == 2;
  }

  Axis longerAxis() {
    return grid.length(Axis.OUTER) >= grid.length(Axis.INNER) ? Axis.OUTER : Axis.INNER;
  }

  /** Reads so many rows. A variable may be shorter than its unlimited dimension. */
  RowReader read(Axis along, int[] lanes, long rows, CfTime.@Nullable Elapsed time)
      throws IOException {
    RowReader stored = grid.lanes(along, lanes, new RowSpan(0, grid.length(along)));
    return new RowReader() {
      private long row;

      @Override
      public int read(double[][] into) throws IOException {
        int count = (int) Math.min(into[0].length, rows - row);
        int present = stored.read(into);
        for (double[] lane : into) {
          unpacking.apply(lane, present);
          if (time != null) {
            time.toSeconds(lane, present);
          }
          Arrays.fill(lane, present, count, EMPTY);
        }
        row += count;
        return count;
      }

      @Override
      public @Nullable String whyMissing(int chosenColumn, int inBlock) {
        return unpacking.whyMissing();
      }

      @Override
      public void close() throws IOException {
        stored.close();
      }
    };
  }

  private long[] dimensions(Dataset dataset, int rank) {
    long[] dimensions = new long[rank];
    Arrays.fill(dimensions, NO_DIMENSION);
    dimensions[0] = isCoordinate ? dataset.getAddress() : NO_DIMENSION;
    Attribute list = dataset.getAttribute("DIMENSION_LIST");
    if (list != null && list.getSize() == rank && list.getData() instanceof Object[] scales) {
      for (int axis = 0; axis < rank; axis++) {
        if (scales[axis] instanceof long[] addresses && addresses.length > 0) {
          dimensions[axis] = addresses[0];
        }
      }
    }
    return dimensions;
  }

  private static String firstText(Dataset dataset, String... attributes) {
    return Arrays.stream(attributes)
        .map(attribute -> Hdf5Values.text(dataset, attribute))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }
}
