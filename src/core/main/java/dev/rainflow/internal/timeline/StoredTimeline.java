package dev.rainflow.internal.timeline;

import dev.rainflow.CountingMethod;
import dev.rainflow.MissingPolicy;
import dev.rainflow.internal.codec.CountInput;
import dev.rainflow.internal.codec.CountOutput;
import dev.rainflow.internal.codec.StoredCount;
import dev.rainflow.internal.count.Snapshot;
import dev.rainflow.internal.feed.ContextSettings;
import java.util.List;

/** The bytes of a timeline, as docs/stored-counts.md lays them out. */
public final class StoredTimeline {
  private static final String MAGIC = "RFTL";
  private static final int NEWEST_FORMAT = 1;

  /** In the order of their codes, which no change to the enum may move. */
  private static final MissingPolicy[] POLICIES = {
    MissingPolicy.FAIL, MissingPolicy.SKIP, MissingPolicy.SPLIT
  };

  private StoredTimeline() {}

  public static byte[] write(PieceMap timeline) {
    CountOutput out = new CountOutput(MAGIC);
    out.bytes(timeline.storedEmpty);
    out.varint(List.of(POLICIES).indexOf(timeline.settings.missing));
    out.varint(timeline.settings.maxResidue);
    out.varint(timeline.settings.maxCycles);
    out.varint(timeline.windowLength);
    out.varint(timeline.watermark);
    out.varint(timeline.repeated);
    out.varint(timeline.late);
    out.varint(timeline.pieces().size());
    for (CountStack piece : timeline.pieces()) {
      out.varint(piece.hasHoles() ? 1 : 0);
      out.bytes(StoredCount.write(timeline.countOf(piece)));
    }
    return out.sealed();
  }

  public static PieceMap read(byte[] bytes) {
    CountInput in = new CountInput(bytes, "timeline", MAGIC, NEWEST_FORMAT);
    byte[] storedEmpty = in.bytes();
    Snapshot empty = countOf(storedEmpty, in);
    in.require(empty.samples() == 0, "its first count is not empty");
    ContextSettings settings = ContextSettings.of(empty);
    settings.missing = in.oneOf(POLICIES);
    settings.maxResidue = in.varint(Integer.MAX_VALUE);
    settings.maxCycles = in.varint(Integer.MAX_VALUE);
    PieceMap timeline =
        new PieceMap(settings.resolved(), empty, storedEmpty, in.varint(Long.MAX_VALUE));
    timeline.watermark = in.varint(Long.MAX_VALUE);
    timeline.repeated = in.varint(Long.MAX_VALUE);
    timeline.late = in.varint(Long.MAX_VALUE);
    for (int left = in.items(2); left > 0; left--) {
      boolean hasHoles = in.varint(1) == 1;
      Snapshot count = countOf(in.bytes(), in);
      long samples = count.samples();
      in.require(samples > 0 && count.first() >= timeline.end(), "its counts overlap");
      in.require(
          count.first() + samples <= timeline.horizon()
              || timeline.withinWindow(count.first(), samples) == samples,
          "a count crosses the border of a window");
      in.valid(() -> timeline.append(count, hasHoles));
    }
    in.require(in.remaining() == 0, "bytes follow its end");
    return timeline;
  }

  private static Snapshot countOf(byte[] stored, CountInput in) {
    Snapshot count = in.valid(() -> StoredCount.read(stored));
    in.require(count.rule() == CountingMethod.FOUR_POINT, "a count cannot be joined");
    return count;
  }
}
