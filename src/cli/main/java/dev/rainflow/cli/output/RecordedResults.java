package dev.rainflow.cli.output;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes results on to another report, and keeps them for a page. */
public final class RecordedResults extends ResultWriter {
  private static final int MAX_ROWS = 10_000;

  private final ResultWriter next;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();
  private final StringWriter footerText = new StringWriter();

  /** A table without columns, which words the footers as one in a terminal has them. */
  private final ResultWriter footers = new TableResultWriter(List.of(), footerText);

  private long leftOut;
  private @Nullable OutputFailure stopped;

  public RecordedResults(ResultWriter next) {
    super(next.columns);
    this.next = next;
  }

  public List<String> columns() {
    return columns;
  }

  /** Returns the first 10,000 rows. A cell is null, a Long, a Double, a Share or a String. */
  public List<List<@Nullable Object>> rows() {
    return rows;
  }

  /** Returns the number of rows beyond those. */
  public long leftOut() {
    return leftOut;
  }

  /** Returns the sentences below the table. */
  public List<String> sentences() {
    footerText.getBuffer().setLength(0);
    footers.finish();
    return footerText.toString().lines().filter(line -> !line.isEmpty()).toList();
  }

  @Override
  public void footer(String sentence) {
    next.footer(sentence);
    footers.footer(sentence);
  }

  @Override
  public void subject(@Nullable String channel) {
    next.subject(channel);
    footers.subject(channel);
  }

  @Override
  void write(@Nullable Object[] cells) {
    try {
      if (stopped == null) {
        next.row(cells);
      }
    } catch (OutputFailure e) {
      // A reader who stops early, as head does, must not cost the page.
      if (!e.isBrokenPipe()) {
        throw e;
      }
      stopped = e;
    }
    if (rows.size() < MAX_ROWS) {
      rows.add(Arrays.<@Nullable Object>asList(cells));
    } else {
      leftOut++;
    }
  }

  @Override
  void end() throws IOException {
    if (stopped != null) {
      throw stopped;
    }
    next.end();
  }
}
