package dev.rainflow;

import static dev.rainflow.Counts.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rainflow.internal.ffi.Kernel;
import dev.rainflow.testing.PlainCounter;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Every kernel that this CPU runs against the plain counter, on long signals. */
class KernelsTest {
  private static final double[] EXPONENTS = {3, 4, 10, 3.5, 100};

  @Property(seed = "1", tries = 70)
  void kernelsAgreeWithThePlainCounter(
      @ForAll(supplier = Signals.Large.class) double[] signal, @ForAll long seed) {
    List<Cycle> expected = Counts.cyclesOf(PlainCounter.fourPoint(signal).withHalfCycles());
    for (Kernel kernel : Kernel.supported()) {
      List<Cycle> unordered = new ArrayList<>();
      RainflowContext.Builder summing =
          RainflowContext.builder()
              .kernel(kernel)
              .exponents(EXPONENTS)
              .unorderedSink(Counts.collectInto(unordered));
      RainflowCount summed = Counts.countInChunks(summing, signal, seed, 30_000);
      for (double m : EXPONENTS) {
        assertClose(summed.spectrum().damageEquivalentLoad(m, 1), Counts.plainLoad(expected, m));
      }
      unordered.addAll(summed.residueSpectrum(ResidueMode.HALF_CYCLES).cycles());
      assertThat(sortedRanges(unordered)).isEqualTo(sortedRanges(expected));

      List<Cycle> sunk = new ArrayList<>();
      RainflowContext.Builder listing =
          RainflowContext.builder().kernel(kernel).keepCycles().sink(Counts.collectInto(sunk));
      RainflowCount listed = Counts.countInChunks(listing, signal, seed, 30_000);
      sunk.addAll(listed.residueSpectrum(ResidueMode.HALF_CYCLES).cycles());
      assertThat(listed.spectrum().cycles()).isEqualTo(expected);
      assertThat(sunk).isEqualTo(expected);
      assertThat(Counts.reversals(RainflowContext.builder().kernel(kernel), signal))
          .isEqualTo(PlainCounter.reversals(DoubleStream.of(signal).map(v -> v + 0.0).toArray()));
    }
  }

  @Property(seed = "2", tries = 100)
  void everyTypeStrideAndAlignmentGivesTheSameCount(
      @ForAll(supplier = Signals.Large.class) double[] raw,
      @ForAll("countedTypes") SampleType type,
      @ForAll @IntRange(min = 1, max = 3) int channels,
      @ForAll @IntRange(max = 1) int misalignment,
      @ForAll boolean onHeap) {
    double[] signal = DoubleStream.of(raw).map(v -> (short) (v * 50)).toArray();
    List<Cycle> expected = Counts.cyclesOf(PlainCounter.fourPoint(signal).withHalfCycles());
    int bytes = signal.length * channels * type.byteSize() + misalignment;
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment segment =
          (onHeap ? MemorySegment.ofArray(new byte[bytes]) : arena.allocate(bytes, 8))
              .asSlice(misalignment);
      for (int i = 0; i < signal.length; i++) {
        store(segment, type, ((long) i * channels + channels - 1) * type.byteSize(), signal[i]);
      }
      for (Kernel kernel : Kernel.supported()) {
        try (RainflowContext context =
            RainflowContext.builder().kernel(kernel).keepCycles().exponents(4).openConfined()) {
          Spectrum spectrum =
              context.feedInterleaved(segment, type, channels - 1, channels).count().spectrum();
          assertThat(spectrum.cycles()).isEqualTo(expected);
          assertClose(spectrum.damageEquivalentLoad(4, 1), Counts.plainLoad(expected, 4));
        }
      }
    }
  }

  /** {@link SampleLayoutTest} has the types that are decoded into these. */
  @Provide
  Arbitrary<SampleType> countedTypes() {
    return Arbitraries.of(
        SampleType.FLOAT64, SampleType.FLOAT32, SampleType.INT32, SampleType.INT16);
  }

  private static void store(MemorySegment segment, SampleType type, long offset, double value) {
    switch (type) {
      case FLOAT64 -> segment.set(ValueLayout.JAVA_DOUBLE_UNALIGNED, offset, value);
      case FLOAT32 -> segment.set(ValueLayout.JAVA_FLOAT_UNALIGNED, offset, (float) value);
      case INT32 -> segment.set(ValueLayout.JAVA_INT_UNALIGNED, offset, (int) value);
      case INT16 -> segment.set(ValueLayout.JAVA_SHORT_UNALIGNED, offset, (short) value);
      default -> throw new IllegalArgumentException(type.name());
    }
  }

  private static double[] sortedRanges(List<Cycle> cycles) {
    return cycles.stream().mapToDouble(Cycle::range).sorted().toArray();
  }
}
