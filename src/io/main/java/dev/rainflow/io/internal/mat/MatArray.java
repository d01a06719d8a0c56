package dev.rainflow.io.internal.mat;

import dev.rainflow.io.internal.grid.StoredArray;
import dev.rainflow.io.internal.grid.StoredArray.Axis;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Column.Kind;

/** A vector, or a matrix whose channels run along one axis. */
record MatArray(ArrayName name, StoredArray grid, Axis along) {
  int channels() {
    return (int) grid.length(along.other());
  }

  long rows() {
    return grid.length(along);
  }

  Column column(int index) {
    String text = channels() == 1 ? name.text() : name.text() + ":" + (index + 1);
    return Column.of(text, "", isTime() ? Kind.TIME : Kind.NUMBERS);
  }

  boolean isTime() {
    return name.isTime() && channels() == 1;
  }
}
