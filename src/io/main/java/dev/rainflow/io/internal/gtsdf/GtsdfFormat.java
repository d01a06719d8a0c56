package dev.rainflow.io.internal.gtsdf;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.hdf5.Hdf5Signature;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;

/** The General Time Series Data Format of HAWC2 and wetb, which is HDF5. */
public final class GtsdfFormat implements Format {
  @Override
  public String name() {
    return "gtsdf";
  }

  /** Only the library tells gtsdf from other HDF5, and any reader of such a file will load it. */
  @Override
  public Match recognise(Source source, ReadOptions options) {
    int start = Hdf5Signature.find(source);
    try {
      if (start >= 0 && !GtsdfHeader.isGtsdf(source)) {
        return Match.NO;
      }
    } catch (IOException damaged) {
      // Opening it reports that.
    }
    return start > 0 ? Match.LAYOUT : Match.of(start == 0, source, "hdf5", "h5");
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    return Contents.of(
        LibraryCalls.guard(
            source.name(), "the root group", () -> GtsdfHeader.read(source, remarks)));
  }
}
