package dev.rainflow.io.internal.mat;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.ArrayTable;
import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the arrays of a file, of either version, into tables. */
final class Variables {
  /** Opens an array that has turned out to hold channels. */
  interface Opener {
    /** The axes are those among the array's dimensions that remain. */
    StoredArray open(int first, int second) throws IOException;
  }

  private final Source source;
  private final Remarks remarks;
  private final Map<Long, List<MatArray>> byLength = new LinkedHashMap<>();
  private final List<Column> others = new ArrayList<>();
  private long channels;

  Variables(Source source, Remarks remarks) {
    this.source = source;
    this.remarks = remarks;
  }

  /** Adds an array of real numbers. An empty one, or a scalar, is no channel. */
  void addNumbers(ArrayName name, long[] dimensions, Opener opener) throws IOException {
    if (isScalarOrEmpty(dimensions)) {
      return;
    }
    int[] axes = StoredArray.twoAxes(dimensions);
    if (axes == null) {
      addOther(name, "an array of more than two dimensions");
      return;
    }
    StoredArray grid = opener.open(axes[0], axes[1]);
    // The inner axis runs down MATLAB's columns.
    Axis along = grid.length(Axis.INNER) >= grid.length(Axis.OUTER) ? Axis.INNER : Axis.OUTER;
    count(grid.length(along.other()));
    if (along == Axis.OUTER && grid.length(Axis.INNER) > 1) {
      remarks.assume(
          LibraryCalls.printable(name.text())
              + " is wider than tall, so each row is taken as a channel");
    }
    byLength
        .computeIfAbsent(grid.length(along), _ -> new ArrayList<>())
        .add(new MatArray(name, grid, along));
  }

  void addComplex(ArrayName name, long[] dimensions) throws RecordingException {
    if (!isScalarOrEmpty(dimensions)) {
      addOther(name, "an array of complex numbers");
    }
  }

  /** Lists what may hold data and cannot be read, such as "a sparse matrix". */
  void addOther(ArrayName name, String what) throws RecordingException {
    count(1);
    others.add(Column.of(name.text(), "", Kind.OTHER).described(what));
    remarks.note(
        LibraryCalls.printable(name.text() + " is left out, since it is " + what)
            + "; save its values as real vectors or a matrix");
  }

  void checkDepth(ArrayName name, int depth) throws RecordingException {
    if (depth > Limits.NESTING) {
      throw source.error(
          LibraryCalls.printable(name.text())
              + ": cells and structs nest deeper than "
              + Limits.NESTING
              + ", which is the limit");
    }
  }

  List<Table> tables() throws RecordingException {
    if (channels == 0) {
      throw RecordingException.unrecognised(
          source.name(), "this MAT file holds no vector or matrix of numbers");
    }
    List<Table> tables = new ArrayList<>();
    for (List<MatArray> arrays : byLength.values()) {
      for (List<MatArray> sharingTime : splitByTime(arrays)) {
        tables.add(new ArrayTable(sharingTime, sharingTime.getFirst().rows()));
      }
    }
    if (!others.isEmpty()) {
      tables.add(DescribedTable.listing(others, -1));
    }
    return tables;
  }

  /** Two runs of equal length, each a struct with a field of times, must not share one of them. */
  private static Collection<List<MatArray>> splitByTime(List<MatArray> arrays) {
    Set<String> timed = new HashSet<>();
    for (MatArray array : arrays) {
      if (array.isTime()) {
        timed.add(array.name().struct());
      }
    }
    Map<String, List<MatArray>> byStruct = new LinkedHashMap<>();
    for (MatArray array : arrays) {
      String struct = timed.size() > 1 ? array.name().struct() : "";
      while (!struct.isEmpty() && !timed.contains(struct)) {
        struct = struct.substring(0, struct.lastIndexOf('.', struct.length() - 2) + 1);
      }
      byStruct.computeIfAbsent(struct, _ -> new ArrayList<>()).add(array);
    }
    return byStruct.values();
  }

  private static boolean isScalarOrEmpty(long[] dimensions) {
    return Arrays.stream(dimensions).allMatch(length -> length == 1)
        || Arrays.stream(dimensions).anyMatch(length -> length == 0);
  }

  private void count(long more) throws RecordingException {
    if (more > Limits.CHANNELS - channels) {
      throw source.error(
          "it has more than "
              + Limits.CHANNELS
              + " channels, which is the limit; save fewer variables");
    }
    channels += more;
  }
}
