package dev.rainflow.internal.feed;

import dev.rainflow.ReversalBatch;
import dev.rainflow.ReversalSink;
import dev.rainflow.internal.ffi.LentBatch;
import dev.rainflow.internal.ffi.NativeSamples;
import dev.rainflow.internal.ffi.PointBuffer;
import dev.rainflow.internal.ffi.ReversalFinder;
import dev.rainflow.internal.ffi.Scratch;
import dev.rainflow.internal.stubs.rfc_cursor;
import dev.rainflow.internal.stubs.rfc_h;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** Hands reversals to a sink, and counts nothing. */
final class ReversalEmitter implements Counter {
  private final ReversalSink sink;
  private final ReversalFinder finder;
  private final @Nullable HysteresisFilter filter;
  private final View view = new View();

  ReversalEmitter(ContextSettings settings, ReversalSink sink, Arena arena) {
    this.sink = sink;
    finder = new ReversalFinder(rfc_cursor.allocate(arena), settings.kernelId());
    filter = settings.gate > 0 ? new HysteresisFilter(settings.gate) : null;
  }

  @Override
  public long feed(NativeSamples samples, long first, long count, Scratch scratch) {
    long start = finder.position();
    long taken = 0;
    int status;
    do {
      status = finder.findReversals(samples, first + taken, count - taken, scratch);
      // The last point is the newest sample, which may yet prove to be no reversal.
      deliver(scratch.points, filtered(scratch.points, Math.max(0, scratch.points.size() - 1)));
      taken = finder.position() - start;
    } while (status == rfc_h.RFC_OUTPUT_FULL());
    return taken;
  }

  void forceReversal() {
    finder.forceReversal();
  }

  @Override
  public void skip(long count) {
    finder.skip(count);
  }

  @Override
  public void gap(Scratch scratch) {
    finder.findNewest(scratch);
    if (scratch.points.size() > 0) {
      int count = filtered(scratch.points, 1);
      deliver(scratch.points, filter == null ? count : filter.finish(scratch.points, count));
      reset(finder.position());
      sink.endOfStretch();
    }
  }

  @Override
  public void reset(long position) {
    finder.restart(position);
    if (filter != null) {
      filter.reset();
    }
  }

  private int filtered(PointBuffer points, int count) {
    return filter == null ? count : filter.apply(points, count);
  }

  private void deliver(PointBuffer points, int count) {
    if (count > 0) {
      view.lend(points.data(), count);
      try {
        sink.accept(view);
      } finally {
        view.takeBack();
      }
    }
  }

  private static final class View extends LentBatch implements ReversalBatch {
    @Override
    public double value(int index) {
      return PointBuffer.value(data(), checked(index));
    }

    @Override
    public long position(int index) {
      return PointBuffer.position(data(), checked(index));
    }
  }
}
