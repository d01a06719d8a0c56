package dev.rainflow.analysis;

import dev.rainflow.BadSampleException;
import dev.rainflow.RainflowContext;
import dev.rainflow.io.Recording;
import dev.rainflow.io.internal.TableRecording;
import dev.rainflow.io.internal.spi.NumberType;
import dev.rainflow.io.internal.spi.PlainSamples;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Counts a raw file that needs no preparation in its own sample type, on all threads. */
final class RawShortcut<R> {
  /** Smaller reads fit a nearer cache, but are so many that compiling their code costs more. */
  private static final int BUFFER_BYTES = 1 << 20;

  private final PlainSamples samples;
  private final Signal signal;
  private final CountingSink<R> sink;
  private final Queue<MemorySegment> spareBuffers = new ConcurrentLinkedQueue<>();
  private final AtomicLong done = new AtomicLong();

  private RawShortcut(PlainSamples samples, Signal signal, CountingSink<R> sink) {
    this.samples = samples;
    this.signal = signal;
    this.sink = sink;
  }

  static <R> @Nullable RawShortcut<R> of(Recording recording, Signal signal, SignalSink<R> sink)
      throws IOException {
    if (sink instanceof CountingSink<R> counting
        && recording instanceof TableRecording tables
        && signal.preparation().leavesSamplesAsTheyAre()
        && signal.timeTrack() == null) {
      PlainSamples samples = tables.plainSamples(signal.channel()).orElse(null);
      return samples == null ? null : new RawShortcut<>(samples, signal, counting);
    }
    return null;
  }

  R count(int threads, Input input, Progress progress) {
    OptionalDouble step = signal.channel().step();
    OptionalDouble duration =
        step.isPresent()
            ? OptionalDouble.of((double) Math.max(0, samples.count() - 1) * step.getAsDouble())
            : step;
    try {
      return sink.countWhole(
          new CoverageValues(samples.count(), 0, duration, step, 0),
          threads,
          (context, first, count) -> feed(context, first, count, input, progress));
    } catch (IOException e) {
      throw new Surveys.ReadFailure(e);
    }
  }

  private void feed(RainflowContext context, long first, long count, Input input, Progress progress)
      throws IOException {
    int size = samples.type().byteSize();
    MemorySegment buffer = spareBuffers.poll();
    if (buffer == null) {
      buffer = Arena.ofAuto().allocate(Math.min(BUFFER_BYTES, samples.count() * size), 64);
    }
    try {
      ByteBuffer bytes = buffer.asByteBuffer();
      for (long at = first; at < first + count; ) {
        int length = (int) Math.min(BUFFER_BYTES / size, first + count - at);
        samples
            .file()
            .fill(bytes.clear().limit(length * size), samples.start() + at * size, "the samples");
        context.feed(buffer.asSlice(0, (long) length * size), samples.type());
        at += length;
        if (progress.isWatched()) {
          progress.reached(input, (double) done.addAndGet(length) / (double) samples.count());
        }
      }
    } catch (BadSampleException e) {
      ByteBuffer bad = samples.file().read(samples.start() + e.position() * size, size, "a sample");
      double value = (size == Double.BYTES ? NumberType.F64 : NumberType.F32).get(bad, 0);
      Place place = new Place(input.name(), "sample " + e.position());
      throw Double.isFinite(value)
          ? e
          : new Fault(Fault.Kind.NOT_A_NUMBER, place, "the value is " + value).asFailure();
    }
    spareBuffers.add(buffer);
  }
}
