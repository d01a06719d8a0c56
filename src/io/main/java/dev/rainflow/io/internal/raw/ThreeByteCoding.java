package dev.rainflow.io.internal.raw;

import dev.rainflow.SampleLayout;
import dev.rainflow.internal.samples.StoredSamples;
import dev.rainflow.io.internal.binary.Coding;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/** Packed 24-bit integers, which a buffer has no method for. */
record ThreeByteCoding(SampleLayout layout) implements Coding {
  @Override
  public int bytes() {
    return layout.type().byteSize();
  }

  @Override
  public void decode(ByteBuffer from, int offset, int stride, double[] into, int at, int count) {
    if (count > 0) {
      MemorySegment samples = MemorySegment.ofBuffer(from.slice(offset, from.limit() - offset));
      StoredSamples.widen(samples, layout.inFrames(stride, 0), 0, count, into, at);
    }
  }
}
