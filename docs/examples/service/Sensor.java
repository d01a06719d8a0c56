package service;

import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All that is known of one signal. It is immutable, so a block that fails at any step leaves no
 * trace, and readers need no lock. Time is the sensor's own: a position divided by the rate.
 *
 * @param next the position after the newest sample
 * @param lastFirst with lastChecksum, identifies the newest block
 * @param ring a cut for each slot of the window that has samples, by the slot's first position
 */
record Sensor(
    int rate,
    long next,
    long lastFirst,
    long lastChecksum,
    Total total,
    SortedMap<Long, RainflowCount> ring) {
  static final int SLOT_SECONDS = 10;
  static final int SLOTS = 60;

  /** Noise leaves some dozens. This is a whole block, so that one after a gap always fits. */
  private static final int MAX_RESIDUE = Block.MAX_BYTES / Double.BYTES;

  Sensor {
    ring = Collections.unmodifiableSortedMap(new TreeMap<>(ring));
  }

  static Sensor empty(int rate) {
    return new Sensor(rate, 0, 0, 0, Total.empty(), new TreeMap<>());
  }

  boolean endsWith(Block block) {
    return block.rate() == rate
        && block.first() == lastFirst
        && block.end() == next
        && block.checksum() == lastChecksum;
  }

  Sensor followedBy(Block block) throws Refusal {
    requireFit(block);
    Total all = block.gap() ? total.afterGap() : total;
    SortedMap<Long, RainflowCount> cuts = new TreeMap<>(ring);
    try (RainflowContext context = Total.openContext()) {
      if (block.gap()) {
        context.gap();
      }
      for (long from = block.first(); from < block.end(); ) {
        long slot = from - from % slotLength();
        long to = Math.min(slot + slotLength(), block.end());
        RainflowCount cut = context.feed(block.between(from, to), Block.TYPE).cut();
        cuts.merge(slot, cut, RainflowCount::followedBy);
        from = to;
      }
      // Afresh, since joining thousands of cuts to a long residue would copy it as often.
      all = all.followedBy(context.reset().feed(block.samples(), Block.TYPE).count());
    }
    if (all.open().residue().length > MAX_RESIDUE) {
      throw new Refusal(
          422,
          "the signal keeps decaying or growing, and would leave more than %s reversals open;"
                  .formatted(MAX_RESIDUE)
              + " gap=true counts them as they are");
    }
    return new Sensor(
        rate,
        block.end(),
        block.first(),
        block.checksum(),
        all,
        cuts.tailMap(windowStart(block.end())));
  }

  /** Returns the count of the samples from {@link #windowStart()} on, as if none came before. */
  RainflowCount window() {
    return ring.values().stream().reduce(RainflowCount::followedBy).orElseThrow();
  }

  long windowStart() {
    return windowStart(next);
  }

  private long windowStart(long end) {
    return Math.max(0, (Math.ceilDiv(end, slotLength()) - SLOTS) * slotLength());
  }

  private long slotLength() {
    return (long) SLOT_SECONDS * rate;
  }

  private void requireFit(Block block) throws Refusal {
    if (block.rate() != rate) {
      throw new Refusal(409, "the sensor's rate is " + rate + ", not " + block.rate());
    }
    String misfit = "the block starts at " + block.first() + ", but next is " + next;
    if (block.first() < next) {
      throw new Refusal(409, misfit + ", and it is not a retry of the newest block");
    }
    if (block.first() > next && !block.gap()) {
      throw new Refusal(409, misfit + "; post what lies between, or add gap=true if it is lost");
    }
  }
}
