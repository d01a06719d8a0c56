package dev.rainflow.analysis.internal.count;

import dev.rainflow.MissingPolicy;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.SignalSink;
import dev.rainflow.analysis.internal.coverage.Ledger;
import dev.rainflow.analysis.internal.coverage.SignalBreaks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Joins the counts of one channel's pieces, in their order, into that of the whole. The {@link
 * Ledger} decides each joint, as it does for rows that stream. After an exception it is of no use.
 */
public final class PieceChain {
  private final RainflowContext.Builder contexts;
  private final Ledger ledger;

  /** Joined in pairs of equal weight, so that many gaps do not take quadratic time. */
  private final List<RainflowCount> counts = new ArrayList<>();

  private long added;

  /** Takes the builder that the pieces were counted with. */
  public PieceChain(RainflowContext.Builder contexts, MissingPolicy policy, boolean timed) {
    this.contexts = contexts;
    ledger = new Ledger(policy, timed);
  }

  /**
   * Appends a piece, and returns the seconds by which time jumps at the joint, or 0.
   *
   * @throws IllegalArgumentException if it makes missing samples of empty cells, and these must
   *     fail
   */
  public double add(RainflowCount count, Ledger books) {
    double jump =
        ledger.append(
            books,
            new SignalBreaks() {
              @Override
              public void skip(long positions) {
                push(countOf(sink -> sink.skip(positions)));
              }

              @Override
              public void gap() {
                push(countOf(SignalSink::gap));
              }
            });
    push(count);
    return jump;
  }

  public RainflowCount count() {
    return withinLimits(counts.stream().reduce(RainflowCount::followedBy).orElseThrow());
  }

  public Coverage coverage() {
    return ledger.coverage();
  }

  private RainflowCount countOf(Consumer<SignalSink<?>> feed) {
    try (SignalSink<RainflowCount> sink = new CountingSink<>(contexts, (count, _) -> count)) {
      feed.accept(sink);
      return sink.finish(ledger.coverage());
    }
  }

  private void push(RainflowCount count) {
    RainflowCount joined = count;
    int pairs = Long.numberOfTrailingZeros(++added);
    for (int i = 0; i < pairs; i++) {
      joined = counts.removeLast().followedBy(joined);
    }
    counts.add(pairs >= 2 ? withinLimits(joined) : joined);
  }

  /** A context that resumes a count holds it to the builder's limits at its next feed. */
  private RainflowCount withinLimits(RainflowCount count) {
    try (RainflowContext context = contexts.openConfined()) {
      context.resume(count).feed(new double[0]);
    }
    return count;
  }
}
