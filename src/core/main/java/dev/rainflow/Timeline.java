package dev.rainflow;

import dev.rainflow.internal.Checks;
import dev.rainflow.internal.codec.FieldGuard;
import dev.rainflow.internal.count.Snapshot;
import dev.rainflow.internal.feed.ContextSettings;
import dev.rainflow.internal.timeline.PieceMap;
import dev.rainflow.internal.timeline.StoredTimeline;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The count of a signal whose blocks arrive late, out of order or twice. Any order gives the ranges
 * and means of one pass over the whole.
 *
 * {@snippet :
 * Timeline timeline = Timeline.of(RainflowContext.builder().exponents(4));
 * timeline.add(5, 3, -4, 4, -2).add(0, -2, 1, -3, 5, -1);
 * double load = timeline.count().spectrum().damageEquivalentLoad(4, 1);
 * }
 *
 * <p>A position numbers a sample, from 0: its time multiplied by the rate will do. A range of
 * positions includes its first and excludes its last.
 *
 * <p>A timeline keeps counts and no samples. It holds no native memory, so it needs no closing. It
 * is mutable, and one thread at a time may use it. A call that throws changes nothing. It is
 * serialized as its {@linkplain #toBytes stored bytes}, and needs a serializer on those in Kryo, as
 * a {@link RainflowCount} does.
 */
public final class Timeline implements Serializable {
  @Serial private static final long serialVersionUID = 1L;
  private static final FieldGuard GUARD = new FieldGuard(Timeline.class);

  /**
   * A range of positions whose samples have not come.
   *
   * @param from the first
   * @param to the one after the last
   */
  public record Hole(long from, long to) {}

  private final transient PieceMap pieces;

  @SuppressWarnings({"unused", "serial", "FieldCanBeStatic"}) // It is there for Kryo to meet.
  private final Object fieldsAreNoFormat = GUARD;

  private Timeline(PieceMap pieces) {
    this.pieces = pieces;
  }

  /**
   * Returns an empty timeline that counts as the builder's contexts do. Later choices of the
   * builder do not reach it. Its limits hold for all windows and stretches together.
   *
   * @throws IllegalArgumentException if the builder has a sink
   * @throws IllegalStateException if its counts cannot be {@linkplain RainflowCount#followedBy
   *     joined}, or the native library cannot be loaded
   */
  public static Timeline of(RainflowContext.Builder builder) {
    return empty(builder.settings(), 0);
  }

  /**
   * Returns a timeline that can also {@linkplain #count(long, long) count any run of windows}, and
   * is otherwise like {@link #of(RainflowContext.Builder)}.
   *
   * @param windowLength in samples, at least 1. Windows start at its multiples
   */
  public static Timeline of(RainflowContext.Builder builder, long windowLength) {
    return empty(
        builder.settings(), Checks.between("the window length", windowLength, 1, Long.MAX_VALUE));
  }

  /**
   * Returns a timeline without windows that holds a count at the count's own positions, such as a
   * {@linkplain RainflowContext#cut() cut} to {@linkplain #merge merge}. It keeps what the count
   * keeps, with the default limits and {@link MissingPolicy#FAIL}. Missing samples of the count are
   * settled holes.
   *
   * @throws IllegalArgumentException if the count keeps nothing but its residue, or has a
   *     {@linkplain RainflowContext#gap() gap} and no samples, which no position can hold
   * @throws IllegalStateException if it cannot be {@linkplain RainflowCount#followedBy joined}
   */
  public static Timeline of(RainflowCount count) {
    Snapshot snapshot = count.snapshot();
    if (snapshot.samples() == 0 && snapshot.exact().residues().size() > 1) {
      throw new IllegalArgumentException(
          ("the count at position " + snapshot.first() + " has a gap and no samples, so the gap")
              + " would be lost; join it to the count before or after it with followedBy");
    }
    Timeline timeline = empty(ContextSettings.of(snapshot).resolved(), 0);
    timeline.pieces.append(snapshot, snapshot.missing() > 0);
    return timeline;
  }

  private static Timeline empty(ContextSettings settings, long windowLength) {
    if (settings.hasSink()) {
      throw new IllegalArgumentException(
          "a timeline cannot have a sink, which would miss the cycles that close between blocks;"
              + " keep exponents(m), damage(model), a histogram(), classes(c) or the cycles");
    }
    try (RainflowContext context = new RainflowContext(settings, true)) {
      RainflowCount none = context.count();
      return new Timeline(new PieceMap(settings, none.followedBy(none).snapshot(), windowLength));
    }
  }

  /**
   * Returns the timeline that {@link #toBytes} stored, in this or any earlier version.
   *
   * @param bytes read during the call, and not kept
   * @throws IllegalArgumentException if the bytes are corrupt, cut off, or of a newer format
   */
  public static Timeline fromBytes(byte[] bytes) {
    return new Timeline(StoredTimeline.read(bytes));
  }

  /**
   * Returns all that it holds and its settings, with a version and a checksum. Its counts come back
   * as {@link RainflowCount#toBytes} says.
   */
  public byte[] toBytes() {
    return StoredTimeline.write(pieces);
  }

  /**
   * Counts a block, and returns this timeline. It passes over the samples at positions that it
   * {@linkplain #repeatedSamples has already}, without comparing them, and over those {@linkplain
   * #lateSamples behind the watermark}.
   *
   * @param position that of the first sample, at least 0
   * @throws BadSampleException at a sample that cannot be counted
   * @throws ResidueLimitException past the builder's limit
   * @throws CycleLimitException past the builder's limit
   */
  public Timeline add(long position, double... samples) {
    return add(
        position,
        samples.length,
        (context, first, count) -> context.feed(samples, (int) (first - position), (int) count));
  }

  /** Counts a block as {@link #add(long, double...)} does. */
  public Timeline add(long position, float[] samples) {
    return add(position, MemorySegment.ofArray(samples), SampleType.FLOAT32);
  }

  /** Counts a block as {@link #add(long, double...)} does. */
  public Timeline add(long position, int[] samples) {
    return add(position, MemorySegment.ofArray(samples), SampleType.INT32);
  }

  /** Counts a block as {@link #add(long, double...)} does. */
  public Timeline add(long position, short[] samples) {
    return add(position, MemorySegment.ofArray(samples), SampleType.INT16);
  }

  /**
   * Counts a block of little-endian samples as {@link #add(long, double...)} does.
   *
   * @throws IllegalArgumentException if the segment is not a whole number of samples
   */
  public Timeline add(long position, MemorySegment samples, SampleType type) {
    return add(position, samples, SampleLayout.of(type));
  }

  /**
   * Counts a buffer's remaining samples as {@link #add(long, double...)} does, in the buffer's byte
   * order. The buffer's position does not move.
   *
   * @throws IllegalArgumentException if those bytes are not a whole number of samples
   */
  public Timeline add(long position, ByteBuffer samples, SampleType type) {
    return add(position, MemorySegment.ofBuffer(samples), SampleLayout.of(type).in(samples));
  }

  private Timeline add(long position, MemorySegment samples, SampleLayout packed) {
    long size = packed.stride();
    return add(
        position,
        Checks.rowsOf(samples, packed.type(), 1),
        (context, first, count) ->
            context.feed(samples.asSlice((first - position) * size, count * size), packed));
  }

  /**
   * Counts a block of any form as {@link #add(long, double...)} does. The feeder is asked on this
   * thread for each part that is new, by its position in the timeline.
   *
   * @param samples the block's length, missing samples included
   * @param <E> what reading the block may throw
   * @throws E if the feeder does
   * @throws IllegalStateException if the feeder gives more or fewer samples than it is asked for
   */
  public <E extends Exception> Timeline add(long position, long samples, PieceFeeder<E> feeder)
      throws E {
    Checks.between("the position", position, 0, Long.MAX_VALUE);
    Checks.between("the number of samples", samples, 0, Long.MAX_VALUE - position);
    List<Snapshot> counts = new ArrayList<>();
    try (RainflowContext context = new RainflowContext(pieces.settings(), true)) {
      for (Hole hole : pieces.absent(position, position + samples)) {
        for (long first = hole.from(); first < hole.to(); first += counts.getLast().samples()) {
          long count = pieces.withinWindow(first, hole.to() - first);
          counts.add(Pieces.countPiece(feeder, context, first, count).snapshot());
        }
      }
    }
    pieces.add(position, position + samples, counts);
    return this;
  }

  /**
   * Takes in what another timeline holds, and returns this one. The other is not changed. Of two
   * stretches, which end at holes, one may lie wholly in the other, and is then passed over as
   * repeated. The tallies add up, and the later watermark holds afterwards.
   *
   * @throws IllegalArgumentException if two stretches overlap in part, which counts alone cannot
   *     resolve; if one lies among the settled holes of the other; or if the timelines differ in
   *     their windows or in how and what they count
   * @throws IllegalStateException past this timeline's limit of the residue or of cycles
   */
  public Timeline merge(Timeline other) {
    pieces.merge(other.pieces);
    return this;
  }

  /**
   * Gives up waiting for samples before a position, and returns this timeline. Holes before it
   * become gaps for good, and windows that end by it are dropped. {@link #count()} gives the same
   * cycles as before. A watermark never moves back.
   *
   * <p>A timeline whose watermark keeps up does not grow with time or holes, unless it keeps every
   * cycle. For that, its counts no longer list the {@linkplain RainflowCount#residue residues} that
   * lie between settled gaps: they hold what those add under each method and residue mode.
   */
  public Timeline settle(long watermark) {
    pieces.settle(watermark);
    return this;
  }

  /**
   * Returns the count of all from {@link #start()} to {@link #end()}. No cycle spans a hole. Its
   * positions are {@linkplain RainflowCount#missingSamples missing samples}, so the time that was
   * recorded is that of {@code samples() - missingSamples()}.
   */
  public RainflowCount count() {
    return new RainflowCount(pieces.count(start(), end()));
  }

  /**
   * Returns the count of a run of whole windows, as a signal of its own, and is otherwise like
   * {@link #count()}. What lies before {@link #start()} or after {@link #end()} is no part of it.
   *
   * @param from the position at which the first window starts
   * @param to the position at which the last window ends
   * @throws IllegalStateException if the timeline was made without a window length
   * @throws IllegalArgumentException unless both are multiples of that length and in order, or if
   *     the first window has been dropped
   */
  public RainflowCount count(long from, long to) {
    long length = pieces.windowLength();
    if (length == 0) {
      throw new IllegalStateException(
          "this timeline has no windows; make it with Timeline.of(builder, windowLength)");
    }
    if (from < 0 || to < from || from % length != 0 || to % length != 0) {
      throw new IllegalArgumentException(
          "positions " + from + " to " + to + " are no run of whole windows of " + length);
    }
    if (from < pieces.horizon()) {
      throw new IllegalArgumentException(
          ("the window at " + from + " has been dropped behind the watermark " + watermark())
              + ("; the first that is left starts at " + pieces.horizon()));
    }
    return new RainflowCount(
        pieces.count(Math.clamp(start(), from, to), Math.clamp(end(), from, to)));
  }

  /** Returns the holes between its samples that can still be filled, in order. */
  public List<Hole> holes() {
    return List.copyOf(pieces.absent(start(), end()));
  }

  /** Returns the position of its first sample, or 0 if it has none. */
  public long start() {
    return pieces.start();
  }

  /** Returns the position after its last sample, or 0 if it has none. */
  public long end() {
    return pieces.end();
  }

  /** Returns the position before which it is {@linkplain #settle settled}; at first 0. */
  public long watermark() {
    return pieces.watermark();
  }

  /** Returns the number of samples in a window, or 0 if it has no windows. */
  public long windowLength() {
    return pieces.windowLength();
  }

  /** Returns how many samples it has passed over because it had them already. */
  public long repeatedSamples() {
    return pieces.repeated();
  }

  /**
   * Returns how many samples it has passed over because they came behind the watermark or among
   * settled holes. It cannot tell whether it had them already, or they are lost.
   */
  public long lateSamples() {
    return pieces.late();
  }

  @Override
  public String toString() {
    return "Timeline[start=" + start() + ", end=" + end() + ", watermark=" + watermark() + "]";
  }

  /**
   * Puts the stored bytes in the timeline's place.
   *
   * @return their holder
   */
  @Serial
  private Object writeReplace() {
    return new SerialTimeline(toBytes());
  }

  /**
   * Refuses a stream that has fields in place of the stored bytes.
   *
   * @param in the stream
   * @throws InvalidObjectException always
   */
  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a timeline is read from its stored bytes only");
  }

  /** Streams hold the names of this class and its field, so they must stay. */
  private static final class SerialTimeline implements Serializable {
    @Serial private static final long serialVersionUID = 1L;
    private final byte[] bytes;

    SerialTimeline(byte[] bytes) {
      this.bytes = bytes;
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
      try {
        return fromBytes(bytes);
      } catch (IllegalArgumentException e) {
        throw new InvalidObjectException(e.getMessage(), e);
      }
    }
  }
}
