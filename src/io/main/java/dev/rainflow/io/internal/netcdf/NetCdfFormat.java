package dev.rainflow.io.internal.netcdf;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.binary.SeriesList;
import dev.rainflow.io.internal.hdf5.Hdf5File;
import dev.rainflow.io.internal.hdf5.Hdf5Signature;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.util.List;

/** NetCDF-4, and any other HDF5 file, whose vectors and matrices are read by the same rules. */
public final class NetCdfFormat implements Format {
  @Override
  public String name() {
    return "HDF5/NetCDF-4";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    int start = Hdf5Signature.find(source);
    return start > 0 ? Match.LAYOUT : Match.of(start == 0, source);
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    SeriesList series = new SeriesList(source, remarks);
    LibraryCalls.guard(
        source.name(),
        "the list of datasets",
        () -> {
          List<Variable> variables = new GroupWalk(Hdf5File.open(source), series).variables();
          new VariableTables(variables, series, remarks).addAll();
          return series;
        });
    return series.contents();
  }
}
