package dev.rainflow.spark;

import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.Words;
import dev.rainflow.analysis.internal.count.PieceChain;
import dev.rainflow.analysis.internal.coverage.Ledger;
import dev.rainflow.analysis.internal.time.RecordClock;
import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The count of one part of a channel, which holds no samples and travels between executors. */
record Piece(
    String file, String unit, @SuppressWarnings("ArrayRecordComponent") byte[] count, Ledger ledger)
    implements Serializable {
  static Piece of(Signal signal, RainflowCount count, Coverage coverage) {
    return new Piece(signal.file(), signal.unit(), count.toBytes(), Ledger.of(coverage));
  }

  /** Returns the first row's time in seconds, since 1970 if it is a date; NaN if it has none. */
  double start() {
    return ledger.clock().first() + zero();
  }

  /**
   * Appends it to a chain whose last rows are those of another piece. Parts are put in order by
   * their times alone, so times that leave the order open are refused.
   */
  void appendTo(PieceChain chain, @Nullable Piece before) {
    if (before != null && ledger.isTimed() != before.ledger.isTimed()) {
      throw refusal("it has a time axis in only some of the files");
    }
    if (before != null && ledger.clock().hasRows() && isDated() != before.isDated()) {
      throw refusal("only some of the files have dates, so their order is unknown");
    }
    double jump = chain.add(RainflowCount.fromBytes(count), ledger);
    if (before != null
        && jump < 0
        && !(isDated() && start() > before.start() && end() > before.end())) {
      throw refusal(
          ("its times overlap those of " + before.file + " by " + Words.number(-jump, 6) + " s,")
              + " so their order is unknown; leave one out, or mend the times");
    }
  }

  private double end() {
    return ledger.clock().last() + zero();
  }

  private boolean isDated() {
    return ledger.clock().origin() != null;
  }

  private double zero() {
    Instant origin = ledger.clock().origin();
    return origin == null ? 0 : RecordClock.secondsBetween(Instant.EPOCH, origin);
  }

  private IllegalArgumentException refusal(String problem) {
    return new IllegalArgumentException(file + ": " + problem);
  }
}
