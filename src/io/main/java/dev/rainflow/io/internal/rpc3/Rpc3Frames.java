package dev.rainflow.io.internal.rpc3;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.binary.ColumnMajorReader;
import dev.rainflow.io.internal.binary.ColumnMajorTable;
import dev.rainflow.io.internal.binary.DescribedTable;
import dev.rainflow.io.internal.binary.FortranNumbers;
import dev.rainflow.io.internal.binary.SeekableTable;
import dev.rainflow.io.internal.binary.StoredColumn;
import dev.rainflow.io.internal.column.RowSpan;
import dev.rainflow.io.internal.spi.BinaryFile;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import dev.rainflow.io.internal.spi.Table;
import java.io.IOException;
import java.util.List;

/** Tells the samples of an RPC III file from what fills its frames and groups up. */
final class Rpc3Frames {
  private static final long MAX_POINTS = 1 << 24;

  private final BinaryFile file;
  private final Rpc3Header header;
  private final Remarks remarks;
  private final List<StoredColumn> channels;
  private final ColumnMajorReader.Groups groups;
  private final long frameRows;
  private final double step;

  Rpc3Frames(BinaryFile file, Rpc3Header header, Remarks remarks) throws RecordingException {
    this.file = file;
    this.header = header;
    this.remarks = remarks;
    long groupRows = header.count("PTS_PER_GROUP", 1, MAX_POINTS);
    channels = header.channels(groupRows, remarks);
    groups = new ColumnMajorReader.Groups(groupRows, groupRows * channels.size() * sampleBytes());
    frameRows = header.count("PTS_PER_FRAME", 1, MAX_POINTS);
    step = FortranNumbers.orNaN(header.text("DELTA_T"));
  }

  Table table() throws IOException {
    RowSpan span = samples();
    Clock clock = DescribedTable.evenClock(0, step);
    return new SeekableTable(
        ColumnMajorTable.columnsOf(channels), clock, span.end() - span.first()) {
      @Override
      public RowReader read(int[] columns, RowSpan part) {
        return reader(columns, new RowSpan(span.first() + part.first(), span.first() + part.end()));
      }
    };
  }

  private RowSpan samples() throws IOException {
    long framed = header.count("FRAMES", 0, Integer.MAX_VALUE) * frameRows;
    long counted = FortranNumbers.count(header.text("SAMPLES"));
    boolean halfFrames = FortranNumbers.count(header.text("HALF_FRAMES")) > 0;
    boolean exact = counted >= 0 && counted <= framed && !halfFrames;
    long promised = exact ? counted : framed;
    long present = presentRows();
    if (present < promised) {
      remarks.truncated("at byte " + file.size(), present + " of " + promised + " rows");
      return new RowSpan(
          halfFrames && present > frameRows && isZero(0, frameRows / 2) ? frameRows / 2 : 0,
          present);
    }
    if (halfFrames && framed > 0) {
      return withoutHalfFrames(framed, present);
    }
    if (!exact) {
      noteZerosAtEnd(framed);
    } else if (framed - counted >= Math.max(frameRows, groups.rows())) {
      remarks.note(
          "SAMPLES counts only "
              + counted
              + " of the "
              + framed
              + " rows that FRAMES does; the others are left out");
    }
    return new RowSpan(0, promised);
  }

  /** Writers differ on whether FRAMES counts the two empty halves, so the zeros decide. */
  private RowSpan withoutHalfFrames(long framed, long present) throws IOException {
    long half = frameRows / 2;
    if (!isZero(0, half)) {
      remarks.note("HALF_FRAMES is set, but the first half frame is not empty, so it is counted");
      return new RowSpan(0, framed);
    }
    remarks.assume("the empty half frames at either end are left out");
    long furthest = Math.min(framed + half, present);
    long end = isZero(framed - half, furthest) ? framed - half : furthest;
    noteZerosAtEnd(end);
    return new RowSpan(half, end);
  }

  /** Zeros may be a filling or a signal that has faded out, so they stay. */
  private void noteZerosAtEnd(long end) throws IOException {
    long from = Math.max(0, end - frameRows);
    long zeros = zerosAtEnd(new RowSpan(from, end));
    if (zeros > 1 && zeros < end - from) {
      remarks.note(
          "the last "
              + zeros
              + " samples of every channel are zero; if they only fill the last frame up, they add a false cycle, and ",
          option("--to"),
          " leaves them out");
    }
  }

  private boolean isZero(long first, long end) throws IOException {
    return zerosAtEnd(new RowSpan(first, end)) == end - first;
  }

  /** Returns how many rows at the end of a span are zero in every channel. */
  private long zerosAtEnd(RowSpan span) throws IOException {
    long zeros = span.end() - span.first();
    double[][] block = new double[1][Math.clamp(zeros, 1, RowReader.blockRows(1))];
    for (int channel = 0; channel < channels.size() && zeros > 0; channel++) {
      try (RowReader reader =
          reader(new int[] {channel}, new RowSpan(span.end() - zeros, span.end()))) {
        zeros = 0;
        for (int rows = reader.read(block); rows > 0; rows = reader.read(block)) {
          for (int row = 0; row < rows; row++) {
            zeros = block[0][row] == 0 ? zeros + 1 : 0;
          }
        }
      }
    }
    return zeros;
  }

  /** Returns the rows that the file holds for every channel. */
  private long presentRows() {
    long bytes = Math.max(0, file.size() - header.dataStart());
    long inLastGroup = bytes % groups.bytesApart() / sampleBytes();
    long ofLastChannel = Math.max(0, inLastGroup - (channels.size() - 1) * groups.rows());
    return bytes / groups.bytesApart() * groups.rows() + ofLastChannel;
  }

  private int sampleBytes() {
    return channels.getFirst().coding().bytes();
  }

  private RowReader reader(int[] columns, RowSpan span) {
    return new ColumnMajorReader(file, channels, columns, groups, span.first(), span.end());
  }
}
