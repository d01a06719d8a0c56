package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.coverage.SampleRefusal;
import dev.rainflow.analysis.internal.time.StepEstimate;
import dev.rainflow.io.internal.column.SampleColumn;
import dev.rainflow.io.internal.message.Message;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stage that needs evenly spaced samples, and works on each stretch between gaps alone. It
 * refuses uneven times. Where times come from a column, a stretch's first rows wait until they show
 * its step.
 */
abstract class EvenStretches extends Stage {
  private static final int MEASURED_ROWS = 4096;

  private final Message name;
  private final SampleColumn held = new SampleColumn();
  private double[] heldTimes = {};
  private int heldRows;
  private StepEstimate estimate = StepEstimate.UNKNOWN;
  private @Nullable Place start;
  private String file = "";
  private boolean begun;
  private EvenTimes times = new EvenTimes(Double.NaN, 0);
  private int rowsMeasured;

  /** The name is that of the option, for refusals. */
  EvenStretches(Message name, Stage next) {
    super(next);
    this.name = name;
  }

  /** Starts a stretch. Its step is in seconds, and NaN if there is none. */
  abstract void begin(double step);

  abstract void take(RowRun rows);

  /** Hands on all that is left of the stretch. */
  abstract void finish();

  /** Returns the place of the stretch's first sample. */
  final Place start() {
    return Objects.requireNonNull(start);
  }

  @Override
  public final void run(RowRun rows) {
    RowFacts facts = rows.facts();
    int row = rows.from();
    start = start == null ? facts.place(row) : start;
    if (facts.hasStatedStep()) {
      release();
      takeStated(rows);
      return;
    }
    // Files that follow each other may share a time, or miss the grid by a part of a step.
    String now = facts.place(row).file();
    if (!now.equals(file)) {
      release();
      times.restart();
      file = now;
    }
    row = begun ? row : hold(rows);
    if (row < rows.to()) {
      release();
      takeTimed(rows.part(row, rows.to()));
    }
  }

  private void takeStated(RowRun rows) {
    double step = rows.facts().step().usual();
    if (!begun) {
      begun = true;
      times = new EvenTimes(step, 0);
      rowsMeasured = 0;
      begin(step);
    } else if (Math.abs(step - times.step()) > EvenTimes.DRIFT * step) {
      throw uneven(rows, rows.from());
    }
    take(rows);
  }

  private void takeTimed(RowRun rows) {
    for (int row = rows.from(); row < rows.to(); row++) {
      if (!times.accepts(rows.facts().time(row))) {
        throw uneven(rows, row);
      }
    }
    take(rows);
  }

  /** Returns the first row that it had no room for. */
  private int hold(RowRun rows) {
    int count = Math.min(rows.size(), MEASURED_ROWS - heldRows);
    double[] values = held.writable(heldRows + count);
    System.arraycopy(rows.doubles(), rows.from(), values, heldRows, count);
    heldTimes =
        heldTimes.length < values.length ? Arrays.copyOf(heldTimes, values.length) : heldTimes;
    for (int i = 0; i < count; i++) {
      heldTimes[heldRows++] = rows.facts().time(rows.from() + i);
    }
    estimate = rows.facts().step();
    return rows.from() + count;
  }

  private void release() {
    int count = heldRows;
    if (count == 0) {
      return;
    }
    heldRows = 0;
    // A longer stretch has shown the step better, unless the rate has changed since.
    if (count > rowsMeasured || !times.acceptsAll(heldTimes, count)) {
      boolean advances = heldTimes[count - 1] > heldTimes[0];
      times = advances ? EvenTimes.fittedTo(heldTimes, count) : restingTimes();
      rowsMeasured = advances ? count : 0;
    }
    RowFacts facts = new DelayedFacts(row -> heldTimes[row], start(), row -> row, estimate, false);
    RowRun rows = new RowRun(held, facts, 0, count);
    if (!times.acceptsAll(heldTimes, count)) {
      throw uneven(rows, 0);
    }
    begun = true;
    begin(times.step());
    takeTimed(rows);
  }

  /** One row, or a few with one rounded time, show no step of their own. */
  private EvenTimes restingTimes() {
    double step = estimate.isKnown() ? estimate.usual() : 1e-9;
    return new EvenTimes(step, estimate.longest());
  }

  private SampleRefusal uneven(RowRun rows, int row) {
    return new SampleRefusal(
        rows.facts().place(row),
        name,
        " needs evenly spaced samples, but from here on the times stray from steps of ",
        MessageFormats.number(times.step(), 6) + " s; if only the times are wrong, give ",
        option("--rate"));
  }

  @Override
  public void missing(Fault fault, long count) {
    endStretch();
    next().missing(fault, count);
  }

  @Override
  public final void jump(Place place, double seconds) {
    endStretch();
    next().jump(place, seconds);
  }

  @Override
  public void end() {
    endStretch();
    next().end();
  }

  private void endStretch() {
    release();
    if (begun) {
      finish();
    }
    begun = false;
    start = null;
  }
}
