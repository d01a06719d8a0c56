package dev.rainflow.spark;

import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.Coverage;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.MessageFormats;
import dev.rainflow.analysis.internal.count.PieceChain;
import dev.rainflow.analysis.internal.coverage.Ledger;
import dev.rainflow.analysis.internal.derive.Recipe;
import dev.rainflow.analysis.internal.time.RecordClock;
import dev.rainflow.internal.unit.Unit;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The count of one part of a channel, which holds no samples and travels between executors.
 *
 * @param gauge what it is matched by in other files
 * @param namesakes how many channels share a repeated name, or 0
 * @param fileUnit the unit before scaling
 * @param recipe how it is derived, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Piece(
    String file,
    String channel,
    Gauge gauge,
    int namesakes,
    String unit,
    String fileUnit,
    String recipe,
    byte[] count,
    Ledger ledger)
    implements Serializable {
  /** A name without a column's number, and how many channels of that name come before it. */
  record Gauge(String name, int order) implements Serializable {}

  static Piece of(Signal signal, RainflowCount count, Coverage coverage) {
    String label = signal.name();
    List<Integer> namesakes = signal.namesakes();
    Gauge gauge =
        namesakes.isEmpty()
            ? new Gauge(label, 0)
            : new Gauge(
                label.substring(0, label.lastIndexOf(" #")),
                namesakes.indexOf(signal.channel().number()));
    return new Piece(
        signal.file(),
        label,
        gauge,
        namesakes.size(),
        signal.unit(),
        signal.channel().unit(),
        Recipe.of(signal.channel()).map(Recipe::text).orElse(""),
        count.toBytes(),
        Ledger.of(coverage));
  }

  /** Refuses it unless it can be the same gauge as the first piece. */
  void requireMatch(Piece first) {
    if (namesakes != first.namesakes && !channel.equals(first.channel)) {
      throw refusal(
          "it has another number of channels named '"
              + gauge.name
              + "' than "
              + first.file
              + ", so they cannot be matched; rename them");
    }
    if (!recipe.equals(first.recipe)) {
      throw refusal(
          "channel "
              + channel
              + ": its inputs have other names or units here than in "
              + first.file);
    }
    if (!Unit.areSame(fileUnit, first.fileUnit)) {
      throw refusal(
          "channel "
              + channel
              + ": its unit is '"
              + fileUnit
              + "' here, and '"
              + first.fileUnit
              + "' in "
              + first.file
              + "; convert the files, or count them apart");
    }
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
    // Clocks that start alike are in name order, and dates may overlap in part.
    if (before != null
        && start() < before.end()
        && !(isDated()
            ? start() > before.start() && end() > before.end()
            : start() == before.start())) {
      throw refusal(
          ("its times overlap those of "
                  + before.file
                  + " by "
                  + MessageFormats.number(before.end() - start(), 6)
                  + " s,")
              + " so their order is unknown; leave one out, or mend the times");
    }
    chain.add(RainflowCount.fromBytes(count), ledger);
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
