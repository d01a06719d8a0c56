package dev.rainflow.analysis;

import dev.rainflow.MissingPolicy;
import dev.rainflow.analysis.DirectionalLoads.Result;
import dev.rainflow.fatigue.LoadRose;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sinks of one record's two channels, which feed one rose. */
final class RosePair {
  /** A record's sinks are opened and closed together on one thread, maybe by different tasks. */
  private static final ThreadLocal<@Nullable RosePair> OPEN = new ThreadLocal<>();

  private static final String NEEDS_TWO = "a rose takes two channels, as in -c X -c Y, but ";

  private final DirectionalLoads task;
  private final Pairing pairing = new Pairing(this::count);
  private final Sink x;
  private final PairCoverage coverage;
  private final LoadRose rose;
  private @Nullable Sink y;

  /** The failure has been reported for one channel, so the other ends without a word. */
  private boolean failed;

  private RosePair(DirectionalLoads task, Signal first) {
    this.task = task;
    x = new Sink(first, pairing.x);
    coverage = new PairCoverage(first);
    rose =
        LoadRose.open(task.counting.contextFor(first).exponents(task.exponents), task.directions);
  }

  static SignalSink<Optional<Result>> join(DirectionalLoads task, Signal signal) {
    RosePair pair = OPEN.get();
    if (pair == null) {
      pair = new RosePair(task, signal);
      OPEN.set(pair);
      return pair.x;
    }
    return pair.second(signal);
  }

  private Sink second(Signal signal) {
    if (failed) {
      return new Sink(signal, pairing.y);
    }
    failed = true;
    if (y != null) {
      throw new IllegalArgumentException(NEEDS_TWO + "this is a third");
    }
    requireSameUnit(x.signal, signal);
    coverage.pairWith(signal);
    failed = false;
    y = new Sink(signal, pairing.y);
    return y;
  }

  /** Scaling clears or renames both units, so the file's own count unless the scales differ. */
  private static void requireSameUnit(Signal x, Signal y) {
    boolean scaledAlike = Math.abs(x.preparation().scale) == Math.abs(y.preparation().scale);
    String unitOfX = scaledAlike ? x.channel().unit() : x.unit();
    String unitOfY = scaledAlike ? y.channel().unit() : y.unit();
    if (!withoutProductSigns(unitOfX).equals(withoutProductSigns(unitOfY))) {
      throw new IllegalArgumentException(
          ("its unit is '" + unitOfY + "', and that of " + x.name() + " is '" + unitOfX)
              + "'; scale them to one unit with --settings");
    }
  }

  private static String withoutProductSigns(String unit) {
    return unit.replaceAll("[-*·⋅.\\s]", "");
  }

  private void count(long position, double[] xs, double[] ys, boolean startsStretch) {
    coverage.add(position, xs.length, startsStretch);
    if (startsStretch && task.preparation().missing == MissingPolicy.SPLIT) {
      rose.gap();
    }
    rose.feed(xs, ys, 0, xs.length);
  }

  private final class Sink implements SignalSink<Optional<Result>> {
    private final Signal signal;
    private final Pairing.Side side;
    private @Nullable Coverage own;

    Sink(Signal signal, Pairing.Side side) {
      this.signal = signal;
      this.side = side;
    }

    @Override
    public void accept(double[] samples, int offset, int length) {
      if (!failed) {
        requirePartner();
        side.accept(samples, offset, length);
      }
    }

    @Override
    public void skip(long count) {
      side.skip(count);
    }

    @Override
    public void gap() {
      side.gap();
    }

    @Override
    public Optional<Result> finish(Coverage ofThis) {
      if (failed) {
        return Optional.empty();
      }
      requirePartner();
      Coverage ofX = x.own;
      own = ofThis;
      if (ofX == null) {
        return Optional.empty();
      }
      Coverage both = coverage.of(pairing, ofX, ofThis);
      return Optional.of(task.result(x.signal, signal, both, rose.counts()));
    }

    @Override
    public void close() {
      OPEN.remove();
      rose.close();
    }

    private void requirePartner() {
      if (y == null) {
        throw new IllegalArgumentException(NEEDS_TWO + "this is the only one");
      }
    }
  }
}
