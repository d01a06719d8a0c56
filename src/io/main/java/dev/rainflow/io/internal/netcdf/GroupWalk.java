package dev.rainflow.io.internal.netcdf;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.SeriesList;
import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.hdf5.Hdf5File;
import dev.rainflow.io.internal.hdf5.Hdf5Values;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.Limits;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the vectors and matrices in all groups, and lists what else may hold data. */
final class GroupWalk {
  private static final String BARE_DIMENSION =
      "This is a netCDF dimension but not a netCDF variable";

  private final Hdf5File file;
  private final SeriesList series;
  private final List<Variable> variables = new ArrayList<>();
  private final Set<Long> visited = new HashSet<>();

  GroupWalk(Hdf5File file, SeriesList series) {
    this.file = file;
    this.series = series;
  }

  List<Variable> variables() throws IOException {
    visited.add(file.root().getAddress());
    walk(file.root(), "", 0);
    return variables;
  }

  /** The path is empty, or ends in a slash. */
  private void walk(Group group, String path, int depth) throws IOException {
    if (depth > Limits.NESTING) {
      throw file.error(path, "groups nest deeper than " + Limits.NESTING + ", which is the limit");
    }
    if (!Hdf5Values.text(group, "pandas_type").isEmpty()) {
      series.leaveOut(path, "", "pandas' own layout is not supported; save the table as Parquet");
      return;
    }
    for (Node child : file.guard("/" + path, () -> List.copyOf(group.getChildren().values()))) {
      String name = path + child.getName();
      if (child.isLink()) {
        series.list(Column.of(name, "", Kind.OTHER).described("a link, which is not followed"));
      } else if (child instanceof Group inner && visited.add(child.getAddress())) {
        walk(inner, name + "/", depth + 1);
      } else if (child instanceof Dataset dataset && visited.add(child.getAddress())) {
        series.requireAtMostLimit(variables.size());
        variables.addAll(file.guard(name, () -> describe(dataset, path, name)));
      }
    }
  }

  /** Returns one variable or none. */
  private List<Variable> describe(Dataset dataset, String path, String name) throws IOException {
    long[] shape = dataset.getDimensionsAsLong();
    if (Arrays.stream(shape).allMatch(length -> length == 1)
        || Arrays.stream(shape).anyMatch(length -> length == 0)
        || Hdf5Values.text(dataset, "NAME").startsWith(BARE_DIMENSION)) {
      return List.of();
    }
    String unit = Variable.unitOf(dataset);
    if (dataset.getDataType() instanceof CompoundDataType) {
      series.leaveOut(name, unit, "records and complex numbers are not supported; save vectors");
    } else if (Hdf5Values.coding(dataset.getDataType()) == null) {
      series.list(Column.of(name, unit, Kind.OTHER).described("text, or other than plain numbers"));
    } else if (shape.length > 2 && StoredArray.twoAxes(shape) == null) {
      series.leaveOut(name, unit, "more than two axes are not supported; save a slice");
    } else {
      try {
        return List.of(new Variable(dataset, path, file.grid(dataset, name)));
      } catch (RecordingException unreadable) {
        String said = Message.from(unreadable).forJava();
        series.leaveOut(name, unit, said.substring((unreadable.file() + ": ").length()));
      }
    }
    return List.of();
  }
}
