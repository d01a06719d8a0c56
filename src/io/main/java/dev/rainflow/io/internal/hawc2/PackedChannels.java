package dev.rainflow.io.internal.hawc2;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.binary.ColumnMajorTable;
import dev.rainflow.io.internal.binary.FilePair;
import dev.rainflow.io.internal.binary.StoredColumn;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The binary data of HAWC2: one channel of scaled 16-bit integers after another. */
final class PackedChannels {
  /** A scale factor has six digits. */
  private static final double FACTOR_PRECISION = 1e-5;

  private PackedChannels() {}

  static Table table(SelHeader header, FilePair pair, BinaryFile data, Remarks remarks)
      throws IOException {
    int count = header.columns().size();
    long channelBytes = header.scans() * Short.BYTES;
    if (data.size() >= (channelBytes + Short.BYTES) * count) {
      throw data.error(
          channelBytes * count,
          "it goes on after the "
              + header.scans()
              + " scans of "
              + count
              + " channels in "
              + pair.header().getFileName()
              + ", so the two are not from one run");
    }
    List<StoredColumn> promised = new ArrayList<>();
    Coding integers = Coding.Plain.littleEndian(NumberType.I16);
    for (int i = 0; i < count; i++) {
      Coding coding = new Coding.Scaled(integers, header.factors().get(i), 0);
      promised.add(
          new StoredColumn(header.columns().get(i), i * channelBytes, header.scans(), coding));
    }
    List<StoredColumn> stored = StoredColumn.within(promised, data.size(), pair.ofData(), remarks);
    return new ColumnMajorTable(data, stored, clock(header, stored.getFirst(), data, remarks));
  }

  /** Packed times jitter, so they give the start only. The last is the largest, and exact. */
  private static Clock clock(SelHeader header, StoredColumn time, BinaryFile data, Remarks remarks)
      throws IOException {
    if (time.rows() == 0) {
      return new Clock.None();
    }
    if (!header.hasTime()) {
      return header.clock(Double.NaN);
    }
    double step = header.step();
    double last = time.valueAt(data, time.rows() - 1);
    double start = last - (double) (time.rows() - 1) * step;
    double first = time.valueAt(data, 0);
    double storedStep = (last - first) / (double) (time.rows() - 1);
    if (Math.abs(start - first) > 2 * (storedStep + header.factors().getFirst())) {
      return header.timeChannel(remarks);
    }
    double wholeSteps = Math.rint(start / step) * step;
    return header.clock(
        Math.abs(wholeSteps - start) <= FACTOR_PRECISION * last ? wholeSteps : start);
  }
}
