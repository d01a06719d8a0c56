package dev.rainflow.analysis;

import dev.rainflow.MissingPolicy;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.internal.Piece;
import dev.rainflow.analysis.internal.PieceChain;
import java.io.Serializable;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A piece, with what a join must know of its ends. */
final class CountedPiece implements Piece {
  private static final long serialVersionUID = 1L;

  /**
   * Where a piece begins and ends.
   *
   * @param first the first row's time in seconds after the origin, or NaN
   * @param usual as in {@link Pace}, like {@code longest}
   * @param emptyAtEnd the empty cells, which are missing samples only if the channel goes on
   */
  record Ends(
      @Nullable Instant origin,
      double first,
      double last,
      double usual,
      double longest,
      boolean startsWithSample,
      boolean endsWithSample,
      long rows,
      long emptyAtEnd)
      implements Serializable {}

  /** What {@link Coverage} is made of, in a form that adds up. */
  record Books(long samples, long missing, long stretches, double duration, long jumps)
      implements Serializable {
    Books plus(Books other) {
      return new Books(
          samples + other.samples,
          missing + other.missing,
          stretches + other.stretches,
          duration + other.duration,
          jumps + other.jumps);
    }
  }

  final String file;
  final boolean timed;
  final MissingPolicy policy;
  final Ends ends;
  final Books books;
  final byte[] count;

  /** The count of nothing but a gap, with the same settings. It is there for SPLIT alone. */
  final byte[] gap;

  private final String unit;

  CountedPiece(Signal signal, Ends ends, Books books, RainflowCount count, byte[] gap) {
    this.file = signal.file();
    this.unit = signal.unit();
    this.timed = signal.channel().hasTime();
    this.policy = signal.preparation().missing;
    this.ends = ends;
    this.books = books;
    this.count = count.toBytes();
    this.gap = gap;
  }

  static void count(
      Analysis.Builder analysis,
      Counting counting,
      Consumer<RainflowContext.Builder> keep,
      Analysis.Listener<Piece> listener) {
    check(counting);
    Map<Signal, PieceSink> sinks = new ConcurrentHashMap<>();
    ChannelTask<Piece> task =
        counting.taskOf(signal -> {
          RainflowContext.Builder context = counting.contextFor(signal);
          keep.accept(context);
          PieceSink sink = new PieceSink(signal, context, () -> sinks.remove(signal));
          sinks.put(signal, sink);
          return sink;
        });
    RecordReader.Watcher watcher =
        (signal, block, column, steps) -> {
          PieceSink sink = sinks.get(signal);
          if (sink != null) {
            sink.watch(block, column, steps);
          }
        };
    analysis.concatenate(false).build().run(_ -> task, listener, watcher);
  }

  static void check(Counting counting) {
    Preparation preparation = counting.preparation();
    if (preparation.from != null
        || preparation.to != null
        || preparation.maxStep > 0
        || preparation.detrend
        || counting.gateIsShare
        || (preparation.classCount > 0 && preparation.classes == null)) {
      throw new IllegalArgumentException(
          "trimming, the search for spikes, detrending, a gate in per cent and automatic classes need the whole record,"
              + " so they cannot be applied to its pieces");
    }
  }

  @Override
  public PieceChain startChain() {
    return new PieceJoiner(this);
  }

  @Override
  public String unit() {
    return unit;
  }

  @Override
  public double start() {
    return ends.first
        + (ends.origin == null ? 0 : TimePoint.secondsBetween(Instant.EPOCH, ends.origin));
  }
}
