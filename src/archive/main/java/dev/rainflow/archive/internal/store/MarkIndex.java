package dev.rainflow.archive.internal.store;

import dev.rainflow.archive.Mark;
import dev.rainflow.archive.internal.time.Micros;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** A channel's breaks and exclusions, to be looked up by time. */
public final class MarkIndex {
  private final NavigableSet<Long> breaks = new TreeSet<>();

  /** From each start to the furthest end of the exclusions so far. */
  private final NavigableMap<Long, Long> exclusions = new TreeMap<>();

  public MarkIndex(Database database, ChannelRow channel) throws SQLException, IOException {
    long furthest = Long.MIN_VALUE;
    for (Mark mark : MarkValues.all(database, channel)) {
      if (mark.to().isPresent()) {
        furthest = Math.max(furthest, Micros.of(mark.to().get()));
        exclusions.put(Micros.of(mark.from()), furthest);
      } else {
        breaks.add(Micros.of(mark.from()));
      }
    }
  }

  /** Returns whether a break parts two samples. */
  public boolean breakBetween(long earlier, long later) {
    Long next = breaks.higher(earlier);
    return next != null && next <= later;
  }

  /** Returns whether any moment from first to last is excluded. */
  public boolean excludes(long first, long last) {
    Map.Entry<Long, Long> before = exclusions.floorEntry(last);
    return before != null && before.getValue() > first;
  }
}
