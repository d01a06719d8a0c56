package dev.rainflow.io.internal.text.cell;

import dev.rainflow.io.internal.spi.Limits;
import dev.rainflow.io.internal.text.input.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the lines of a row whose quoted cell holds line breaks. */
public final class QuotedLines {
  private static final int MAX_LINES = 100;

  private final Dialect dialect;
  private final List<Line> open = new ArrayList<>();
  private final Deque<Row> rows = new ArrayDeque<>();
  private long openChars;

  public QuotedLines(Dialect dialect) {
    this.dialect = dialect;
  }

  public boolean isIdle() {
    return open.isEmpty();
  }

  public void add(Line line) {
    if (!open.isEmpty() && (open.size() == MAX_LINES || isRowLike(line))) {
      flush();
    }
    if (open.isEmpty() && !dialect.endsInQuotes(line.text())) {
      rows.add(new Row(line, dialect));
      return;
    }
    open.add(line);
    openChars += line.text().length();
    if (openChars > Limits.LINE_BYTES) {
      flush();
    } else if (open.size() > 1 && line.text().contains("\"")) {
      join();
    }
  }

  /** Takes the quote that is open as a stray one, so that it swallows no rows. */
  public void flush() {
    for (Line line : open) {
      rows.add(new Row(line, dialect));
    }
    open.clear();
    openChars = 0;
  }

  public @Nullable Row poll() {
    return rows.poll();
  }

  private void join() {
    StringBuilder text = new StringBuilder();
    for (Line line : open) {
      text.append(line.text()).append(' ');
    }
    if (!dialect.endsInQuotes(text.toString())) {
      Line joined = new Line(open.getFirst().number(), text.toString());
      open.clear();
      open.add(joined);
      flush();
    }
  }

  /** The rest of a quoted cell does not start with values in cells of their own. */
  private boolean isRowLike(Line line) {
    int quote = line.text().indexOf('"');
    String outside = quote < 0 ? line.text() : line.text().substring(0, quote);
    Row row = new Row(new Line(line.number(), outside), dialect);
    return row.values > 0 && (row.cells.size() > 1 || quote < 0);
  }
}
