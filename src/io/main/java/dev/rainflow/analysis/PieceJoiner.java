package dev.rainflow.analysis;

import dev.rainflow.MissingPolicy;
import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.internal.Piece;
import dev.rainflow.analysis.internal.PieceChain;
import dev.rainflow.analysis.internal.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Treats missing samples, jumps in time and the duration as concatenating files does. */
final class PieceJoiner implements PieceChain {
  private final CountedPiece first;

  /** Joined in pairs of equal weight, so that many gaps do not take quadratic time. */
  private final List<RainflowCount> counts = new ArrayList<>();

  private long added;
  private CountedPiece.Books books = new CountedPiece.Books(0, 0, 0, 0, 0);
  private @Nullable CountedPiece start;
  private @Nullable CountedPiece previous;
  private Pace pace = Pace.UNKNOWN;
  private long empties;
  private String firstEmpty = "";

  PieceJoiner(CountedPiece first) {
    this.first = first;
    add(first);
  }

  @Override
  public void add(Piece piece) {
    CountedPiece next = (CountedPiece) piece;
    requireAlike(next);
    if (next.ends.rows() == 0) {
      push(RainflowCount.fromBytes(next.count));
      return;
    }
    if (!Double.isNaN(next.ends.usual())) {
      pace = new Pace(next.ends.usual(), next.ends.longest(), true);
    }
    if (previous == null) {
      start = next;
    } else {
      bridge(previous, next);
    }
    settleEmpties(next);
    books = books.plus(next.books);
    push(RainflowCount.fromBytes(next.count));
    previous = next;
  }

  @Override
  public RainflowCount count() {
    return counts.stream().reduce(RainflowCount::followedBy).orElseThrow();
  }

  @Override
  public Coverage coverage() {
    return CoverageValues.of(
        books.samples(),
        books.missing(),
        books.stretches(),
        first.timed ? books.duration() : Double.NaN,
        books.jumps());
  }

  private void requireAlike(CountedPiece next) {
    if (!next.unit().equals(first.unit())) {
      throw refusal(
          next,
          "its unit is '" + next.unit() + "' here, and '" + first.unit() + "' in " + first.file);
    }
    if (next.timed != first.timed) {
      throw refusal(next, "it has a time axis in only some of the files");
    }
    if (next.policy != first.policy) {
      throw refusal(next, "missing samples are treated otherwise in " + first.file);
    }
  }

  private void bridge(CountedPiece before, CountedPiece next) {
    double step = first.timed ? stepBetween(before, next) : 0;
    boolean jumps = step < 0 || step > pace.longest();
    if (!jumps && before.ends.endsWithSample() && next.ends.startsWithSample()) {
      books = books.plus(new CountedPiece.Books(0, 0, -1, Double.isNaN(step) ? 0 : step, 0));
    } else if (books.samples() > 0) {
      books = books.plus(new CountedPiece.Books(0, 0, 0, 0, jumps ? 1 : 0));
      if (first.policy == MissingPolicy.SPLIT && next.books.samples() > 0) {
        push(RainflowCount.fromBytes(next.gap));
      }
    }
  }

  /** A clock without dates that starts again, where it first did, follows on after one step. */
  private double stepBetween(CountedPiece before, CountedPiece next) {
    CountedPiece.Ends from = before.ends;
    CountedPiece.Ends to = next.ends;
    if ((from.origin() == null) != (to.origin() == null)) {
      throw refusal(next, "only some of the files have dates, so their order is unknown");
    }
    boolean dated = from.origin() != null;
    double offset =
        from.origin() != null && to.origin() != null
            ? TimePoint.secondsBetween(from.origin(), to.origin())
            : 0;
    double step = to.first() + offset - from.last();
    if (!(step < 0)) {
      return step;
    }
    if (!dated && start != null && to.first() == start.ends.first()) {
      return pace.usualOrZero();
    }
    if (dated && next.start() > before.start() && to.last() + offset > from.last()) {
      return step;
    }
    throw refusal(
        next,
        ("its times overlap those of " + before.file + " by " + Words.number(-step, 6) + " s,")
            + " so their order is unknown; leave one out, or mend the times");
  }

  /** Empty cells wait: if no value follows them, the channel is merely shorter. */
  private void settleEmpties(CountedPiece next) {
    if (empties > 0 && next.ends.emptyAtEnd() < next.ends.rows()) {
      if (first.policy == MissingPolicy.FAIL) {
        throw new IllegalArgumentException(
            firstEmpty
                + ": "
                + new Fault(Fault.Kind.NOT_A_NUMBER, new Place("", ""), "its last cells are empty")
                    .asFailure()
                    .getMessage());
      }
      books = books.plus(new CountedPiece.Books(0, empties, 0, 0, 0));
      empties = 0;
    }
    firstEmpty = empties == 0 ? next.file : firstEmpty;
    empties += next.ends.emptyAtEnd();
  }

  private void push(RainflowCount count) {
    RainflowCount joined = count;
    for (int pairs = Long.numberOfTrailingZeros(++added); pairs > 0; pairs--) {
      joined = counts.removeLast().followedBy(joined);
    }
    counts.add(joined);
  }

  private static IllegalArgumentException refusal(CountedPiece piece, String problem) {
    return new IllegalArgumentException(piece.file + ": " + problem);
  }
}
