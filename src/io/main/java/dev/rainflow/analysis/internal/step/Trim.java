package dev.rainflow.analysis.internal.step;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.analysis.internal.coverage.Place;
import dev.rainflow.analysis.internal.coverage.SampleRefusal;
import dev.rainflow.analysis.internal.time.RecordClock;
import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Refusal;
import java.time.Instant;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the rows from the first at or after one time, up to the first after another. */
public record Trim(@Nullable Bound from, @Nullable Bound to) implements Step {
  /** Of a step. Computed times miss the round number that a user types by far less. */
  private static final double TOLERANCE = 1e-3;

  private static final Message FROM = option("--from");
  private static final Message TO = option("--to");
  private static final Message BOTH = Message.of(FROM, " and ", TO);

  /** A date, or else seconds: after the record's first row, or on its own axis. */
  public record Bound(double seconds, boolean afterStart, @Nullable Instant date) {
    @Override
    public String toString() {
      return date != null
          ? date.toString()
          : (afterStart ? "+" : "") + MessageFormats.number(seconds);
    }
  }

  @Override
  public Message optionName() {
    return from == null ? TO : to == null ? FROM : BOTH;
  }

  @Override
  public Preparation.Reach reach() {
    return Preparation.Reach.STREAM;
  }

  @Override
  public Stage open(StepContext channel, Stage next) {
    return new Trimmer(this, channel, next);
  }

  private static final class Trimmer extends Stage {
    private final Trim trim;
    private final StepContext channel;
    private final RecordClock clock;
    private double low = Double.NaN;
    private double high;
    private long rowsBefore;
    private boolean hasRows;
    private boolean hasCells;
    private boolean past;

    Trimmer(Trim trim, StepContext channel, Stage next) {
      super(next);
      this.trim = trim;
      this.channel = channel;
      clock = channel.ledger().clock();
    }

    @Override
    public void run(RowRun rows) {
      RowFacts facts = rows.facts();
      if (Double.isNaN(low)) {
        double slack = TOLERANCE * facts.step().usualOrZero();
        low = trim.from == null ? Double.NEGATIVE_INFINITY : timeOf(trim.from, facts) - slack;
        high = trim.to == null ? Double.POSITIVE_INFINITY : timeOf(trim.to, facts) + slack;
      }
      // Time never falls within a run, so its first row shows whether it has run back.
      double time = facts.time(rows.from());
      if (past ? time <= high : hasRows && time < low) {
        throw new SampleRefusal(
            facts.place(rows.from()),
            "time runs back to " + spell(time) + ", so ",
            BOTH,
            " mark no single stretch; mend the times, or give ",
            option("--rate"));
      }
      int first = past ? rows.from() : firstRow(rows, row -> facts.time(row) >= low);
      int end = past ? first : Math.max(first, firstRow(rows, row -> facts.time(row) > high));
      rowsBefore += first - rows.from();
      past |= end < rows.to();
      if (first < end) {
        hasRows = true;
        hasCells = hasCells || hasCell(rows, first, end);
        channel.trimmed(rowsBefore);
        next().run(rows.part(first, end));
      }
      // Empty cells at the window's end are missing samples if the channel goes on after it.
      if (hasCell(rows, end, rows.to())) {
        channel.ledger().releaseEmptyCells(this::emptyCellsAreMissing);
      }
    }

    private void emptyCellsAreMissing(Fault fault, long count) {
      hasCells = true;
      next().missing(fault, count);
    }

    @Override
    public void jump(Place place, double seconds) {
      if (hasRows && !past) {
        next().jump(place, seconds);
      }
    }

    @Override
    public void end() {
      if (hasRows && !hasCells) {
        throw new Refusal(BOTH, " leave no sample, since its cells are empty there");
      }
      if (clock.hasRows() && !hasRows) {
        throw new Refusal(
            trim.from == null
                ? ""
                : option("--from " + trim.from + " ", "from(" + trim.from + ") "),
            trim.to == null ? "" : option("--to " + trim.to + " ", "to(" + trim.to + ") "),
            "leaves no sample; the record starts at " + spell(clock.first()),
            " and ends at " + spell(clock.last()));
      }
      next().end();
    }

    /** Bisects for the first row that passes a test, which all later ones pass too. */
    private static int firstRow(RowRun rows, IntPredicate test) {
      int first = rows.from();
      for (int end = rows.to(); first < end; ) {
        int middle = (first + end) >>> 1;
        if (test.test(middle)) {
          end = middle;
        } else {
          first = middle + 1;
        }
      }
      return first;
    }

    private static boolean hasCell(RowRun rows, int from, int to) {
      return IntStream.range(from, to).anyMatch(row -> !rows.values().isEmpty(row));
    }

    private double timeOf(Bound bound, RowFacts facts) {
      Instant origin = clock.origin();
      if (Double.isNaN(clock.first())) {
        throw new Refusal(
            BOTH, " need a time axis; give ", option("--rate"), " or ", option("--time"));
      }
      if (bound.date != null) {
        if (origin == null) {
          throw new Refusal("the file has no dates; give ", BOTH, " in seconds");
        }
        return RecordClock.secondsBetween(origin, bound.date);
      }
      if (origin != null && !facts.hasStatedStep() && !bound.afterStart) {
        throw new Refusal(
            "the file's times are dates, so " + bound + " is unclear; give ",
            option("+" + bound, "TimePoint.afterStart(" + bound + ")"),
            " for seconds after its start, or a date such as " + spell(clock.first()));
      }
      return bound.afterStart ? clock.first() + bound.seconds : bound.seconds;
    }

    private String spell(double time) {
      Instant origin = clock.origin();
      return origin == null
          ? MessageFormats.number(time) + " s"
          : origin.plusMillis(Math.round(time * 1000)).toString().replace("Z", "");
    }
  }
}
