package dev.rainflow.io.internal.binary;

import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Column;
import dev.rainflow.io.internal.spi.Contents;
import dev.rainflow.io.internal.spi.LeftOutChannels;
import dev.rainflow.io.internal.spi.LibraryCalls;
import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.spi.Remarks;
import dev.rainflow.io.internal.spi.Source;
import dev.rainflow.io.internal.spi.Table;
import java.util.ArrayList;
import java.util.List;

/** Gathers a file's series into tables. Neighbours with one clock and length share theirs. */
public final class SeriesList {
  private final Source source;
  private final Remarks remarks;
  private final List<List<Series>> runs = new ArrayList<>();
  private final List<Column> others = new ArrayList<>();
  private final LeftOutChannels leftOut = new LeftOutChannels();
  private String firstReason = "";
  private long channels;

  public SeriesList(Source source, Remarks remarks) {
    this.source = source;
    this.remarks = remarks;
  }

  /** Fails if a file has more channels than the limit. */
  public void requireAtMostLimit(long count) throws RecordingException {
    if (count > Limits.CHANNELS) {
      throw source.error(
          "it has more than " + Limits.CHANNELS + " channels, which is the limit; export fewer");
    }
  }

  public void add(Series series) throws RecordingException {
    channels += series.columns().size();
    requireAtMostLimit(channels + others.size());
    Series last = runs.isEmpty() ? null : runs.getLast().getFirst();
    if (last == null
        || !(series.clock() instanceof Clock.Even || series.clock() instanceof Clock.None)
        || !last.clock().equals(series.clock())
        || last.rows() != series.rows()) {
      runs.add(new ArrayList<>());
    }
    runs.getLast().add(series);
  }

  /** Lists a channel that cannot be read, with a note. */
  public void leaveOut(String name, String unit, String reason) throws RecordingException {
    if (firstReason.isEmpty()) {
      firstReason = "; '" + LibraryCalls.printable(name) + "' cannot be read: " + reason;
    }
    list(leftOut.add(LibraryCalls.printable(name), unit, reason));
  }

  /** Lists a column of kind OTHER that nobody would take for a load. */
  public void list(Column column) throws RecordingException {
    others.add(column);
    requireAtMostLimit(channels + others.size());
  }

  /** Fails if there is nothing to count. */
  public Contents contents() throws RecordingException {
    if (runs.isEmpty()) {
      throw RecordingException.unrecognised(
          source.name(), "it holds no time series to count" + firstReason);
    }
    leftOut.report(remarks);
    List<Table> tables = new ArrayList<>();
    for (List<Series> run : runs) {
      tables.add(Series.join(run).table());
    }
    if (!others.isEmpty()) {
      tables.add(DescribedTable.listing(others, -1));
    }
    return Contents.of(tables);
  }
}
