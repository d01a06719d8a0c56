package dev.rainflow.io.internal.hawc2;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.internal.binary.FilePair;
import dev.rainflow.io.internal.binary.FortranTable;
import dev.rainflow.io.internal.binary.HeaderLines;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.Format;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** HAWC2 results: a .sel header with a .dat file of text or of 16-bit integers. */
public final class Hawc2Format implements Format {
  private static final String HEADER = "sel";
  private static final String DATA = "dat";
  private static final int RAMP_SAMPLES = 256;
  private static final int CHECKED_ROWS = 64;

  @Override
  public String name() {
    return "HAWC2";
  }

  @Override
  public Match recognise(Source source, ReadOptions options) {
    if (!source.extension().equals(DATA)) {
      if (source.head().hasRemaining() && isHeader(HeaderLines.start(source))) {
        return Match.SIGNATURE;
      }
      return source.extension().equals(HEADER) ? Match.EXTENSION : Match.NO;
    }
    if (source.file().isPresent() && headerOf(source.file().get()).isPresent()) {
      return Match.LAYOUT;
    }
    return startsWithPackedTime(source.head()) ? Match.EXTENSION : Match.NO;
  }

  @Override
  public Contents open(Source source, ReadOptions options, Remarks remarks) throws IOException {
    FilePair pair = FilePair.of(source, HEADER, DATA);
    SelHeader header = SelHeader.read(pair.header());
    if (!header.isBinary()) {
      Clock clock = textClock(header, pair, remarks);
      FortranTable.Shape shape = new FortranTable.Shape(header.scans(), header.columns().size());
      return Contents.of(new FortranTable(pair, header.columns(), clock, shape, options, remarks));
    }
    BinaryFile data = pair.openData();
    return Contents.of(data, () -> List.of(PackedChannels.table(header, pair, data, remarks)));
  }

  @Override
  public Optional<Path> dataOf(Path file) {
    return FilePair.extension(file).equals(HEADER)
        ? FilePair.partner(file, DATA)
        : Optional.empty();
  }

  @Override
  public Optional<Path> headerOf(Path file) {
    if (!FilePair.extension(file).equals(DATA)) {
      return Optional.empty();
    }
    Optional<Path> header = FilePair.partner(file, HEADER);
    return header.isPresent() && isHeader(HeaderLines.start(header.get()))
        ? header
        : Optional.empty();
  }

  /** Printed times have few digits, so the header's step is used if the first rows bear it out. */
  private static Clock textClock(SelHeader header, FilePair pair, Remarks remarks)
      throws IOException {
    long rows = header.hasTime() ? Math.min(header.scans(), CHECKED_ROWS) : 0;
    double[] times = FortranTable.firstColumn(pair, header.columns().size(), rows);
    if (times.length == 0) {
      return header.clock(Double.NaN);
    }
    double last = times[times.length - 1];
    double stated = (times.length - 1) * header.step();
    // The duration has three decimals, and may or may not count the first step.
    double tolerance =
        stated * (1.5 / (double) header.scans() + 1e-3 / header.duration()) + 1e-5 * Math.abs(last);
    return Math.abs(last - times[0] - stated) > tolerance
        ? header.timeChannel(remarks)
        : header.clock(times[0]);
  }

  private static boolean isHeader(String start) {
    return start.startsWith("____") && start.contains("Version ID") && start.contains("Scans");
  }

  /** Tells binary data that have lost their header, by the even ramp of their first channel. */
  private static boolean startsWithPackedTime(ByteBuffer head) {
    if (head.limit() < RAMP_SAMPLES * Short.BYTES) {
      return false;
    }
    int first = head.getShort(0);
    double step = (head.getShort((RAMP_SAMPLES - 1) * Short.BYTES) - first) / (RAMP_SAMPLES - 1.0);
    for (int i = 0; i < RAMP_SAMPLES; i++) {
      if (Math.abs(head.getShort(i * Short.BYTES) - (first + i * step)) > 1) {
        return false;
      }
    }
    return first >= 0 && step * RAMP_SAMPLES > 8;
  }
}
