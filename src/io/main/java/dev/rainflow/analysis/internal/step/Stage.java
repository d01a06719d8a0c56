package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.internal.coverage.Fault;
import dev.rainflow.analysis.internal.coverage.Place;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A step at work on one channel. Each position comes once, in order: in a run, or as missing. A
 * stage passes on whatever it does not override.
 */
public abstract class Stage {
  private final @Nullable Stage next;

  /** The last stage has no next one, and overrides everything. */
  protected Stage(@Nullable Stage next) {
    this.next = next;
  }

  /** Takes rows that are valid during this call only. After {@link ValidRange}, all are finite. */
  public abstract void run(RowRun rows);

  public void missing(Fault fault, long count) {
    next().missing(fault, count);
  }

  /** Is told that time jumps before the next position. */
  public void jump(Place place, double seconds) {
    next().jump(place, seconds);
  }

  public void end() {
    next().end();
  }

  protected final Stage next() {
    return Objects.requireNonNull(next);
  }
}
