package dev.rainflow.analysis;

import dev.rainflow.MissingPolicy;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.analysis.internal.Piece;
import dev.rainflow.io.Block;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Counts a piece, and watches its rows for what a join must know of its ends. */
final class PieceSink implements SignalSink<Piece> {
  private final Signal signal;
  private final CountingSink<RainflowCount> counter;
  private final Runnable onClose;
  private final byte[] gap;
  private @Nullable Instant origin;
  private double first = Double.NaN;
  private double last = Double.NaN;
  private Pace pace = Pace.UNKNOWN;
  private boolean startsWithSample;
  private boolean endsWithSample;
  private boolean fed;
  private long rows;
  private long breaks;

  PieceSink(Signal signal, RainflowContext.Builder context, Runnable onClose) {
    this.signal = signal;
    this.onClose = onClose;
    gap = signal.preparation().missing == MissingPolicy.SPLIT ? gapOf(context) : new byte[0];
    counter = new CountingSink<>(context, (count, _) -> count);
  }

  private static byte[] gapOf(RainflowContext.Builder builder) {
    try (RainflowContext context = builder.openConfined()) {
      return context.gap().count().toBytes();
    }
  }

  void watch(Block block, int column, Steps steps) {
    double[] values = block.values(column);
    if (rows == 0) {
      origin = block.origin().orElse(null);
      first = steps.time(0);
      pace = new Pace(steps.usual(), steps.longest(), true);
      startsWithSample = isSample(values[0]);
    }
    // A jump beside a missing sample makes no break of its own.
    for (int i = 0; i < steps.jumps(); i++) {
      int row = steps.jumpRow(i);
      if (isSample(values[row]) && (row == 0 ? endsWithSample : isSample(values[row - 1]))) {
        breaks++;
      }
    }
    rows += block.size();
    last = steps.time(block.size() - 1);
    endsWithSample = isSample(values[block.size() - 1]);
  }

  private boolean isSample(double value) {
    return value >= signal.preparation().validMinimum && value <= signal.preparation().validMaximum;
  }

  @Override
  public void accept(double[] samples, int offset, int length) {
    fed = true;
    counter.accept(samples, offset, length);
  }

  @Override
  public void skip(long count) {
    breaks += fed ? 1 : 0;
    counter.skip(count);
  }

  @Override
  public void gap() {
    counter.gap();
  }

  @Override
  public CountedPiece finish(Coverage coverage) {
    long stretches = fed ? breaks + 1 : 0;
    double duration = coverage.duration().orElse(0);
    if (duration == 0) {
      // Whether the samples stand too far apart to have a duration is judged on the whole.
      duration = coverage.step().orElse(0) * (double) (coverage.countedSamples() - stretches);
    }
    return new CountedPiece(
        signal,
        new CountedPiece.Ends(
            origin,
            first,
            last,
            pace.usual(),
            pace.longest(),
            startsWithSample,
            endsWithSample,
            rows,
            rows - coverage.countedSamples() - coverage.missingSamples()),
        new CountedPiece.Books(
            coverage.countedSamples(),
            coverage.missingSamples(),
            stretches,
            duration,
            coverage.timeJumps()),
        counter.finish(coverage),
        gap);
  }

  @Override
  public void close() {
    onClose.run();
    counter.close();
  }
}
