package dev.rainflow.io.internal.binary;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.RowReader;
import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The text data of a pair: as many rows of blank-separated numbers as the header says. */
public final class FortranTable extends DescribedTable {
  /** The text has so many rows, and a line ends after every so many values, if not more often. */
  public record Shape(long rows, int valuesPerRecord) {}

  private final FilePair pair;
  private final Shape shape;
  private final Remarks remarks;

  public FortranTable(
      FilePair pair,
      List<Column> columns,
      Clock clock,
      Shape shape,
      ReadOptions options,
      Remarks remarks) {
    // That a text is cut off shows only at its end.
    super(columns, clock, options.allowTruncated() ? -1 : shape.rows());
    this.pair = pair;
    this.shape = shape;
    this.remarks = remarks;
  }

  /** Returns the first column of at most so many rows, as far as they are whole. */
  public static double[] firstColumn(FilePair pair, int columns, long rows) throws IOException {
    DoubleStream.Builder values = DoubleStream.builder();
    try (FortranFields fields = new FortranFields(pair.data())) {
      for (long i = 0; i <= (rows - 1) * columns && fields.next() && !fields.isCutOff(); i++) {
        if (i % columns == 0) {
          values.add(fields.value());
        }
      }
    }
    return values.build().toArray();
  }

  @Override
  public RowReader read(int[] columns) throws IOException {
    return new Reader(columns, new FortranFields(pair.data()));
  }

  private final class Reader implements RowReader {
    private final int[] chosen;
    private final FortranFields fields;
    private double[][] block = new double[0][];
    private long[] lines = new long[0];
    private long recordEndLine;
    private long done;
    private double firstTime;
    private boolean ended;

    Reader(int[] chosen, FortranFields fields) {
      this.chosen = chosen;
      this.fields = fields;
    }

    @Override
    public int read(double[][] into) throws IOException {
      block = into;
      if (lines.length == 0) {
        lines = new long[into[0].length];
      }
      int count = 0;
      while (!ended && count < lines.length) {
        if (done == shape.rows()) {
          ended = true;
          checkEnd();
        } else if (readRow(count)) {
          count++;
          done++;
        } else {
          ended = true;
          remarks.truncated(
              "at line " + fields.line() + pair.ofData(), done + " of " + shape.rows() + " rows");
        }
      }
      return count;
    }

    private boolean readRow(int row) throws IOException {
      int next = 0;
      int inRecord = 0;
      for (int column = 0, count = columns().size(); column < count; column++) {
        if (!fields.next() || fields.isCutOff()) {
          return false;
        }
        if (inRecord == 0) {
          requireNewLine();
        }
        if (column == 0) {
          lines[row] = fields.line();
          checkTime();
        }
        if (next < chosen.length && chosen[next] == column) {
          block[next++][row] = fields.value();
        }
        if (++inRecord == shape.valuesPerRecord()) {
          inRecord = 0;
          recordEndLine = fields.line();
        }
      }
      return true;
    }

    /** A pause in the times shows only when the last row is reached. */
    private void checkTime() throws RecordingException {
      boolean timed = columns().getFirst().kind() == Column.Kind.TIME;
      if (timed && (done == 0 || done == shape.rows() - 1) && clock() instanceof Clock.Even even) {
        double time = fields.value();
        firstTime = done == 0 ? time : firstTime;
        double stated = (double) done * even.step();
        if (Math.abs(time - firstTime - stated) > 2 * even.step() + 1e-4 * Math.abs(time)) {
          remarks.note(
              "the times in channel 1 span "
                  + (float) (time - firstTime)
                  + " s, and the header's, which are used, "
                  + (float) stated
                  + " s; ",
              option("--time"),
              " chooses the channel");
        }
      }
    }

    private void checkEnd() throws IOException {
      if (fields.next()) {
        requireNewLine();
        remarks.note(
            "the text from line "
                + fields.line()
                + pair.ofData()
                + " on is left out, since the header counts only "
                + shape.rows()
                + " rows");
      }
    }

    private void requireNewLine() throws RecordingException {
      if (fields.line() == recordEndLine) {
        throw fields.error(
            "this line or the one before does not hold the "
                + shape.valuesPerRecord()
                + " values that "
                + pair.header().getFileName()
                + " promises");
      }
    }

    @Override
    public String place(int row) {
      return "line " + lines[row] + pair.ofData();
    }

    @Override
    public @Nullable String whyMissing(int chosenColumn, int row) {
      long bits = Double.doubleToRawLongBits(block[chosenColumn][row]);
      return bits == Double.doubleToRawLongBits(FortranFields.ASTERISKS)
          ? "asterisks stand for a number that did not fit its field"
          : null;
    }

    @Override
    public void close() throws IOException {
      fields.close();
    }
  }
}
