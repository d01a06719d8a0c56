package dev.rainflow.analysis.internal.convert;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.SampleType;
import dev.rainflow.analysis.internal.convert.TableRows.Gaps;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.analysis.internal.time.ReversalTimes;
import dev.rainflow.io.Note;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;
import dev.rainflow.io.internal.write.CsvSampleWriter;
import dev.rainflow.io.internal.write.NpyPreamble;
import dev.rainflow.io.internal.write.RawSampleWriter;
import dev.rainflow.io.internal.write.Rpc3SampleWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a complete table in one of the formats. */
public final class TableExport {
  private final RecordTable table;
  private final boolean thins;
  private final FormatLosses losses;
  private final OutputStream out;

  /** Takes whether to keep only the rows that reversals and gaps need, and the format's name. */
  public TableExport(RecordTable table, boolean thins, String format, OutputStream out) {
    if (table.end == 0) {
      throw new Refusal("there is no sample to write");
    }
    this.table = table;
    this.thins = thins;
    this.out = out;
    losses = new FormatLosses(table, format);
    losses.noteDates();
  }

  public void csv() throws IOException {
    timedRows().writeTo(new CsvSampleWriter(headings(), null, out), columns(table.isTimed()));
  }

  public void npy() throws IOException {
    TableRows rows = timedRows();
    out.write(NpyPreamble.ofRecords(headings(), rows.count()));
    rows.writeTo(new RawSampleWriter(SampleType.FLOAT64, out), columns(table.isTimed()));
  }

  public void npz() throws IOException {
    TableRows rows = timedRows();
    byte[] preamble = NpyPreamble.ofColumn(rows.count());
    List<String> headings = headings();
    int[] columns = columns(table.isTimed());
    OutputStream staysOpen =
        new BufferedOutputStream(out, 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    try (ZipOutputStream zip = new ZipOutputStream(staysOpen)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (int i = 0; i < columns.length; i++) {
        zip.putNextEntry(new ZipEntry(headings.get(i) + ".npy"));
        zip.write(preamble);
        rows.writeTo(new RawSampleWriter(SampleType.FLOAT64, zip), columns[i]);
      }
    }
  }

  public void raw(SampleType type) throws IOException {
    boolean hasNan = type == SampleType.FLOAT64 || type == SampleType.FLOAT32;
    if (hasNan) {
      losses.noteMarkedGaps();
    } else {
      losses.requireUnbroken();
    }
    Message wayOut = Message.of("write f64, or change its size with ", option("--scale"));
    table.columns.forEach(column -> losses.checkRounding(column, type, 1, wayOut));
    losses.noteRawLayout(thins);
    boolean splits = table.columns.stream().anyMatch(TableColumn::splits);
    if (hasNan && !splits && table.hasJumps) {
      losses.note("raw samples do not show where time jumps; ", Fault.SPLIT, " marks that by NaN");
    }
    Gaps gaps = splits ? Gaps.NAN_ALSO_FOR_JUMPS : Gaps.NAN;
    new TableRows(table, thins, hasNan ? gaps : Gaps.CLOSED)
        .writeTo(new RawSampleWriter(type, out), columns(false));
  }

  public void rpc3(SampleType type) throws IOException {
    losses.requireUnbroken();
    double step = losses.requireEvenStep();
    boolean integers = type == SampleType.INT16;
    Message wayOut =
        integers
            ? option("--format rpc3-float has more digits", "RPC3_FLOAT has more digits")
            : Message.of("write CSV or NumPy");
    List<Rpc3SampleWriter.Described> channels = new ArrayList<>();
    for (TableColumn column : table.columns) {
      double unit = Math.max(-column.min, column.max) / Rpc3SampleWriter.FULL_SCALE;
      double scale = integers && unit > 0 ? unit : 1;
      losses.checkRounding(column, type, scale, wayOut);
      String name = column.bareName();
      if (!Rpc3SampleWriter.fits(name) || !Rpc3SampleWriter.fits(column.unit())) {
        column.channel.note(Note.Kind.LEFT_OUT, "RPC III cuts its name or unit to 95 bytes");
      }
      channels.add(
          new Rpc3SampleWriter.Described(name, column.unit(), scale, column.min, column.max));
    }
    TableRows rows = new TableRows(table, false, Gaps.CLOSED);
    rows.writeTo(new Rpc3SampleWriter(channels, type, step, rows.count(), out), columns(false));
  }

  private boolean isThinned() {
    return thins || table.wasThinned;
  }

  private TableRows timedRows() {
    losses.noteMarkedGaps();
    return new TableRows(table, thins, isThinned() ? Gaps.NAN_AND_TIMELESS_ROW : Gaps.NAN);
  }

  private int[] columns(boolean withTime) {
    return IntStream.range(withTime ? TableRows.TIME : 0, table.columns.size()).toArray();
  }

  /** Returns "name [unit]" for each column. They differ, and none would be taken for data. */
  private List<String> headings() {
    Set<String> headings = new LinkedHashSet<>();
    if (table.isTimed()) {
      headings.add(isThinned() ? ReversalTimes.HEADING : "time [s]");
    }
    for (TableColumn column : table.columns) {
      String name = column.bareName();
      name = name.matches("[-+.,\\d\\s]*([eE][-+]?\\d+)?") ? "channel " + name : name;
      String unit = column.unit().isEmpty() ? "" : " [" + column.unit() + "]";
      while (!headings.add((name + unit).replaceAll("\\p{Cc}", " "))) {
        name += " #" + (headings.size() + 1);
      }
    }
    return List.copyOf(headings);
  }
}
